package org.harmolog.similar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.harmolog.theory.RootedCode;

/**
 * Explains one series of sounds by stretches of another. Within a stretch the two go in step, or
 * one waits at a cost. Each new stretch costs more, and may begin anywhere, so that repeats, an
 * added verse and another order of sections matter little. What no stretch fits gains nothing.
 */
final class Aligner {
  /** A step whose chords are no closer than this loses. */
  private static final int CHANCE = 30;

  private static final int WAIT = 80;
  private static final int JUMP = 360;

  private static final int NEVER = Integer.MIN_VALUE / 2;

  /**
   * The columns before the first, so that no step looks outside a row. In a circle they are the
   * last.
   */
  private static final int MARGIN = 2;

  private static final int[][] GAINS = gains();

  private final byte[] own;
  private final byte[] other;
  private final int shift;
  private final boolean circular;

  /**
   * @param shift the semitones by which the other is moved up
   * @param circular whether a stretch may run on from the other's end to its start
   */
  Aligner(byte[] own, byte[] other, int shift, boolean circular) {
    this.circular = circular;
    this.own = own;
    this.other = other;
    this.shift = shift;
  }

  private static int[][] gains() {
    int[][] gains = new int[ChordRelations.SOUNDS][];
    Arrays.setAll(
        gains,
        first ->
            IntStream.range(0, ChordRelations.SOUNDS)
                .map(second -> ChordRelations.closeness(first, second) - CHANCE)
                .toArray());
    return gains;
  }

  private int[] firstRow() {
    int[] row = new int[other.length + MARGIN];
    Arrays.fill(row, NEVER);
    return row;
  }

  /** What a new stretch starts from. The first is free. */
  private static int entry(int best) {
    return Math.max(0, best - JUMP);
  }

  /**
   * Fills in the best gains that end with a step at each place of the other, and returns the best
   * so far.
   */
  private int advance(int step, int[] before, int best, int[] row) {
    int[] gains = GAINS[RootedCode.transposed(own[step], -shift)];

    int fresh = entry(best);
    int most = best;
    for (int at = 0; at < other.length; at++) {
      int waited = Math.max(before[at], before[at + MARGIN]) - WAIT;
      int gain = Math.max(Math.max(before[at + 1], fresh), waited) + gains[other[at]];
      row[at + MARGIN] = gain;
      most = Math.max(most, gain);
    }
    if (circular) {
      System.arraycopy(row, other.length, row, 0, MARGIN);
    }
    return most;
  }

  /** The gain of the best explanation, as a share of that which the series would give itself. */
  double score() {
    int[] before = firstRow();
    int[] row = firstRow();
    int best = 0;

    for (int step = 0; step < own.length; step++) {
      best = advance(step, before, best, row);

      int[] spare = before;
      before = row;
      row = spare;
    }
    return own.length == 0 ? 0 : (double) best / (own.length * (ChordRelations.SAME - CHANCE));
  }

  /** For each step, its place in the other in the best explanation, or -1. */
  int[] path() {
    int[][] rows = new int[own.length + 1][];
    Arrays.setAll(rows, step -> firstRow());
    int[] best = new int[own.length + 1];
    for (int step = 0; step < own.length; step++) {
      best[step + 1] = advance(step, rows[step], best[step], rows[step + 1]);
    }
    int[] path = new int[own.length];
    int column = -1;
    for (int step = own.length - 1; step >= 0; step--) {
      if (column < 0 && best[step + 1] > best[step]) {
        column = nearest(rows[step + 1], best[step + 1], step);
      }
      path[step] = column < 0 ? -1 : column - MARGIN;
      column = column < 0 ? -1 : previous(rows[step], best[step], column);
      column += 0 <= column && column < MARGIN ? other.length : 0;
    }
    return path;
  }

  /**
   * Of the columns that have a gain, the one that is nearest to the same point of the other piece.
   */
  private static int nearest(int[] row, int gain, int step) {
    return IntStream.range(MARGIN, row.length)
        .filter(column -> row[column] == gain)
        .boxed()
        .min(Comparator.comparingInt(column -> Math.abs(column - MARGIN - step)))
        .orElseThrow();
  }

  /** The column that a stretch came from, or -1 if it begins here. */
  private static int previous(int[] before, int best, int column) {
    int waited = before[column] >= before[column - MARGIN] ? column : column - MARGIN;
    if (before[column - 1] >= Math.max(before[waited] - WAIT, entry(best))) {
      return column - 1;
    }
    return before[waited] - WAIT >= entry(best) ? waited : -1;
  }
}
