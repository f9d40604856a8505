package org.harmolog.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.format.CsvWriter;
import org.harmolog.knowledge.Numerals;
import org.harmolog.learn.Model;
import org.harmolog.learn.Node;
import org.harmolog.learn.Rule;
import org.harmolog.report.Json;

/** Shows a tree as a list of cases. */
final class TreeReport extends ModelReport {
  TreeReport(Model model, Numerals numerals) {
    super(model, numerals);
  }

  @Override
  void print(Console console) {
    Node tree = model.trees().get(0);
    console.line(
        "A tree of "
            + TextTable.count(tree.tests(), "test")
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
    return counts(node).entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(joining(", "));
  }

  private List<String> conditions(Rule rule) {
    return rule.goals().stream().map(goal -> names.musical(List.of(goal))).toList();
  }

  @Override
  void write(Json json) throws IOException {
    Node tree = model.trees().get(0);
    json.put("tests", tree.tests());
    json.objects(
        "rules",
        Rule.of(tree).iterator(),
        rule -> {
          json.values("conditions", conditions(rule));
          json.put("prolog", rule.goals().isEmpty() ? "true" : names.prolog(rule.goals()));
          json.put("label", model.classes().get(rule.leaf().label()));
          json.object("coverage", counts(rule.leaf()));
        });
  }

  @Override
  void printCsv(Console console) {
    console.line(
        CsvWriter.row(
            Stream.concat(Stream.of("conditions", "label"), model.classes().stream()).toList()));
    for (Rule rule : Rule.of(model.trees().get(0))) {
      console.line(
          CsvWriter.row(
              Stream.concat(
                      Stream.of(
                          String.join(" and ", conditions(rule)),
                          model.classes().get(rule.leaf().label())),
                      rule.leaf().counts().stream())
                  .toList()));
    }
  }
}
