package org.harmolog.prolog.limit;

import java.time.Duration;

/**
 * What a query may use before it is stopped.
 *
 * @param time for finding all the answers that are asked for
 * @param depth nested calls that are not last calls, and likewise open choice points
 * @param memory bytes of heap that the query may add
 */
public record Limits(Duration time, int depth, long memory) {
  public static final Limits DEFAULT = new Limits(Duration.ofSeconds(30), 5_000_000, 1L << 30);

  public Limits {
    if (time.isNegative() || time.isZero() || depth < 1 || memory < 1) {
      throw new IllegalArgumentException("the time, depth and memory limits must be above zero");
    }
  }

  public Limits withTime(Duration newTime) {
    return new Limits(newTime, depth, memory);
  }
}
