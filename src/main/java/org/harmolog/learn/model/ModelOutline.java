package org.harmolog.learn.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmolog.prolog.term.Term;

/**
 * Any model as a list of lines: its weighted rules, its tree's branches, or its forest's chief
 * patterns.
 */
public final class ModelOutline {
  private static final int MOST_IMPORTANT = 30;

  /**
   * One line.
   *
   * @param depth in a tree, how many tests were passed on the way here
   * @param word in a tree: if, else if, or else
   * @param label the class that it speaks for; empty where a subtree follows
   * @param weight a rule's weight, or a pattern's importance in a forest
   * @param counts the training examples of each class that it covers
   */
  public record Line(
      int depth,
      String word,
      List<Term> goals,
      String label,
      double weight,
      List<Integer> counts,
      Optional<RuleNote> note) {
    Line(
        int depth,
        String word,
        List<Term> goals,
        String label,
        double weight,
        List<Integer> counts) {
      this(depth, word, goals, label, weight, counts, Optional.empty());
    }
  }

  private ModelOutline() {}

  public static List<Line> of(Model model) {
    List<Line> lines = new ArrayList<>();
    switch (model.kind()) {
      case TREE -> addBranch(model, model.trees().get(0), 0, lines);
      case FOREST ->
          Importance.of(model).stream()
              .limit(MOST_IMPORTANT)
              .forEach(
                  test ->
                      lines.add(
                          new Line(0, "", test.goals(), test.favours(), test.share(), List.of())));
      case WEIGHTED, COMBINED ->
          model.rules().stream()
              .filter(rule -> !rule.goals().isEmpty())
              .forEach(
                  rule ->
                      lines.add(
                          new Line(
                              0,
                              "",
                              rule.goals(),
                              model.classes().get(rule.label()),
                              rule.weight(),
                              rule.counts(),
                              rule.note())));
    }
    return lines;
  }

  private static void addBranch(Model model, Node top, int depth, List<Line> lines) {
    Node node = top;
    String word = "if";
    while (node instanceof Node.Split split) {
      String label = split.yes() instanceof Node.Leaf leaf ? model.classes().get(leaf.label()) : "";
      lines.add(new Line(depth, word, split.goals(), label, 0, split.yes().counts()));
      if (split.yes() instanceof Node.Split) {
        addBranch(model, split.yes(), depth + 1, lines);
      }
      node = split.no();
      word = "else if";
    }
    lines.add(
        new Line(
            depth,
            "else",
            List.of(),
            model.classes().get(((Node.Leaf) node).label()),
            0,
            node.counts()));
  }
}
