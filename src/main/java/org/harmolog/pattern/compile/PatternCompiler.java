package org.harmolog.pattern.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmolog.pattern.table.ChordWindows;
import org.harmolog.pattern.table.Footprint;
import org.harmolog.pattern.table.Footprints;
import org.harmolog.pattern.table.NotRegular;
import org.harmolog.pattern.table.Tabulator;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/**
 * Compiles a grammar body to an automaton, after Antimirov's partial derivatives.
 *
 * <p>A state is the list of what remains to be matched. Non-terminals are unfolded until a test of
 * a few chords comes first, which is tabulated. A variable that the test shares with the rest gives
 * an edge for each of its values. Tail recursion meets a state that it has seen, and so loops. Any
 * other recursion makes ever longer states, and the pattern is given up as not regular.
 */
public final class PatternCompiler {
  private static final int MOST_STATES = 20_000;
  private static final int MOST_UNFOLDINGS = 500_000;
  private static final int DEEPEST = 300;
  private static final int MOST_GROWTH = 100;

  /**
   * Stands last in a state, so that the values of the result's variables are carried to the end.
   */
  private static final String RESULT = "$result";

  private final Prolog prolog;
  private final Footprints footprints;
  private final Tabulator tabulator;
  private final Map<StateKey, Integer> numbers = new HashMap<>();
  private final List<Term> remainders = new ArrayList<>();
  private final int longest;
  private int unfoldings;

  /**
   * A term's hash sees only its beginning, in which the states of a long repetition are alike.
   * Their sizes differ.
   */
  private record StateKey(int size, Term variant) {}

  private PatternCompiler(Prolog prolog, Footprints footprints, Tabulator tabulator, Term pattern) {
    this.prolog = prolog;
    this.footprints = footprints;
    this.tabulator = tabulator;
    this.longest = Lists.conjuncts(pattern).size() + MOST_GROWTH;
  }

  /** The automaton, or nothing if the pattern must be left to resolution. */
  public static Optional<Automaton> compile(
      Prolog prolog, Footprints footprints, Tabulator tabulator, Term pattern, Term result) {
    try {
      return Optional.of(
          new PatternCompiler(prolog, footprints, tabulator, pattern).build(pattern, result));
    } catch (NotRegular | PrologError e) {
      return Optional.empty();
    }
  }

  private Automaton build(Term pattern, Term result) {
    state(Lists.of(List.of(pattern, Struct.of(RESULT, result))));
    List<List<Automaton.Edge>> states = new ArrayList<>();
    while (states.size() < remainders.size()) {
      Set<Automaton.Edge> edges = new LinkedHashSet<>();
      unfold(remainders.get(states.size()), edges, 0);
      states.add(List.copyOf(edges));
    }
    byte[] marks = new byte[states.size()];
    IntStream.range(0, states.size()).forEach(state -> refuseEmptyLoops(states, state, marks));
    return new Automaton(states);
  }

  private int state(Term remainder) {
    List<Term> parts =
        Lists.items(remainder).stream().flatMap(part -> Lists.conjuncts(part).stream()).toList();
    if (remainders.size() == MOST_STATES || parts.size() > longest) {
      throw new NotRegular();
    }
    Term flat = Lists.of(parts);
    int[] size = {0};
    Terms.forEachSubterm(flat, term -> size[0]++);
    return numbers.computeIfAbsent(
        new StateKey(size[0], Terms.variantKey(flat)),
        key -> {
          remainders.add(flat);
          return remainders.size() - 1;
        });
  }

  private void unfold(Term remainder, Set<Automaton.Edge> edges, int depth) {
    if (depth > DEEPEST || ++unfoldings > MOST_UNFOLDINGS) {
      throw new NotRegular();
    }
    if (!Lists.isCons(remainder) || remainder.arg(0).is(RESULT, 1)) {
      edges.add(new Automaton.Accept(Lists.isCons(remainder) ? remainder.arg(0).arg(0) : Atom.NIL));
      return;
    }
    Term first = remainder.arg(0);
    Term rest = remainder.arg(1);
    if (!first.isCallable() || Footprints.cuts(first)) {
      throw new NotRegular();
    }
    if (first.is("\\+", 1)) {
      edges.add(new Automaton.Unless(state(Lists.of(List.of(first.arg(0)))), state(rest)));
    } else if (Lists.isCons(first)) {
      addTerminal(first, rest, edges);
    } else {
      Optional<Footprint> footprint = footprintAsTest(first, rest);
      if (footprint.isPresent()) {
        addTest(first, footprint.get(), rest, edges);
      } else {
        alternatives(first, rest).forEach(alternative -> unfold(alternative, edges, depth + 1));
      }
    }
  }

