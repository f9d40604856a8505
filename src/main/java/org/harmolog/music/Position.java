package org.harmolog.music;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a chord stands in the bars.
 *
 * @param bar counted as played from 1, or as an analysis numbers it; a pickup is bar 0
 * @param beat counted from 1, in the beats of {@link Metre#beats}
 * @param length in beats, up to the next chord
 * @param printedBar the bar's number on the page, such as {@code 12b} in a second ending
 */
public record Position(int bar, double beat, double length, Metre metre, String printedBar) {
  private static final double STEPS_PER_BEAT = 10_000;

  /** Shared, since a corpus has millions of positions. */
  private static final List<String> NUMBERS =
      IntStream.range(0, 512).mapToObj(String::valueOf).toList();

  /**
   * Rounds, so that a third of a beat is the same number however it was reached.
   *
   * @param bar counted as played from 1, or as an analysis numbers it; a pickup is bar 0
   * @param beat counted from 1
   * @param length in beats
   * @param metre the time signature
   * @param printedBar the bar's number on the page
   */
  public Position {
    beat = Math.round(beat * STEPS_PER_BEAT) / STEPS_PER_BEAT;
    length = Math.round(length * STEPS_PER_BEAT) / STEPS_PER_BEAT;
  }

  /**
   * A place in a bar that is printed with the number that it is counted by.
   *
   * @param bar counted as played from 1, or as an analysis numbers it; a pickup is bar 0
   * @param beat counted from 1
   * @param length in beats
   * @param metre the time signature
   */
  public Position(int bar, double beat, double length, Metre metre) {
    this(
        bar,
        beat,
        length,
        metre,
        bar >= 0 && bar < NUMBERS.size() ? NUMBERS.get(bar) : String.valueOf(bar));
  }
}
