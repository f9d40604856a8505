package org.harmolog.pattern.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Program;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.MusicTerms;

/**
 * What ordinary goals do with a chord, found from the text of the program. Every doubt is settled
 * on the safe side: a goal may have effects, and it may read the whole chord.
 */
final class GoalAnalysis {

  /** The corpus predicates that run a pattern, which may do anything. */
  private static final Set<String> SEARCHES = Set.of("contains", "match");

  /** The arguments that are goals, for the predicates that only run them. */
  private static final Map<String, List<Integer>> GOAL_ARGUMENTS =
      Map.ofEntries(
          Map.entry(",/2", List.of(0, 1)),
          Map.entry(";/2", List.of(0, 1)),
          Map.entry("->/2", List.of(0, 1)),
          Map.entry("*->/2", List.of(0, 1)),
          Map.entry("\\+/1", List.of(0)),
          Map.entry("call/1", List.of(0)),
          Map.entry("once/1", List.of(0)),
          Map.entry("ignore/1", List.of(0)),
          Map.entry("forall/2", List.of(0, 1)),
          Map.entry("findall/3", List.of(1)),
          Map.entry("aggregate_all/3", List.of(1)),
          Map.entry("catch/3", List.of(0, 2)));

  private record Argument(Indicator predicate, int index) {}

  private final Prolog prolog;
  private final Map<Argument, Long> fieldsOfArgument = new HashMap<>();
  private final Map<Indicator, Boolean> purity = new HashMap<>();

  GoalAnalysis(Prolog prolog) {
    this.prolog = prolog;
  }

  /** The goals that a body calls, seen through control constructs. */
  List<Term> goals(Term body) {
    List<Term> goals = new ArrayList<>();
    for (Term goal : Lists.conjuncts(body)) {
      Indicator called = goal.isCallable() ? Indicator.of(goal) : null;
      List<Integer> inner =
          called == null || prolog.program().definitions().containsKey(called)
              ? null
              : GOAL_ARGUMENTS.get(called.name() + "/" + called.arity());
      if (inner == null) {
        goals.add(goal);
      } else {
        inner.forEach(index -> goals.addAll(goals(goal.arg(index))));
      }
    }
    return goals;
  }

  /** Whether the body's answers depend on its arguments alone, and it does nothing but answer. */
  boolean isPure(Term body) {
    return goals(body).stream()
        .allMatch(
            goal ->
                goal.isCallable()
                    && purity.computeIfAbsent(
                        Indicator.of(goal), called -> isPure(called, new HashSet<>())));
  }

  private boolean isPure(Indicator predicate, Set<Indicator> visited) {
    if (!visited.add(predicate)) {
      return true;
    }
    prolog.autoload(predicate.mostGeneral());
    Optional<Program.Definition> definition = prolog.program().definition(predicate);
    if (prolog.isDynamic(predicate) || definition.isEmpty()) {
      return !prolog.isDynamic(predicate)
          && !prolog.hasEffects(predicate)
          && !SEARCHES.contains(predicate.name());
    }
    return definition.get().sentences().stream()
        .flatMap(sentence -> goals(bodyOf(sentence.clause())).stream())
        .allMatch(goal -> goal.isCallable() && isPure(Indicator.of(goal), visited));
  }

  /**
   * The fields of a chord that are read when it is unified with {@code chord}, as a bit for each
   * argument of the chord term.
   *
   * @param occurrences how often each variable occurs in the whole rule
   * @param accounted the occurrences that merely receive the chord
   */
  long fieldsRead(Term chord, List<Term> goals, Map<Var, Integer> occurrences, int accounted) {
    if (chord.is("chord", MusicTerms.CHORD_ARITY)) {
      return IntStream.range(0, MusicTerms.CHORD_ARITY)
          .filter(
              i -> !(chord.arg(i) instanceof Var part && occurrences.getOrDefault(part, 0) == 1))
          .map(i -> 1 << i)
          .sum();
    }
    if (!(chord instanceof Var variable)) {
      return ChordFields.ALL;
    }
    long fields = 0;
    int seen = accounted;
    for (Term goal : goals) {
      List<Term> args = goal.args();
      for (int i = 0; i < args.size(); i++) {
        if (args.get(i).equals(variable)) {
          seen++;
          if (goal.is("=", 2) && args.get(1 - i) instanceof Struct) {
            fields |= fieldsRead(args.get(1 - i), goals, occurrences, 0);
          } else if (goal.is("chord_voices_", 3) && i == 0) {
            fields |= ChordFields.named(args.get(1));
          } else {
            fields |= fieldsRead(new Argument(Indicator.of(goal), i));
          }
        }
      }
    }
    // An occurrence anywhere else carries the chord off to where it cannot be followed.
    return seen == occurrences.getOrDefault(variable, 0) ? fields : fields | ChordFields.ALL;
  }

  private long fieldsRead(Argument argument) {
    Long known = fieldsOfArgument.putIfAbsent(argument, ChordFields.ALL);
    if (known != null) {
      return known;
    }
    long fields =
        prolog
            .program()
            .definition(argument.predicate())
            .map(
                definition ->
                    definition.sentences().stream()
                        .map(Sentence::clause)
                        .mapToLong(
                            clause ->
                                fieldsRead(
                                    (clause.is(":-", 2) ? clause.arg(0) : clause)
                                        .arg(argument.index()),
                                    goals(bodyOf(clause)),
                                    Terms.occurrences(clause),
                                    1))
                        .reduce(0, (a, b) -> a | b))
            .orElse(ChordFields.ALL);
    fieldsOfArgument.put(argument, fields);
    return fields;
  }

  private static Term bodyOf(Term clause) {
    return clause.is(":-", 2) ? clause.arg(1) : Atom.TRUE;
  }
}
