package org.harmolog.knowledge;

import java.util.Arrays;

/** The probabilities of a few of many numbered things. */
final class SparseChances {

  final int[] things;
  final double[] chances;

  private SparseChances(int[] things, double[] chances) {
    this.things = things;
    this.chances = chances;
  }

  /** A running sum, which can be used again once it has been taken. */
  static final class Sum {
    private double[] totals = new double[64];
    private int[] touched = new int[64];
    private int count;

    void add(int thing, double chance) {
      if (chance == 0) {
        return;
      }
      if (thing >= totals.length) {
        totals = Arrays.copyOf(totals, 2 * thing);
        touched = Arrays.copyOf(touched, totals.length);
      }
      if (totals[thing] == 0) {
        touched[count++] = thing;
      }
      totals[thing] += chance;
    }

    void add(SparseChances more, double factor) {
      for (int i = 0; factor > 0 && i < more.things.length; i++) {
        add(more.things[i], factor * more.chances[i]);
      }
    }

    SparseChances take() {
      SparseChances sum = new SparseChances(Arrays.copyOf(touched, count), new double[count]);
      for (int i = 0; i < count; i++) {
        sum.chances[i] = totals[touched[i]];
        totals[touched[i]] = 0;
      }
      count = 0;
      return sum;
    }
  }
}
