package org.harmolog.learn.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.harmolog.learn.data.TestTable;

/**
 * Finds the conjunction whose rows are best by two sums, such as the slope and the curvature of a
 * likelihood. A beam adds a test at a time, and then each test of the best is tried anew. One pass
 * over a conjunction's rows gives the sums of all its refinements.
 */
public final class ConjunctionSearch {
  private static final int BEAM = 6;

  /** Each test takes this share off the merit, so that a longer rule must tell more. */
  private static final double COST_SHARE = 0.02;

  /** Of two tests that say the same, the one that is not denied reads better. */
  private static final double DENIAL_SHARE = 1e-6;

  /** A conjunction, and its merit less the cost of its tests. */
  public record Found(Conjunction conjunction, double merit) {}

  private final TestTable table;
  private final int[] rows;
  private final double[] first;
  private final double[] second;
  private final DoubleBinaryOperator merit;

  /** What each test must add to the merit: among so many, some gain that much by chance. */
  private final double price;

  /**
   * @param rows those that count
   * @param first one value for each row of the table, as has {@code second}
   * @param merit what the two sums are worth, in nats
   */
  public ConjunctionSearch(
      TestTable table,
      int[] rows,
      double[] first,
      double[] second,
      DoubleBinaryOperator merit,
      double price) {
    this.table = table;
    this.rows = rows;
    this.first = first;
    this.second = second;
    this.merit = merit;
    this.price = price;
  }

  /** The best of at most so many tests, if any is worth its price. */
  public Optional<Found> best(int longest) {
    return best(longest, any -> true);
  }

  /** The same among those that pass a further test. */
  public Optional<Found> best(int longest, Predicate<Conjunction> allowed) {
    Found best = new Found(Conjunction.ALWAYS, 0);
    List<Found> beam = List.of(best);
    for (int length = 1; length <= longest && !beam.isEmpty(); length++) {
      beam =
          beam.parallelStream()
              .flatMap(found -> refinements(found.conjunction).stream())
              .toList()
              .stream()
              .sorted(Comparator.comparingDouble(found -> -found.merit))
              .collect(
                  Collectors.toMap(
                      Found::conjunction, found -> found, (a, b) -> a, LinkedHashMap::new))
              .values()
              .stream()
              .limit(BEAM)
              .toList();
      for (Found found : beam) {
        best = found.merit > best.merit && allowed.test(found.conjunction) ? found : best;
      }
    }
    return Optional.of(improved(best, allowed)).filter(found -> found.merit > 0);
  }

  /** The first tests were chosen before the later ones were known, so better ones may exist. */
  private Found improved(Found start, Predicate<Conjunction> allowed) {
    Found best = start;
    for (boolean better = !start.conjunction.literals().isEmpty(); better; ) {
      Found before = best;
      best =
          before.conjunction.literals().parallelStream()
              .flatMap(
                  literal -> refinements(before.conjunction.without(literal)).stream().limit(1))
              .filter(found -> allowed.test(found.conjunction))
              .reduce(before, (a, b) -> b.merit > a.merit * (1 + 1e-9) ? b : a);
      better = !best.equals(before);
    }
    return best;
  }

  /** The best few conjunctions with one more test, the best first. */
  private List<Found> refinements(Conjunction shorter) {
    double[] sums = new double[2 * table.tests().size()];
    double allFirst = 0;
    double allSecond = 0;
    for (int row : shorter.among(table, rows)) {
      table.add(row, sums, first[row], second[row]);
      allFirst += first[row];
      allSecond += second[row];
    }
    double unrefined = merit.applyAsDouble(allFirst, allSecond) * (1 + 1e-9);
    int length = shorter.literals().size() + 1;
    long denials = shorter.literals().stream().filter(literal -> literal < 0).count();
    List<Found> best = new ArrayList<>();
    for (int test = 0; 2 * test < sums.length; test++) {
      for (int literal : new int[] {test, ~test}) {
        double own =
            literal < 0
                ? merit.applyAsDouble(allFirst - sums[2 * test], allSecond - sums[2 * test + 1])
                : merit.applyAsDouble(sums[2 * test], sums[2 * test + 1]);
        double share = COST_SHARE * length + DENIAL_SHARE * (denials + (literal < 0 ? 1 : 0));
        double net = own * (1 - share) - price * length;
        if (own > unrefined && own > 0 && (best.size() < BEAM || net > best.get(BEAM - 1).merit)) {
          best.add(new Found(shorter.and(literal), net));
          best.sort(Comparator.comparingDouble(found -> -found.merit));
          best.subList(Math.min(BEAM, best.size()), best.size()).clear();
        }
      }
    }
    return best;
  }
}
