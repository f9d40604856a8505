package org.harmolog.steering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.pattern.compile.Automaton;
import org.harmolog.pattern.table.ChordWindows;

/**
 * Follows one rule along a sequence of changes, and scores each match as soon as it is certain. It
 * is a deterministic machine whose states are made when they are first reached.
 */
final class Monitor {
  /**
   * What is known after some changes.
   *
   * @param open how many matches that have begun are waiting on each obligation
   * @param unread the last changes, which a test cannot judge until it sees what follows
   * @param starts whether a match may begin at the first of those
   * @param found whether a rule that counts only one match has had it
   */
  private record State(
      Map<Obligation, Integer> open, List<Integer> unread, boolean starts, boolean found) {}

  /** The next state, and what the matches that were completed add to the score. */
  record Step(int state, double score) {}

  static final int START = 0;

  private static final Step[] UNTRIED = new Step[0];
  private static final State DONE = new State(Map.of(), List.of(), false, true);

  private final UserRule rule;
  private final Automaton automaton;
  private final int width;

  /** For each run, the first symbol that no test can tell from its own. */
  private final int[] symbols;

  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();

  /** By state and symbol, the steps that have been taken. */
  private final List<Step[]> steps = new ArrayList<>();

  /** For each run, its place among the distinct {@link #symbols}. */
  private final int[] columns;

  private final int columnCount;
  private final Map<Integer, Double> ends = new HashMap<>();

  Monitor(UserRule rule, Automaton automaton, int[] symbolOfRun) {
    this.rule = rule;
    this.automaton = automaton;
    List<ChordWindows> views =
        automaton.states().stream()
            .flatMap(List::stream)
            .flatMap(
                edge ->
                    edge instanceof Automaton.Step step
                        ? Stream.of(step.test().windows)
                        : Stream.empty())
            .distinct()
            .toList();
    width = views.stream().mapToInt(view -> view.width).max().orElse(1);
    Map<List<Integer>, Integer> firsts = new HashMap<>();
    symbols =
        IntStream.of(symbolOfRun)
            .map(
                symbol ->
                    firsts.computeIfAbsent(
                        views.stream().map(view -> view.look(symbol)).toList(), look -> symbol))
            .toArray();
    Map<Integer, Integer> places = new HashMap<>();
    columns =
        IntStream.of(symbols)
            .map(symbol -> places.computeIfAbsent(symbol, fresh -> places.size()))
            .toArray();
    columnCount = places.size();
    number(new State(Map.of(), List.of(), true, false));
  }

  boolean matchesNothing() {
    return Obligation.from(0, automaton, new int[0]).equals(Obligation.MET);
  }

  /** A number that two runs share if this rule cannot tell them apart. */
  int look(int run) {
    return symbols[run];
  }

  private int number(State state) {
    return numbers.computeIfAbsent(
        state,
        fresh -> {
          states.add(state);
          steps.add(UNTRIED);
          return states.size() - 1;
        });
  }

  Step step(int state, int run) {
    if (steps.get(state).length == 0) {
      steps.set(state, new Step[columnCount]);
    }
    Step[] row = steps.get(state);
    if (row[columns[run]] == null) {
      row[columns[run]] = take(states.get(state), symbols[run]);
    }
    return row[columns[run]];
  }

  private Step take(State state, int symbol) {
    if (state.found) {
      return new Step(number(DONE), 0);
    }
    List<Integer> unread = Stream.concat(state.unread.stream(), Stream.of(symbol)).toList();
    State longer = new State(state.open, unread, state.starts, false);
    return unread.size() < width ? new Step(number(longer), 0) : read(longer);
  }

  /** Reads the first of the unread changes, or the end if there are none. */
  private Step read(State state) {
    int[] window = state.unread.stream().mapToInt(Integer::intValue).toArray();
    Map<Obligation, Integer> open = new HashMap<>();
    state.open.forEach(
        (obligation, count) ->
            open.merge(obligation.after(automaton, window), count, Integer::sum));
    if (state.starts && window.length > 0) {
      open.merge(Obligation.from(0, automaton, window), 1, Integer::sum);
    }
    open.remove(Obligation.FAILED);
    int matches = Objects.requireNonNullElse(open.remove(Obligation.MET), 0);
    boolean counts = rule.force() == UserRule.Force.EACH;
    if (matches > 0 && !counts) {
      return new Step(number(DONE), rule.score(matches));
    }
    Map<Obligation, Integer> kept =
        counts || open.size() == 0
            ? open
            : Map.of(open.keySet().stream().reduce(Obligation.FAILED, Obligation::or), 1);
    return new Step(
        number(new State(kept, state.unread.stream().skip(1).toList(), !rule.fromStart(), false)),
        matches > 0 ? rule.score(matches) : 0);
  }

  /** What is added to the score if the sequence ends in a state. */
  double end(int number) {
    Double known = ends.get(number);
    if (known == null) {
      known = ending(number);
      ends.put(number, known);
    }
    return known;
  }

  private double ending(int number) {
    State state = states.get(number);
    if (state.found) {
      return 0;
    }
    Step step = read(state);
    if (!state.unread.isEmpty()) {
      return step.score + end(step.state);
    }
    return states.get(step.state).found ? step.score : step.score + rule.score(0);
  }

  /**
   * What the rule's tests say of a run. One that reads several changes says how the run looks to
   * it.
   */
  List<Integer> verdicts(int run) {
    int[] alone = {symbols[run]};
    return automaton.states().stream()
        .flatMap(List::stream)
        .flatMap(
            edge -> edge instanceof Automaton.Step step ? Stream.of(step.test()) : Stream.empty())
        .map(
            test ->
                test.windows.width > 1
                    ? test.windows.look(alone[0])
                    : Boolean.compare(test.passes(test.windows.at(alone, 0)), false))
        .toList();
  }
}
