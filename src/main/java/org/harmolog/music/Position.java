package org.harmolog.music;

/**
 * Where a chord stands in the bars.
 *
 * @param bar counted as played from 1, or as an analysis numbers it; a pickup is bar 0
 * @param beat counted from 1, in the beats of {@link Metre#beats}
 * @param length in beats, up to the next chord
 */
public record Position(int bar, double beat, double length, Metre metre) {
  private static final double STEPS_PER_BEAT = 10_000;

  /**
   * Rounds, so that a third of a beat is the same number however it was reached.
   *
   * @param bar counted as played from 1, or as an analysis numbers it; a pickup is bar 0
   * @param beat counted from 1
   * @param length in beats
   * @param metre the time signature
   */
  public Position {
    beat = Math.round(beat * STEPS_PER_BEAT) / STEPS_PER_BEAT;
    length = Math.round(length * STEPS_PER_BEAT) / STEPS_PER_BEAT;
  }
}
