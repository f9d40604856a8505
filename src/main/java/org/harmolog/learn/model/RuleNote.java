package org.harmolog.learn.model;

import java.util.List;

/**
 * What a reader should know of a weighted rule, beside its weight.
 *
 * @param stability the share of resampled training sets that give it or a twin of it
 * @param lift how many times commoner it is in excerpts of its class than in the other excerpts
 * @param title that of a training piece of its class that has it
 * @param where the bars there
 * @param chords the chord symbols there
 */
public record RuleNote(
    double stability, double lift, String title, String where, List<String> chords) {
  public RuleNote {
    chords = List.copyOf(chords);
  }

  /** The example, as in {@code Solar, bars 3-5: Gm7 C7 Fmaj7}. */
  public String example() {
    return title + ", " + where + ": " + String.join(" ", chords);
  }
}
