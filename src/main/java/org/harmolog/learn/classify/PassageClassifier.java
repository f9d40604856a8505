package org.harmolog.learn.classify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.explain.Claim;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.knowledge.PassageTests;
import org.harmolog.learn.data.PassageLabels;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.Calibration;
import org.harmolog.learn.model.Emphasis;
import org.harmolog.learn.model.FlatTrees;
import org.harmolog.learn.model.GoalTester;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.Node;
import org.harmolog.learn.model.TestNames;
import org.harmolog.learn.model.WeightedRule;
import org.harmolog.prolog.term.Term;

/** Runs a model for passages. It takes the likeliest chords of an uncertain piece. */
public final class PassageClassifier {
  private final KnowledgeBase base;
  private final Model model;
  private final Emphasis emphasis;
  private final Optional<FlatTrees> trees;

  /** The tests of the trees, or the conditions of the weighted rules. */
  private final List<BiPredicate<TrainingSet.Example, PassageTests.Span>> tests = new ArrayList<>();

  private final TestNames names;
  private final TreeExplainer explainer;

  public PassageClassifier(KnowledgeBase base, Model model) {
    this.base = base;
    this.model = model;
    emphasis = model.emphasis();
    trees = model.trees().isEmpty() ? Optional.empty() : Optional.of(new FlatTrees(model.trees()));
    GoalTester tester = new GoalTester(base, model);
    for (List<Term> goals :
        trees
            .map(FlatTrees::tests)
            .orElseGet(() -> model.rules().stream().map(WeightedRule::goals).toList())) {
      Optional<Predicate<PassageTests.Span>> compiled = tester.compiled(goals);
      if (compiled.isPresent()) {
        Predicate<PassageTests.Span> test = compiled.get();
        tests.add((example, span) -> test.test(span));
      } else {
        Predicate<TrainingSet.Example> test = tester.of(goals);
        tests.add((example, span) -> test.test(example));
      }
    }
    names = new TestNames(model, base.numerals());
    explainer = new TreeExplainer(base, model);
  }

  /** Runs each test at most once. */
  private IntPredicate outcomes(TrainingSet.Example example) {
    PassageTests.Span span = base.passages().span(example.id());
    byte[] known = new byte[tests.size()];
    return test -> {
      if (known[test] == 0) {
        known[test] = (byte) (tests.get(test).test(example, span) ? 1 : -1);
      }
      return known[test] > 0;
    };
  }

  /** The probability of each class: the one that is named first, and then the likeliest. */
  public Map<String, Double> probabilities(TrainingSet.Example example) {
    IntPredicate passes = outcomes(example);
    double[] own =
        trees.isPresent()
            ? trees.get().probabilities(passes, tree -> true)
            : WeightedRule.probabilities(
                model.rules(), model.classes().size(), passes, Calibration.NONE, 0);
    int label =
        model.kind() == Model.Kind.TREE
            ? trees.orElseThrow().leaf(0, passes).label()
            : emphasis.choose(own);
    Map<String, Double> ranked =
        new LinkedHashMap<>(Map.of(model.classes().get(label), own[label]));
    Model.ranked(model.classes(), own).forEach(ranked::putIfAbsent);
    return ranked;
  }

  /** Whether an example ends at this very leaf of a model that is one tree. */
  @SuppressWarnings("ReferenceEquality") // Two leaves may have the same counts.
  boolean reaches(TrainingSet.Example example, Node.Leaf leaf) {
    return trees.orElseThrow().leaf(0, outcomes(example)) == leaf;
  }

  /** Every passage of the model's kind in a piece of the corpus. */
  public Stream<PassagePrediction> in(int piece) {
    return model.each().orElseThrow().in(base, piece).stream()
        .map(id -> predict(new TrainingSet.Example(id, piece, "")));
  }

  private PassagePrediction predict(TrainingSet.Example example) {
    Map<String, Double> probabilities = probabilities(example);
    List<String> order = List.copyOf(probabilities.keySet());
    return new PassagePrediction(
        base.passages().passage(example.id()).orElseThrow(),
        order.get(0),
        probabilities,
        () ->
            trees.isPresent()
                ? explainer.explain(
                    example.piece(), model.classes().indexOf(order.get(0)), paths(example))
                : weighed(example, order.get(0), order.get(Math.min(1, order.size() - 1))));
  }

  /** The rule or the test that speaks most for a class, against a passage's being nothing. */
  public Optional<Claim> chiefReason(TrainingSet.Example example, String label) {
    Claim all =
        trees.isPresent()
            ? explainer.explain(example.piece(), model.classes().indexOf(label), paths(example))
            : weighed(example, label, PassageLabels.NONE);
    return all.parts().stream()
        .filter(part -> part.share() > 0 && !part.source().isEmpty())
        .max(Comparator.comparingDouble(Claim::share));
  }

  /** The terms of the log-odds of a label against its rival, the largest first. */
  private Claim weighed(TrainingSet.Example example, String label, String rival) {
    IntPredicate passes = outcomes(example);
    List<Claim> terms = new ArrayList<>();
    double prior = 0;
    for (int i = 0; i < model.rules().size(); i++) {
      WeightedRule rule = model.rules().get(i);
      String own = model.classes().get(rule.label());
      double share = own.equals(label) ? rule.weight() : own.equals(rival) ? -rule.weight() : 0;
      if (rule.goals().isEmpty()) {
        prior += share;
      } else if (share != 0 && passes.test(i)) {
        terms.add(
            new Claim(
                names.musical(rule.goals()),
                names.prolog(rule.goals()),
                true,
                List.of(),
                model.spread(rule, rule.label()),
                share,
                List.of()));
      }
    }
    terms.sort(Comparator.comparingDouble(term -> -term.share()));
    terms.add(Claim.of("before any rule", "the odds of " + label + " against " + rival, prior));
    return Claim.sum(label, terms);
  }

  private List<List<Node>> paths(TrainingSet.Example example) {
    IntPredicate passes = outcomes(example);
    return IntStream.range(0, model.trees().size())
        .mapToObj(tree -> trees.orElseThrow().path(model.trees().get(tree), tree, passes))
        .toList();
  }
}
