package org.harmolog.grammar;

import java.util.function.Supplier;

/**
 * The cadence that arrives on a chord.
 *
 * @param kind such as {@code authentic}
 * @param type as DCML has it, such as {@code PAC}, or the empty string if that cannot be told
 * @param words what a musician calls it, such as {@code perfect authentic cadence}
 * @param chords how many changes it spans, with the one on which it arrives
 * @param reason gives the rule by which a phrase ends there, which is slow to put in words
 */
public record Ending(String kind, String type, String words, int chords, Supplier<String> reason) {
  /** That of a chord on which no cadence arrives. */
  public static final Ending NONE = new Ending("", "", "", 0, () -> "");
}
