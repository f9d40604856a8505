package org.harmolog.learn.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.error.Steps;
import org.harmolog.inference.LogScores;
import org.harmolog.learn.data.TestTable;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.WeightedRule;

/**
 * Learns weighted rules, each a conjunction of a table's tests, by gradient boosting (Dembczyński,
 * Kotłowski and Słowiński, 2008). All the weights are fitted again after each rule, and the list
 * grows too long and is cut back, since later rules make some earlier ones needless.
 */
public final class RuleBooster {
  private static final int LONGEST = 5;

  /** A row whose slope is smaller than this is only sampled, and then counts for the others. */
  private static final double SMALL_SLOPE = 0.1;

  private static final int FEW_PIECES = 5;

  /** A penalty on the weights above this lowers every gain, so a rule then needs less merit. */
  private static final double HEAVY_PENALTY = 25;

  /** A rule must hold so many times as often in its class as in the rest. */
  private static final double LEAST_LIFT = 1.2;

  /** Fewer rows are not worth sampling. */
  private static final int MANY_ROWS = 10_000;

  /** The rules with the priors first, and what they say of each example. */
  @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
  public record Result(List<WeightedRule> rules, double[][] probabilities) {}

  private final TrainingSet set;
  private final TestTable table;
  private final SplittableRandom random;
  private final int[] all;
  private final AdditiveModel model;
  private final IdentityHashMap<AdditiveModel.Term, Conjunction> conditions =
      new IdentityHashMap<>();

  /** For each class, the merit of its best rule when that was last looked for. */
  private final double[] promise;

  /** For each class, the rows that are no longer searched, since a rule rested on them alone. */
  private final List<BitSet> doubted;

  /**
   * What a rule and each of its tests must gain: half of what the best of so many gains by chance.
   */
  private final double price;

  private final int[] pieces;
  private final int[] sizes;

  private RuleBooster(TrainingSet set, TestTable table, long seed) {
    this.set = set;
    this.table = table;
    random = new SplittableRandom(seed);
    all = IntStream.range(0, set.size()).toArray();
    model =
        AdditiveModel.ofPassages(
            set.classes().size(), IntStream.of(all).map(set::classOf).toArray());
    model.fit(8);
    promise = new double[model.classes];
    doubted = Stream.generate(BitSet::new).limit(model.classes).toList();
    price = Math.min(Math.log(2.0 * table.tests().size() + 1) / 2, all.length / 25.0);
    pieces = set.pieces();
    sizes = RuleSelector.counts(all, set);
  }

  public static Result learn(TrainingSet set, TestTable table, int most, long seed) {
    RuleBooster booster = new RuleBooster(set, table, seed);
    booster.grow(most + 1 + most / 2);
    booster.shrink(most);
    booster.model.fit(30);
    return booster.result();
  }

  /** A class's best merit mostly falls, so only the class that promised most is searched again. */
  private void grow(int most) {
    Arrays.fill(promise, Double.MAX_VALUE);
    List<Optional<ConjunctionSearch.Found>> fresh =
        new ArrayList<>(Collections.nCopies(promise.length, Optional.empty()));
    for (int added = 0; model.rules.size() < most && added < 2 * most; ) {
      Steps.check();
      int label = LogScores.best(promise);
      if (promise[label] == 0) {
        return;
      }
      if (fresh.get(label).isEmpty()) {
        fresh.set(label, search(label));
        promise[label] = fresh.get(label).map(ConjunctionSearch.Found::merit).orElse(0.0);
        continue;
      }
      Conjunction found = fresh.get(label).orElseThrow().conjunction();
      int[] rows = found.among(table, all);
      if (model.rules.stream()
          .anyMatch(rule -> rule.label == label && found.equals(conditions.get(rule)))) {
        promise[label] = 0;
      } else if (holdsBeyondOnePiece(rows, label, found.literals().size())) {
        conditions.put(model.add(rows, label), found);
      }
      model.fit(2);
      List.copyOf(model.rules).stream().filter(rule -> rule.weight == 0).forEach(model::remove);
      Collections.fill(fresh, Optional.empty());
      added++;
    }
  }

