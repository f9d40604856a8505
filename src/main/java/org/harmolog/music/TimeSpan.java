package org.harmolog.music;

import java.util.Locale;

/** A stretch of a recording, in seconds. */
public record TimeSpan(double start, double end) {
  /**
   * {@return a time as a player shows it: {@code 1:15}}
   *
   * @param seconds the time in seconds
   */
  public static String clock(double seconds) {
    long whole = (long) seconds;
    return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
  }
}
