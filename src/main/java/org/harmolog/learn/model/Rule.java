package org.harmolog.learn.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/**
 * A path through a tree, as one of an ordered list of rules. It lists only the tests that were
 * passed: the rules before it have caught the examples that pass the others.
 */
public record Rule(List<Term> goals, Node.Leaf leaf) {
  /** A tree's rules, in the order in which they are tried. */
  public static List<Rule> of(Node tree) {
    List<Rule> rules = new ArrayList<>();
    collect(tree, List.of(), rules);
    return rules;
  }

  private static void collect(Node node, List<Term> passed, List<Rule> rules) {
    if (node instanceof Node.Split split) {
      collect(split.yes(), Stream.concat(passed.stream(), split.goals().stream()).toList(), rules);
      collect(split.no(), passed, rules);
    } else {
      rules.add(new Rule(passed, (Node.Leaf) node));
    }
  }

  /** The tree that decides as these rules do. The last must have no goals. */
  static Node toTree(List<Rule> rules, Var example) {
    return toTree(rules, 0, rules.get(rules.size() - 1).leaf(), example);
  }

  /** Rules that agree in their first {@code depth} goals, and where to go if none of them holds. */
  private static Node toTree(List<Rule> rules, int depth, Node otherwise, Var example) {
    List<List<Rule>> runs = new ArrayList<>();
    Node node = otherwise;
    List<Integer> counts = Collections.nCopies(otherwise.counts().size(), 0);
    for (Rule rule : rules) {
      if (rule.goals.size() == depth) {
        node = rule.leaf;
        counts = node.counts();
        break;
      }
      if (runs.isEmpty()
          || !runs.get(runs.size() - 1).get(0).goals.get(depth).equals(rule.goals.get(depth))) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(rule);
    }
    for (int i = runs.size() - 1; i >= 0; i--) {
      List<Rule> run = runs.get(i);
      int shared = sharedGoals(run, depth);
      Node yes = toTree(run, shared, node, example);
      counts = sum(counts, yes.counts());
      List<Term> goals = run.get(0).goals;
      node =
          new Node.Split(
              goals.subList(depth, shared),
              context(goals.subList(0, depth), goals.subList(depth, shared), example),
              counts,
              yes,
              node);
    }
    return node;
  }

  private static int sharedGoals(List<Rule> run, int depth) {
    List<Term> first = run.get(0).goals;
    return IntStream.range(depth, first.size())
        .filter(
            i ->
                run.stream()
                    .anyMatch(
                        rule -> rule.goals.size() <= i || !rule.goals.get(i).equals(first.get(i))))
        .findFirst()
        .orElse(first.size());
  }

  /** The earlier goals that can matter to the new ones: those with variables of their own. */
  public static List<Term> context(List<Term> earlier, List<Term> goals, Var example) {
    Predicate<Term> hasVariables =
        goal -> Terms.variables(goal).stream().anyMatch(variable -> !variable.equals(example));
    return goals.stream().anyMatch(hasVariables)
        ? earlier.stream().filter(hasVariables).toList()
        : List.of();
  }

  static List<Integer> sum(List<Integer> a, List<Integer> b) {
    return IntStream.range(0, a.size()).mapToObj(i -> a.get(i) + b.get(i)).toList();
  }
}