  /**
   * A piece repeats itself, so its passages are not so many witnesses. A rule must pay its price
   * without the piece that speaks most for it, unless there are hardly any others.
   */
  private boolean holdsBeyondOnePiece(int[] rows, int label, int tests) {
    Map<Integer, double[]> sums = new TreeMap<>();
    for (int row : rows) {
      double chance = model.probability(row, label);
      double[] own = sums.computeIfAbsent(pieces[row], piece -> new double[2]);
      own[0] += (set.classOf(row) == label ? 1 : 0) - chance;
      own[1] += chance * (1 - chance);
    }
    int chief =
        Collections.max(sums.entrySet(), Comparator.comparingDouble(entry -> entry.getValue()[0]))
            .getKey();
    sums.remove(chief);
    double gain =
        gain(
            sums.values().stream().mapToDouble(own -> own[0]).sum(),
            sums.values().stream().mapToDouble(own -> own[1]).sum());
    if (gain >= price * tests
        || IntStream.of(all)
                .filter(row -> set.classOf(row) == label)
                .map(row -> pieces[row])
                .distinct()
                .count()
            < FEW_PIECES) {
      return true;
    }
    IntStream.of(rows).filter(row -> pieces[row] == chief).forEach(doubted.get(label)::set);
    return false;
  }

  private Optional<ConjunctionSearch.Found> search(int label) {
    double[] slopes = new double[all.length];
    double[] curvatures = new double[all.length];
    int[] rows = new int[all.length];
    int count = 0;
    for (int row = 0; row < all.length; row++) {
      double chance = model.probability(row, label);
      double slope = (set.classOf(row) == label ? 1 : 0) - chance;
      double kept = all.length < MANY_ROWS ? 1 : Math.min(1, Math.abs(slope) / SMALL_SLOPE);
      if (!doubted.get(label).get(row) && (kept == 1 || random.nextDouble() < kept)) {
        slopes[row] = slope / kept;
        curvatures[row] = chance * (1 - chance) / kept;
        rows[count++] = row;
      }
    }

    return new ConjunctionSearch(
            table, Arrays.copyOf(rows, count), slopes, curvatures, this::gain, price)
        .best(LONGEST, found -> isTypical(found, label))
        .filter(found -> found.merit() > price / Math.max(1, model.l2 / HEAVY_PENALTY));
  }

  /**
   * A rule that only corrects others could hold mostly in another class, and would read wrongly.
   */
  private boolean isTypical(Conjunction rule, int label) {
    int[] rows = rule.among(table, all);
    double own = RuleSelector.counts(rows, set)[label];
    return own / sizes[label] > LEAST_LIFT * (rows.length - own) / (all.length - sizes[label]);
  }

  /**
   * The gain in log-likelihood as for counts of a rare event. Newton's estimate agrees where the
   * slope is small, but is far too high where a class is much commoner than was thought.
   */
  private double gain(double slope, double curvature) {
    double expected = Math.max(0, curvature) + model.l2 / 2;
    return slope <= 0 ? 0 : (expected + slope) * Math.log1p(slope / expected) - slope;
  }

  private void shrink(int most) {
    model.fit(5);
    while (model.rules.size() > most) {
      model.remove(
          model.rules.get(
              LogScores.best(
                  model.rules.stream().mapToDouble(rule -> -model.worth(rule)).toArray())));
      model.fit(3);
    }
  }

  private Result result() {
    List<WeightedRule> rules = new ArrayList<>();
    model.priors.forEach(prior -> rules.add(rule(prior, Conjunction.ALWAYS)));
    model.rules.stream()
        .map(rule -> rule(rule, Objects.requireNonNull(conditions.get(rule))))
        .filter(rule -> rule.weight() > 0)
        .sorted(
            Comparator.comparingInt(WeightedRule::label)
                .thenComparingDouble(rule -> -rule.weight()))
        .forEach(rules::add);
    double[][] probabilities = new double[all.length][model.classes];
    for (int row : all) {
      Arrays.setAll(probabilities[row], label -> model.probability(row, label));
    }
    return new Result(rules, probabilities);
  }

  private WeightedRule rule(AdditiveModel.Term term, Conjunction conjunction) {
    return new WeightedRule(
        conjunction.goals(table),
        term.label,
        Math.round(term.weight * 100) / 100.0,
        IntStream.of(RuleSelector.counts(term.views, set)).boxed().toList(),
        Optional.empty());
  }
}
