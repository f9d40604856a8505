package org.harmolog.learn.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.harmolog.error.Steps;
import org.harmolog.inference.LogScores;
import org.harmolog.learn.data.TestTable;
import org.harmolog.learn.rules.Conjunction;
import org.harmolog.learn.rules.ConjunctionSearch;

/**
 * Learns rules whose weights add up to a number, by forward selection and least squares. A rule
 * must gain the logarithm of the number of tests for each of its own, since the best of so many
 * gains that much by chance (Foster and George, 1994).
 */
final class AdditiveRules {
  private static final int LONGEST = 3;

  /** The search for a rule sees a sample of so many rows, and the weights all. */
  private static final int MOST_SEARCHED = 30_000;

  /**
   * This much is added to the diagonal, so that rules that add up to another can still be solved
   * for.
   */
  private static final double RIDGE = 1e-6;

  /** A condition, the rows that meet it, and its weight. */
  record Weighed(Conjunction condition, int count, double weight) {}

  private final TestTable table;
  private final double[] values;
  private final double mean;
  private final int[] all;
  private final int smallest;
  private final double price;
  private final List<Conjunction> conditions = new ArrayList<>();
  private final List<BitSet> covers = new ArrayList<>();
  private double[] weights = {};
  private double[] residuals = {};

  /** By how much the sum of squares would rise without each rule. */
  private double[] worths = {};

  private AdditiveRules(TestTable table, double[] values, int smallest) {
    this.table = table;
    this.smallest = smallest;
    mean = DoubleStream.of(values).average().orElse(0);
    this.values = DoubleStream.of(values).map(value -> value - mean).toArray();
    all = IntStream.range(0, values.length).toArray();
    price = Math.min(Math.log(table.tests().size() + 1.0), values.length / 4.0);
    add(new Conjunction(List.of()));
  }

  /**
   * The starting value, and then at most so many rules. Each parts off at least {@code smallest}
   * rows.
   */
  static List<Weighed> learn(TestTable table, double[] values, int most, int smallest, long seed) {
    AdditiveRules rules = new AdditiveRules(table, values, smallest);
    SplittableRandom random = new SplittableRandom(seed);
    double exact = 1e-9 * rules.variance();
    for (int step = 0;
        step < 2 * most && rules.conditions.size() <= most && rules.variance() > exact;
        step++) {
      Steps.check();
      Optional<Conjunction> found =
          rules.search(random).filter(own -> !rules.conditions.contains(own));
      if (found.isEmpty()) {
        break;
      }
      rules.add(found.get());
      rules.dropNeedless(exact);
    }
    return IntStream.range(0, rules.weights.length)
        .mapToObj(
            rule ->
                new Weighed(
                    rules.conditions.get(rule),
                    rules.covers.get(rule).cardinality(),
                    rules.weights[rule] + (rule == 0 ? rules.mean : 0)))
        .toList();
  }

  private double variance() {
    return DoubleStream.of(residuals).map(residual -> residual * residual).sum()
        / Math.max(1, all.length - weights.length);
  }

  private Optional<Conjunction> search(SplittableRandom random) {
    int[] rows =
        IntStream.of(all)
            .filter(
                row -> all.length <= MOST_SEARCHED || random.nextInt(all.length) < MOST_SEARCHED)
            .toArray();
    double centre = IntStream.of(rows).mapToDouble(row -> residuals[row]).average().orElse(0);
    double deviation = Math.sqrt(variance());
    double[] ones = new double[all.length];
    Arrays.fill(ones, 1);
    return new ConjunctionSearch(
            table,
            rows,
            DoubleStream.of(residuals).map(residual -> (residual - centre) / deviation).toArray(),
            ones,
            (sum, count) ->
                count < smallest || rows.length - count < smallest
                    ? 0
                    : sum * sum / (2 * count * (1 - count / rows.length)),
            price)
        .best(LONGEST)
        .map(ConjunctionSearch.Found::conjunction)
        .map(AdditiveRules::positive);
  }

  /** One test tells as much as its negation, and is easier to read. */
  private static Conjunction positive(Conjunction found) {
    List<Integer> literals = found.literals();
    return literals.size() == 1 && literals.get(0) < 0
        ? new Conjunction(List.of(~literals.get(0)))
        : found;
  }

  private void add(Conjunction condition) {
    BitSet cover = new BitSet();
    IntStream.of(condition.among(table, all)).forEach(cover::set);
    conditions.add(condition);
    covers.add(cover);
    fit();
  }

  /** Later rules may leave an earlier one little to tell. */
  private void dropNeedless(double exact) {
    while (weights.length > 1) {
      int weakest =
          1
              + LogScores.best(
                  Arrays.stream(worths, 1, worths.length).map(worth -> -worth).toArray());
      if (worths[weakest] > price * Math.max(exact, variance())) {
        return;
      }
      conditions.remove(weakest);
      covers.remove(weakest);
      fit();
    }
  }

  /** Solves the normal equations. */
  private void fit() {
    int size = covers.size();
    RealMatrix overlaps = MatrixUtils.createRealMatrix(size, size);
    for (int one = 0; one < size; one++) {
      for (int other = 0; other <= one; other++) {
        BitSet both = (BitSet) covers.get(one).clone();
        both.and(covers.get(other));
        overlaps.setEntry(one, other, both.cardinality() + (one == other ? RIDGE : 0));
        overlaps.setEntry(other, one, overlaps.getEntry(one, other));
      }
    }
    RealMatrix inverse = new CholeskyDecomposition(overlaps).getSolver().getInverse();
    weights =
        inverse.operate(
            covers.stream()
                .mapToDouble(cover -> cover.stream().mapToDouble(row -> values[row]).sum())
                .toArray());
    worths =
        IntStream.range(0, size)
            .mapToDouble(rule -> weights[rule] * weights[rule] / inverse.getEntry(rule, rule))
            .toArray();
    residuals = values.clone();
    for (int rule = 0; rule < size; rule++) {
      double weight = weights[rule];
      covers.get(rule).stream().forEach(row -> residuals[row] -= weight);
    }
  }
}
