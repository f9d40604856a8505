package org.harmolog.induce;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.harmolog.error.Steps;
import org.harmolog.induce.task.TreeTask;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.Node;
import org.harmolog.learn.model.Rule;
import org.harmolog.learn.tree.LiteralRefiner;
import org.harmolog.learn.tree.Pruner;
import org.harmolog.learn.tree.Sample;
import org.harmolog.learn.tree.TreeGrower;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.relational.Oracle;
import org.harmolog.relational.Solutions;

/**
 * Grows the tree for a task as TILDE does (Blockeel and De Raedt, 1998), and gives its leaves as
 * clauses.
 */
final class TreeInducer {
  /** ACE's defaults. */
  private static final int SMALLEST_LEAF = 2;

  private static final double CONFIDENCE = 0.25;

  /** By gain ratio, a test competes if its gain is at least this share of the best. */
  private static final double NEAR_BEST = 0.8;

  private TreeInducer() {}

  static InducedProgram learn(TreeTask task, Oracle oracle, BooleanSupplier stop) {
    TrainingSet set =
        new TrainingSet(
            "class",
            task.classes().stream()
                .map(
                    label -> new TrainingSet.Example(label, TrainingSet.NO_PIECE, label.toString()))
                .toList());
    Solutions root =
        Solutions.of(
            task.head(),
            task.keys().stream().map(keys -> keys.stream().mapToInt(oracle::id).toArray()).toList(),
            oracle);
    Steps.note("growing the tree");
    Node tree =
        new TreeGrower(
                set.size(),
                task.smallestLeaf().orElse(SMALLEST_LEAF),
                task.byGainRatio() ? NEAR_BEST : 1)
            .grow(
                Sample.of(set, any -> 1),
                new LiteralRefiner(
                    new LiteralRefiner.Setting(
                        oracle, task.language(), set, Optional.empty(), stop),
                    root,
                    task.predicted().keys()),
                (sample, leaf) -> {});
    boolean isCutShort = stop.getAsBoolean();
    Map<String, Term> labels =
        task.classes().stream()
            .collect(toMap(Term::toString, label -> label, (first, same) -> first));
    List<InducedProgram.Covering> clauses = new ArrayList<>();
    Map<String, Integer> right = new LinkedHashMap<>();
    for (Rule rule : Rule.of(task.prunes() ? new Pruner(CONFIDENCE).prune(tree) : tree)) {
      String label = set.classes().get(rule.leaf().label());
      right.merge(label, rule.leaf().counts().get(rule.leaf().label()), Integer::sum);
      // The class is given after the cut, so that a question about one class gets the tree's answer
      // too.
      List<Term> goals =
          new ArrayList<>(
              rule.goals().stream().filter(goal -> !goal.is(TreeTask.ENTER, 1)).toList());
      if (!goals.isEmpty()) {
        goals.add(new Atom("!"));
      }
      goals.add(Struct.of("=", task.predicted().label(), requireNonNull(labels.get(label))));
      clauses.add(
          new InducedProgram.Covering(
              Struct.of(":-", task.predicted().goal(), Lists.join(",", goals)),
              byClass(set, rule.leaf().counts())));
    }
    return new InducedProgram(
        task.local().stream()
            .<Term>map(predicate -> Struct.of("dynamic", predicate.toTerm()))
            .toList(),
        clauses,
        true,
        byClass(set, tree.counts()),
        right,
        isCutShort);
  }

  private static Map<String, Integer> byClass(TrainingSet set, List<Integer> counts) {
    Map<String, Integer> named = new LinkedHashMap<>();
    IntStream.range(0, counts.size())
        .forEach(label -> named.put(set.classes().get(label), counts.get(label)));
    return named;
  }
}
