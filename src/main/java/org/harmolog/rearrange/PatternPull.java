package org.harmolog.rearrange;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.model.Calibration;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.Node;
import org.harmolog.learn.model.WeightedRule;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.steering.ClassRules;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;

/**
 * The patterns of a model as rules that pull a search towards one class. They start weak, and those
 * that a result has not yet obeyed are strengthened, so no more is changed than is needed.
 */
final class PatternPull {
  private static final double FIRST_SHARE = 0.3;
  private static final double GROWTH = 1.6;

  /** Trees give so many of their tests. */
  private static final int MOST_TESTS = 30;

  private final KnowledgeBase base;
  private List<UserRule> rules;

  PatternPull(KnowledgeBase base, Model model, String label) {
    this.base = base;
    rules =
        towards(base, model.trees().isEmpty() ? model : weighted(model, label), label).stream()
            .map(PatternPull::first)
            .toList();
  }

  private static List<UserRule> towards(KnowledgeBase base, Model model, String label) {
    try {
      return ClassRules.of(base, TextFile.of("the rules", ""), model, leftOut -> {})
          .towards(new ClassRules.Aim(Optional.of(label), List.of()));
    } catch (InputException noPatterns) {
      return List.of(); // The classifier still judges what the style's own habits suggest.
    }
  }

  /**
   * A rule counts at each match where it can, as the cost of a change does. A search need not then
   * remember which rules have matched, and a passage is treated like its repeat.
   */
  private static UserRule first(UserRule rule) {
    Set<Term> parts = new HashSet<>();
    Terms.forEachSubterm(rule.pattern(), parts::add);
    boolean local = !rule.fromStart() && !parts.contains(new Atom("gap"));
    return new UserRule(
        rule.name(),
        rule.pattern(),
        rule.fromStart(),
        local ? UserRule.Force.EACH : rule.force(),
        FIRST_SHARE * rule.weight());
  }

  /**
   * The tests of trees, each weighed by how far it moves the class's log-odds for how many
   * examples.
   */
  private static Model weighted(Model model, String label) {
    int wanted = model.classes().indexOf(label);
    Map<List<Term>, Double> moves = new LinkedHashMap<>();
    for (Node tree : model.trees()) {
      tree.splits()
          .filter(split -> split.context().isEmpty())
          .forEach(
              split ->
                  moves.merge(
                      split.goals(),
                      (logOdds(split.yes(), wanted) - logOdds(split.no(), wanted))
                          * examples(split)
                          / examples(tree),
                      Double::sum));
    }
    double scale = Math.sqrt(model.trees().size());
    List<WeightedRule> rules =
        moves.entrySet().stream()
            .sorted(Comparator.comparingDouble(move -> -Math.abs(move.getValue())))
            .limit(MOST_TESTS)
            .map(
                move ->
                    new WeightedRule(
                        move.getKey(),
                        wanted,
                        Math.signum(move.getValue()) * Math.sqrt(Math.abs(move.getValue()) / scale),
                        model.trees().get(0).counts(),
                        Optional.empty()))
            .toList();
    return new Model(
        Model.Kind.WEIGHTED,
        model.labelName(),
        model.classes(),
        model.example(),
        List.of(),
        rules,
        Calibration.NONE,
        Optional.empty(),
        model.provenance(),
        model.background());
  }

  private static double examples(Node node) {
    return Math.max(1, node.counts().stream().mapToInt(Integer::intValue).sum());
  }

  private static double logOdds(Node node, int label) {
    double chance = Model.probabilities(node)[label];
    return Math.log(chance / (1 - chance));
  }

  UserRules rules() {
    return UserRules.of(base, List.of(), List.of()).with(rules, List.of());
  }

  /** Strengthens the wanted patterns that a piece lacks, and the unwanted ones that it has. */
  void strengthen(Piece result) {
    Map<UserRule, List<Passage>> matches = rules().matches(result);
    rules =
        rules.stream()
            .map(
                rule ->
                    matches.getOrDefault(rule, List.of()).isEmpty() == (rule.weight() > 0)
                        ? rule.weighing(GROWTH * rule.weight())
                        : rule)
            .toList();
  }
}
