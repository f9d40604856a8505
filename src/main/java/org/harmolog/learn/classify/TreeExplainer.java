package org.harmolog.learn.classify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harmolog.explain.Claim;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.Node;
import org.harmolog.learn.model.TestNames;
import org.harmolog.music.Passage;
import org.harmolog.prolog.term.Term;

/**
 * Splits a label's probability among the tests that led to it.
 *
 * <p>Each test on the way to a leaf moves the probability from its node's to its child's. Those
 * moves and the probability at the root add up to the leaf's exactly.
 */
public final class TreeExplainer {
  private static final int MOST_REASONS = 50;

  /** A test and its outcome. */
  private record Outcome(List<Term> goals, boolean passed) {}

  /** What an outcome did, summed over the nodes at which it occurred. */
  private static final class Effect {
    double share;

    /**
     * The training examples of the label and of the rest: those that passed, and all that were
     * tested.
     */
    final int[] passed = new int[2];

    final int[] tested = new int[2];
  }

  private final KnowledgeBase base;
  private final Model model;
  private final TestNames names;

  TreeExplainer(KnowledgeBase base, Model model) {
    this.base = base;
    this.model = model;
    this.names = new TestNames(model, base.numerals());
  }

  @SuppressWarnings("ReferenceEquality") // Which child was taken, not what it looks like.
  Claim explain(int piece, int label, List<List<Node>> paths) {
    Map<Outcome, Effect> effects = new LinkedHashMap<>();
    double prior = 0;
    for (List<Node> path : paths) {
      prior += Model.probabilities(path.get(0))[label] / paths.size();
      for (int i = 0; path.get(i) instanceof Node.Split split; i++) {
        Node child = path.get(i + 1);
        Effect effect =
            effects.computeIfAbsent(
                new Outcome(split.goals(), child == split.yes()), outcome -> new Effect());
        effect.share +=
            (Model.probabilities(child)[label] - Model.probabilities(split)[label]) / paths.size();
        count(effect.passed, split.yes(), label);
        count(effect.tested, split, label);
      }
    }
    String name = model.classes().get(label);
    List<Map.Entry<Outcome, Effect>> ranked =
        effects.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> -Math.abs(entry.getValue().share)))
            .toList();
    List<Claim> parts = new ArrayList<>();
    ranked.stream()
        .limit(MOST_REASONS)
        .forEach(entry -> parts.add(claim(piece, name, entry.getKey(), entry.getValue())));
    if (ranked.size() > MOST_REASONS) {
      parts.add(
          Claim.of(
              (ranked.size() - MOST_REASONS) + " further tests",
              "",
              ranked.stream()
                  .skip(MOST_REASONS)
                  .mapToDouble(entry -> entry.getValue().share)
                  .sum()));
    }
    parts.add(
        Claim.of("before any test", "the share of " + name + " in the training pieces", prior));
    return Claim.sum(name, parts);
  }

  private static void count(int[] labelAndRest, Node node, int label) {
    for (int i = 0; i < node.counts().size(); i++) {
      labelAndRest[i == label ? 0 : 1] += node.counts().get(i);
    }
  }

  private Claim claim(int piece, String label, Outcome outcome, Effect effect) {
    List<Passage> places = new ArrayList<>();
    if (outcome.passed()) {
      outcome
          .goals()
          .forEach(
              goal ->
                  model
                      .patternOf(goal)
                      .flatMap(pattern -> base.clearest(piece, pattern))
                      .ifPresent(places::add));
    }
    String evidence =
        Model.spread(label, effect.passed[0], effect.tested[0], effect.passed[1], effect.tested[1]);
    return new Claim(
        names.musical(outcome.goals()),
        names.prolog(outcome.goals()),
        outcome.passed(),
        places,
        evidence,
        effect.share,
        List.of(),
        1,
        names.sentence(outcome.goals()).orElse(""));
  }
}
