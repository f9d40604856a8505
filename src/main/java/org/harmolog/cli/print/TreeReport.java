package org.harmolog.cli.print;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.io.Numbers;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.Node;
import org.harmolog.learn.model.Rule;
import org.harmolog.theory.Numerals;

/** Shows a tree as a list of cases. */
final class TreeReport extends ModelReport {
  TreeReport(Model model, Numerals numerals) {
    super(model, numerals);
  }

  @Override
  public void print(Console console) {
    Node tree = model.trees().get(0);
    console.line(
        "A tree of "
            + Numbers.count(tree.tests(), "test")
            + " for "
            + model.labelName()
            + ", from "
            + coverage(tree)
            + "\n");
    printBranch(console, tree, "");
    printLegend(console, numerals.legend(shown));
  }

  /**
   * A chain of no-branches is one list of cases, so the tree indents only where a test is passed.
   */
  private void printBranch(Console console, Node branch, String indent) {
    Node node = branch;
    for (String word = "if ";
        node instanceof Node.Split split;
        node = split.no(), word = "else if ") {
      String test = names.musical(split.goals());
      shown.add(test);
      if (split.yes() instanceof Node.Leaf leaf) {
        console.line(verdict(indent + word + test, leaf));
      } else {
        console.line(indent + word + test);
        printBranch(console, split.yes(), indent + "│  ");
      }
    }
    console.line(
        verdict(indent + (branch instanceof Node.Leaf ? "always" : "else"), (Node.Leaf) node));
  }

  private String verdict(String condition, Node.Leaf leaf) {
    int width = model.classes().stream().mapToInt(String::length).max().orElse(1);
    return String.format(
        Locale.ROOT,
        "%-44s → %-" + width + "s  (%s)",
        condition,
        model.classes().get(leaf.label()),
        coverage(leaf));
  }

  private String coverage(Node node) {
    return model.byClass(node.counts()).entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(joining(", "));
  }

  @Override
  public void printCsv(Console console) {
    console.csv(Stream.concat(Stream.of("conditions", "label"), model.classes().stream()).toList());
    for (Rule rule : Rule.of(model.trees().get(0))) {
      console.csv(
          Stream.concat(
                  Stream.of(
                      String.join(" and ", names.each(rule.goals())),
                      model.classes().get(rule.leaf().label())),
                  rule.leaf().counts().stream())
              .toList());
    }
  }
}
