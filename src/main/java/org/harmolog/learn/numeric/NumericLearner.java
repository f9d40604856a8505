package org.harmolog.learn.numeric;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.harmolog.error.Steps;
import org.harmolog.learn.Settings;
import org.harmolog.learn.data.TestTable;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.NumericModel;
import org.harmolog.learn.rules.Conjunction;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;

/** Learns a regression tree, a forest of them, or additive rules, from a table of tests. */
public final class NumericLearner {
  /** The most rules, or leaves of a tree, unless the settings say. */
  private static final int USUAL_RULES = 30;

  private static final int SMALLEST_LEAF = 10;
  private static final int SMALLEST_LEAF_OF_FOREST = 5;

  /** A tree of a forest draws at most so many examples, and has at most so many leaves. */
  private static final int MOST_DRAWN = 20_000;

  private static final int MOST_LEAVES_OF_FOREST = 500;

  /**
   * Means and weights are rounded at this figure of the standard deviation. A model with no test
   * keeps its mean exactly, so as to equal the baseline.
   */
  private static final int FIGURES = 3;

  private final TestTable table;
  private final double[] values;
  private final Settings settings;
  private final int decimals;
  private final int smallest;
  private final Map<String, Term> provenance;

  /** The index of each condition among the model's tests. */
  private final Map<Conjunction, Integer> used = new LinkedHashMap<>();

  private NumericLearner(
      TestTable table, double[] values, Settings settings, Map<String, Term> source) {
    this.table = table;
    this.values = values;
    this.settings = settings;
    double deviation = Math.sqrt(StatUtils.variance(values));
    decimals = deviation > 0 ? FIGURES - 1 - (int) Math.floor(Math.log10(deviation)) : 10;
    smallest =
        settings
            .smallestLeaf()
            .orElse(
                Math.max(
                    1,
                    Math.min(
                        values.length / 10,
                        settings.kind() == Model.Kind.FOREST
                            ? SMALLEST_LEAF_OF_FOREST
                            : SMALLEST_LEAF)));
    provenance = new LinkedHashMap<>(source);
    provenance.put("examples", Int.of(values.length));
    provenance.put("min_leaf", Int.of(smallest));
    provenance.put("seed", Int.of(settings.seed()));
  }

  /**
   * Learns from the rows of a table, and tells {@code progress} how many trees are done.
   *
   * @param example the variable of the table's tests
   * @param source what the model's file is to say of the data
   */
  public static NumericModel learn(
      Prolog prolog,
      TestTable table,
      Var example,
      TrainingSet set,
      Settings settings,
      Map<String, Term> source,
      IntConsumer progress) {
    Steps.note("learning the rules");
    NumericLearner learner = new NumericLearner(table, NumericLabels.values(set), settings, source);
    List<NumericModel.Addend> rules =
        settings.kind() == Model.Kind.WEIGHTED ? learner.rules() : List.of();
    List<NumericModel.Branch> grown =
        switch (settings.kind()) {
          case TREE -> List.of(learner.tree());
          case FOREST -> learner.forest(progress);
          case WEIGHTED -> List.of();
          case COMBINED ->
              throw new IllegalArgumentException("a combined model gives classes, and no numbers");
        };
    List<NumericModel.Branch> trees =
        grown.stream()
            .map(tree -> tree instanceof NumericModel.Fork ? learner.finished(tree) : tree)
            .toList();
    List<List<Term>> tests =
        learner.used.keySet().stream().map(condition -> condition.goals(table)).toList();
    return new NumericModel(
        settings.kind(),
        set.labelName(),
        example,
        tests,
        trees,
        rules,
        learner.provenance,
        NumericModel.backgroundOf(prolog, tests, learner.provenance));
  }

  /** What a model predicts for each row of a table that has its tests. */
  public static IntToDoubleFunction predictions(NumericModel model, TestTable table) {
    IntFunction<IntPredicate> outcomes = outcomes(model, table);
    return row -> model.predict(outcomes.apply(row));
  }

  /** For each row of such a table, which of the model's tests it passes. */
  static IntFunction<IntPredicate> outcomes(NumericModel model, TestTable table) {
    Map<Term, Integer> literals = new HashMap<>();
    for (int column = 0; column < table.tests().size(); column++) {
      literals.put(table.tests().get(column), column);
      literals.put(Struct.of("\\+", table.tests().get(column)), ~column);
    }
    int[][] tests =
        model.tests().stream()
            .map(
                goals ->
                    goals.stream()
                        .mapToInt(goal -> Objects.requireNonNull(literals.get(goal)))
                        .toArray())
            .toArray(int[][]::new);
    return row ->
        test -> {
          for (int literal : tests[test]) {
            if (literal < 0 ? table.passes(row, ~literal) : !table.passes(row, literal)) {
              return false;
            }
          }
          return true;
        };
  }

  private int mostRules() {
    int most = settings.mostRules().orElse(USUAL_RULES);
    provenance.put("max_rules", Int.of(most));
    return most;
  }

  private List<NumericModel.Addend> rules() {
    List<AdditiveRules.Weighed> found =
        AdditiveRules.learn(table, values, mostRules(), smallest, settings.seed());
    return found.stream()
        .sorted(
            Comparator.comparingDouble(
                rule ->
                    rule.condition().literals().isEmpty()
                        ? Double.NEGATIVE_INFINITY
                        : -rule.weight()))
        .map(
            rule ->
                new NumericModel.Addend(
                    index(rule.condition()),
                    found.size() == 1 ? rule.weight() : rounded(rule.weight()),
                    rule.count()))
        .toList();
  }

  private NumericModel.Branch tree() {
    provenance.put("confidence", new Real(settings.confidence()));
    int[] tests = IntStream.range(0, table.tests().size()).toArray();
    return new RegressionGrower(table, values, smallest, settings.confidence(), () -> tests)
        .grow(IntStream.range(0, values.length).toArray(), mostRules());
  }

  /** Breiman's random forest (2001). Each tree has its own generator, so threads do not matter. */
  private List<NumericModel.Branch> forest(IntConsumer progress) {
    provenance.put("tries", Int.of(settings.tries()));
    int tests = table.tests().size();
    AtomicInteger done = new AtomicInteger();
    long[] seeds = new SplittableRandom(settings.seed()).longs(settings.trees()).toArray();
    return Steps.map(
        seeds.length,
        number -> {
          SplittableRandom random = new SplittableRandom(seeds[number]);
          NumericModel.Branch tree =
              new RegressionGrower(
                      table,
                      values,
                      smallest,
                      1,
                      () ->
                          tests <= settings.tries()
                              ? IntStream.range(0, tests).toArray()
                              : random.ints(settings.tries(), 0, tests).sorted().toArray())
                  .grow(
                      random
                          .ints(Math.min(MOST_DRAWN, values.length), 0, values.length)
                          .sorted()
                          .toArray(),
                      MOST_LEAVES_OF_FOREST);
          progress.accept(done.incrementAndGet());
          return tree;
        });
  }

  /** The same tree with rounded means, and with the model's own numbers for its tests. */
  private NumericModel.Branch finished(NumericModel.Branch node) {
    return node instanceof NumericModel.Fork fork
        ? new NumericModel.Fork(
            index(new Conjunction(List.of(fork.test()))),
            rounded(fork.mean()),
            fork.count(),
            finished(fork.yes()),
            finished(fork.no()))
        : new NumericModel.Tip(rounded(node.mean()), node.count());
  }

  private int index(Conjunction condition) {
    return used.computeIfAbsent(condition, fresh -> used.size());
  }

  private double rounded(double value) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }
}
