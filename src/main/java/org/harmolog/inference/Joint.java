package org.harmolog.inference;

import java.util.Arrays;

/**
 * The sum of a bucket's wide tables. Along a chain the same one serves every step, so that a step
 * costs one product of a matrix and a vector, with no exponential in it.
 */
final class Joint {
  /** Below this a sum of exponentials has lost its digits, and is taken again in logarithms. */
  private static final double TOO_SMALL = 1e-200;

  private final double[][] rows;
  private final double[] peaks;

  /** The exponentials of each cell's distance below its column's peak. */
  private double[][] scaled = new double[0][];

  /**
   * For each row, its highest column and the highest of its other cells. Only a table that is used
   * again gets them.
   */
  private int[] highest = new int[0];

  private double[] second = new double[0];
  private int uses;

  Joint(double[][] rows) {
    this.rows = rows;
    peaks = new double[rows[0].length];
  }

  Joint(Bucket bucket, double[][] tables) {
    rows = new double[bucket.rows][bucket.columns];
    peaks = new double[bucket.columns];
    for (int input = 0; input < bucket.wide.length; input++) {
      double[] table = tables[bucket.wide[input]];
      int[] offsets = bucket.offsets(input);
      for (int value = 0; value < rows.length; value++) {
        double[] row = rows[value];
        int start = value * bucket.strides[input][0];
        for (int column = 0; column < row.length; column++) {
          row[column] += table[start + offsets[column]];
        }
      }
    }
  }

  /** For each column, the best of the variable's values, which score {@code own} by themselves. */
  double[] max(double[] own) {
    double[] best = new double[peaks.length];
    Arrays.fill(best, LogScores.IMPOSSIBLE);
    int leader = LogScores.best(own);
    raise(best, rows[leader], own[leader]);
    boolean ranked = isRanked();
    double floor = Double.POSITIVE_INFINITY;
    for (double score : best) {
      floor = score < floor ? score : floor;
    }
    for (int value = 0; value < rows.length; value++) {
      if (ranked && own[value] + second[value] <= floor) {
        // In a chain, a poor value can win only by staying as it is.
        int column = highest[value];
        best[column] = Math.max(best[column], rows[value][column] + own[value]);
      } else {
        raise(best, rows[value], own[value]);
      }
    }
    return best;
  }

  private static void raise(double[] best, double[] row, double score) {
    if (score != LogScores.IMPOSSIBLE) {
      for (int column = 0; column < best.length; column++) {
        best[column] = Math.max(best[column], row[column] + score);
      }
    }
  }

  private synchronized boolean isRanked() {
    if (highest.length == 0 && ++uses > 2) {
      highest = new int[rows.length];
      second = new double[rows.length];
      for (int value = 0; value < rows.length; value++) {
        double[] others = rows[value].clone();
        highest[value] = LogScores.best(others);
        others[highest[value]] = LogScores.IMPOSSIBLE;
        second[value] = LogScores.max(others);
      }
    }
    return highest.length > 0;
  }

  /** For each column, the logarithm of the sum over the variable's values. */
  double[] sum(double[] own) {
    double peak = LogScores.max(own);
    double[] sums = new double[peaks.length];
    double[][] scaledRows = scaled();
    for (int value = 0; value < rows.length; value++) {
      if (own[value] != LogScores.IMPOSSIBLE) {
        double[] row = scaledRows[value];
        double share = Math.exp(own[value] - peak);
        for (int column = 0; column < sums.length; column++) {
          sums[column] += share * row[column];
        }
      }
    }
    for (int column = 0; column < sums.length; column++) {
      sums[column] =
          sums[column] > TOO_SMALL
              ? Math.log(sums[column]) + peak + peaks[column]
              : exactSum(own, column);
    }
    return sums;
  }

  private double exactSum(double[] own, int column) {
    double[] scores = new double[rows.length];
    Arrays.setAll(scores, value -> own[value] + rows[value][column]);
    return LogScores.logSum(scores);
  }

  /** The probability of each cell, given each column's probability and what {@link #sum} gave. */
  double[][] belief(double[] own, double[] sums, double[] columns) {
    double peak = LogScores.max(own);
    double[][] scaledRows = scaled();
    double[][] belief = new double[rows.length][columns.length];
    double[] factors = new double[columns.length];
    for (int column = 0; column < columns.length; column++) {
      double factor = columns[column] > 0 ? Math.exp(peak + peaks[column] - sums[column]) : 0;
      if (factor < 1 / TOO_SMALL) {
        factors[column] = columns[column] * factor;
        continue;
      }
      for (int value = 0; value < rows.length; value++) {
        belief[value][column] =
            columns[column] * Math.exp(own[value] + rows[value][column] - sums[column]);
      }
    }
    for (int value = 0; value < rows.length; value++) {
      double share = Math.exp(own[value] - peak);
      double[] row = scaledRows[value];
      double[] cells = belief[value];
      for (int column = 0; share > 0 && column < cells.length; column++) {
        cells[column] += share * row[column] * factors[column];
      }
    }
    return belief;
  }

  private synchronized double[][] scaled() {
    if (scaled.length == 0) {
      double[] tops = max(new double[rows.length]);
      Arrays.setAll(peaks, column -> tops[column] == LogScores.IMPOSSIBLE ? 0 : tops[column]);
      scaled = new double[rows.length][peaks.length];
      for (int value = 0; value < rows.length; value++) {
        for (int column = 0; column < peaks.length; column++) {
          scaled[value][column] = Math.exp(rows[value][column] - peaks[column]);
        }
      }
    }
    return scaled;
  }
}
