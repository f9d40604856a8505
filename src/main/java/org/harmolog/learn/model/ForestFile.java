package org.harmolog.learn.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;

/**
 * A forest's nodes as Prolog facts, and back. Each test is written once, where rules would repeat
 * it.
 */
final class ForestFile {
  private final Model model;
  private final List<String> splits = new ArrayList<>();
  private final List<String> tests = new ArrayList<>();
  private final List<String> leaves = new ArrayList<>();
  private int nodes;

  private ForestFile(Model model) {
    this.model = model;
  }

  static String write(Model model) {
    ForestFile file = new ForestFile(model);
    List<String> roots =
        model.trees().stream().map(tree -> "forest_root(" + file.add(tree) + ").\n").toList();
    return "\n:- dynamic((forest_split/3, forest_test/2)).\n".repeat(file.splits.isEmpty() ? 1 : 0)
        + Stream.of(roots, file.splits, file.tests, file.leaves)
            .map(lines -> "\n" + String.join("", lines))
            .collect(joining());
  }

  private int add(Node node) {
    int number = ++nodes;
    if (node instanceof Node.Split split) {
      tests.add(
          ModelWriter.rule(
              model,
              Struct.of("forest_test", Int.of(number), model.example()),
              Stream.concat(split.context().stream(), split.goals().stream()).toList(),
              " "));
      splits.add(
          "forest_split(" + number + ", " + add(split.yes()) + ", " + add(split.no()) + ").\n");
    } else {
      leaves.add(
          TermWriter.SPACED.clause(
              Struct.of("forest_leaf", Int.of(number), ModelWriter.coverage(model, node))));
    }
    return number;
  }

  static List<Node> read(ModelClauses clauses) {
    Map<Term, Sentence> byNode = new HashMap<>();
    Map<Term, Sentence> testOf = new HashMap<>();
    Stream.concat(clauses.of("forest_split", 3).stream(), clauses.of("forest_leaf", 2).stream())
        .forEach(node -> putOnce(clauses, byNode, node));
    clauses.of("forest_test", 2).forEach(test -> putOnce(clauses, testOf, test));
    List<Node> trees =
        clauses.of("forest_root", 1).stream()
            .map(root -> node(clauses, byNode, testOf, root, root.term().arg(0), 0))
            .toList();
    if (trees.isEmpty()) {
      throw clauses.file.error(1, "the forest has no forest_root/1");
    }
    return trees;
  }

  private static void putOnce(ModelClauses clauses, Map<Term, Sentence> byNode, Sentence clause) {
    if (byNode.put(ModelClauses.head(clause).arg(0), clause) != null) {
      throw clauses.file.error(
          clause.line(), "node " + ModelClauses.head(clause).arg(0) + " is defined twice");
    }
  }

  /** A node is used up when it is read, so a cycle shows as a node that is missing. */
  private static Node node(
      ModelClauses clauses,
      Map<Term, Sentence> byNode,
      Map<Term, Sentence> testOf,
      Sentence parent,
      Term number,
      int depth) {
    Sentence own = byNode.remove(number);
    Sentence test = testOf.get(number);
    if (own == null || depth > Node.DEEPEST || (test == null && !own.term().is("forest_leaf", 2))) {
      throw clauses.file.error(
          parent.line(),
          "node " + number + " is missing, has no test, is reached twice or lies too deep");
    }
    if (test == null || own.term().is("forest_leaf", 2)) {
      Node.Leaf leaf = Node.Leaf.of(clauses.counts(own, own.term().arg(1)));
      if (leaf.size() == 0) {
        throw clauses.file.error(own.line(), "a leaf of a forest must cover at least one piece");
      }
      return leaf;
    }
    Node yes = node(clauses, byNode, testOf, own, ModelClauses.head(own).arg(1), depth + 1);
    Node no = node(clauses, byNode, testOf, own, ModelClauses.head(own).arg(2), depth + 1);
    return new Node.Split(
        clauses.goals(test, 1), List.of(), Rule.sum(yes.counts(), no.counts()), yes, no);
  }
}
