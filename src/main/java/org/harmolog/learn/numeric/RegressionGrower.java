package org.harmolog.learn.numeric;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.harmolog.error.Steps;
import org.harmolog.learn.data.TestTable;
import org.harmolog.learn.model.Node;
import org.harmolog.learn.model.NumericModel;

/**
 * Grows a regression tree as TILDE does (Blockeel, De Raedt and Ramon, 1998): a node takes the test
 * that reduces the variance most, if an F-test finds that to be more than chance. The leaf that
 * gains most is split first, so a tree that is cut short has its best tests.
 */
final class RegressionGrower {
  /** A node while it grows. Its rows may repeat. */
  private final class Bud {
    final int[] rows;
    final int depth;
    final double mean;
    int test = -1;
    double gain;
    List<Bud> children = List.of();

    Bud(int[] rows, int depth) {
      this.rows = rows;
      this.depth = depth;
      mean = IntStream.of(rows).mapToDouble(row -> values[row]).average().orElse(0);
      if (rows.length >= 2 * smallestLeaf && depth < Node.DEEPEST) {
        chooseTest(this);
      }
    }
  }

  private final TestTable table;
  private final double[] values;
  private final int smallestLeaf;
  private final double level;
  private final Supplier<int[]> candidates;

  /**
   * @param level of the F-test, after Bonferroni's correction for the tests that were tried; 1
   *     takes any gain
   * @param candidates the tests to try at the next node
   */
  RegressionGrower(
      TestTable table,
      double[] values,
      int smallestLeaf,
      double level,
      Supplier<int[]> candidates) {
    this.table = table;
    this.values = values;
    this.smallestLeaf = smallestLeaf;
    this.level = level;
    this.candidates = candidates;
  }

  /** A tree whose tests are columns of the table. */
  NumericModel.Branch grow(int[] rows, int mostLeaves) {
    Bud root = new Bud(rows, 0);
    PriorityQueue<Bud> open = new PriorityQueue<>(Comparator.comparingDouble(bud -> -bud.gain));
    open.add(root);
    for (int leaves = 1; leaves < mostLeaves && open.element().test >= 0; leaves++) {
      Steps.check();
      Bud best = open.remove();
      best.children =
          Stream.of(1, 0)
              .map(
                  outcome ->
                      new Bud(
                          IntStream.of(best.rows)
                              .filter(row -> table.outcome(row, best.test) == outcome)
                              .toArray(),
                          best.depth + 1))
              .toList();
      open.addAll(best.children);
    }
    return grown(root);
  }

  private static NumericModel.Branch grown(Bud bud) {
    return bud.children.isEmpty()
        ? new NumericModel.Tip(bud.mean, bud.rows.length)
        : new NumericModel.Fork(
            bud.test,
            bud.mean,
            bud.rows.length,
            grown(bud.children.get(0)),
            grown(bud.children.get(1)));
  }

  private void chooseTest(Bud bud) {
    int[] tests = candidates.get();
    double[] sums = sums(bud, tests);
    int size = bud.rows.length;
    double squares =
        IntStream.of(bud.rows).mapToDouble(row -> Math.pow(values[row] - bud.mean, 2)).sum();
    // Less than this is an error of rounding.
    double best = 1e-12 * squares + size * Math.pow(1e-12 * bud.mean, 2);
    int chosen = -1;
    int tried = 0;
    for (int i = 0; i < tests.length; i++) {
      double passed = sums[2 * i + 1];
      if (passed >= smallestLeaf && size - passed >= smallestLeaf) {
        tried++;
        double gain = sums[2 * i] * sums[2 * i] * size / (passed * (size - passed));
        if (gain > best * (1 + 1e-9)) {
          best = gain;
          chosen = tests[i];
        }
      }
    }
    if (chosen >= 0 && (level >= 1 || tried * chance(best, squares - best, size) < level)) {
      bud.test = chosen;
      bud.gain = best;
    }
  }

  /** For each test, the sum of the deviations of the rows that pass it, and their number. */
  private double[] sums(Bud bud, int[] tests) {
    double[] sums = new double[2 * tests.length];
    for (int row : bud.rows) {
      double deviation = values[row] - bud.mean;
      if (tests.length == table.tests().size()) {
        table.add(row, sums, deviation, 1);
      } else {
        for (int i = 0; i < tests.length; i++) {
          int outcome = table.outcome(row, tests[i]);
          sums[2 * i] += outcome * deviation;
          sums[2 * i + 1] += outcome;
        }
      }
    }
    return sums;
  }

  /**
   * The p-value of the analysis of variance of two groups, from the sums of squares between and
   * within them.
   */
  static double chance(double between, double within, int size) {
    if (size < 3) {
      return 1;
    }
    return within <= 0
        ? 0
        : 1
            - new FDistribution(null, 1, size - 2.0)
                .cumulativeProbability(between * (size - 2) / within);
  }
}
