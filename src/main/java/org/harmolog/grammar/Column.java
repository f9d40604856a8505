package org.harmolog.grammar;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The best scores of one symbol over the stretches that end at one place, by their widths. It grows
 * as wider ones are found, since most symbols have only narrow ones.
 */
final class Column {
  /** It has no stretch, and must stay so. */
  static final Column EMPTY = new Column();

  private static final int FIRST_SIZE = 6;
  private static final double[] NO_SCORES = {};

  private double[] scores = NO_SCORES;
  private int widest;

  /** No wider stretch has a score. */
  int widest() {
    return widest;
  }

  double at(int width) {
    return width > widest || widest == 0 ? Chart.NONE : scores[width];
  }

  private void widen(int width) {
    if (width >= scores.length) {
      int old = scores.length;
      scores = Arrays.copyOf(scores, Math.min(Chart.WIDEST + 1, Math.max(FIRST_SIZE, 2 * width)));
      Arrays.fill(scores, old, scores.length, Chart.NONE);
    }
    widest = Math.max(widest, width);
  }

  void raise(int width, double score) {
    widen(width);
    if (score > scores[width]) {
      scores[width] = score;
    }
  }

  /** Raises each width to the score of another column there, plus a weight. */
  void raiseAll(Column by, double weight) {
    raiseAll(by, 0, by.widest, weight, null);
  }

  /**
   * The same for the other's widths up to {@code most}, each made wider by {@code wider}, and with
   * any bonus for the new width.
   */
  void raiseAll(Column by, int wider, int most, double weight, double @Nullable [] bonus) {
    widen(wider + most);
    for (int width = 1; width <= most; width++) {
      double score = by.scores[width] + weight + (bonus == null ? 0 : bonus[wider + width]);
      if (score > scores[wider + width]) {
        scores[wider + width] = score;
      }
    }
  }

  /** Forgets the stretch of a width. */
  void drop(int width) {
    if (width <= widest) {
      scores[width] = Chart.NONE;
      while (widest > 0 && scores[widest] == Chart.NONE) {
        widest--;
      }
    }
  }
}