  /**
   * Wider tests have larger tables, so one of several chords is used only where unfolding fails.
   */
  private Optional<Footprint> footprintAsTest(Term body, Term rest) {
    if (body.is(",", 2) || (Footprints.isChoice(body) && !Footprints.isConditional(body.arg(0)))) {
      return Optional.empty();
    }
    return footprints
        .of(body, rest)
        .filter(
            footprint ->
                footprint.window() == 1
                    || (footprint.window() > 1
                        && footprint.window() <= ChordWindows.WIDEST
                        && !canUnfold(body)));
  }

  private boolean canUnfold(Term nonTerminal) {
    return footprints
        .rules(nonTerminal)
        .filter(
            rules ->
                rules.stream()
                    .noneMatch(rule -> rule.arg(0).is(",", 2) || Footprints.cuts(rule.arg(1))))
        .isPresent();
  }

  /** What may remain once the first part is replaced by its definition. */
  private List<Term> alternatives(Term first, Term rest) {
    if (first.equals(Atom.NIL)) {
      return List.of(rest);
    }
    if (first.is(",", 2)) {
      return List.of(Lists.of(Lists.conjuncts(first), rest));
    }
    if (first.is("{}", 1)) {
      return solutions(first.arg(0), rest);
    }
    if (Footprints.isChoice(first) && first.arg(0).is("->", 2) && first.arg(0).arg(0).is("{}", 1)) {
      List<Term> then =
          solutions(
              Struct.of("once", first.arg(0).arg(0).arg(0)), Lists.cons(first.arg(0).arg(1), rest));
      return then.isEmpty() ? List.of(Lists.cons(first.arg(1), rest)) : then;
    }
    if (Footprints.isChoice(first) && !Footprints.isConditional(first.arg(0))) {
      return List.of(Lists.cons(first.arg(0), rest), Lists.cons(first.arg(1), rest));
    }
    if (first instanceof Struct call && call.name().equals("call")) {
      return List.of(
          Lists.cons(
              Terms.extend(call.arg(0), call.args().subList(1, call.arity()).toArray(Term[]::new)),
              rest));
    }
    if (!canUnfold(first)) {
      throw new NotRegular();
    }
    return footprints.rules(first).orElseThrow().stream()
        .flatMap(rule -> Terms.unified(rule.arg(0), first, Lists.cons(rule.arg(1), rest)).stream())
        .toList();
  }

  private List<Term> solutions(Term goal, Term template) {
    if (!footprints.isPure(goal)) {
      throw new NotRegular();
    }
    List<Term> found = new ArrayList<>();
    for (Iterator<Term> answers = prolog.solve(template, goal);
        answers.hasNext();
        found.add(answers.next())) {
      if (found.size() == MOST_STATES) {
        throw new NotRegular();
      }
    }
    return found;
  }

  /** A terminal makes one test with all that follows it, up to the last mention of its chords. */
  private void addTerminal(Term terminals, Term following, Set<Automaton.Edge> edges) {
    List<Term> parts = new ArrayList<>();
    Lists.items(terminals).forEach(chord -> parts.add(Lists.of(List.of(chord))));
    Lists.items(following).forEach(part -> parts.addAll(Lists.conjuncts(part)));
    Set<Var> chords = new HashSet<>();
    int taken = 0;
    do {
      Term part = parts.get(taken++);
      if (Lists.isList(part)) {
        Lists.items(part).stream()
            .filter(Var.class::isInstance)
            .map(Var.class::cast)
            .forEach(chords::add);
      }
    } while (!Collections.disjoint(
        chords, Terms.variables(Lists.of(parts.subList(taken, parts.size())))));
    Term test = Lists.join(",", parts.subList(0, taken));
    Term rest = Lists.of(parts.subList(taken, parts.size()));
    addTest(
        test,
        footprints
            .of(test, rest)
            .filter(found -> found.window() <= ChordWindows.WIDEST && !Footprints.cuts(test))
            .orElseThrow(NotRegular::new),
        rest,
        edges);
  }

  private void addTest(Term test, Footprint footprint, Term rest, Set<Automaton.Edge> edges) {
    List<Var> shared =
        Terms.variables(test).stream().filter(Terms.occurrences(rest)::containsKey).toList();
    tabulator
        .tabulate(test, Lists.of(shared), footprint)
        .forEach(
            (values, table) ->
                edges.add(
                    new Automaton.Step(
                        table, state(Terms.substitute(rest, Tabulator.bindings(shared, values))))));
  }

  /** A loop that consumes nothing has no end under resolution either, which will say so. */
  private static void refuseEmptyLoops(List<List<Automaton.Edge>> states, int state, byte[] marks) {
    if (marks[state] == 1) {
      throw new NotRegular();
    }
    if (marks[state] == 0) {
      marks[state] = 1;
      for (Automaton.Edge edge : states.get(state)) {
        if (edge instanceof Automaton.Unless unless) {
          refuseEmptyLoops(states, unless.forbidden(), marks);
          refuseEmptyLoops(states, unless.target(), marks);
        } else if (edge instanceof Automaton.Step step && step.test().consumed == 0) {
          refuseEmptyLoops(states, step.target(), marks);
        }
      }
      marks[state] = 2;
    }
  }
}
