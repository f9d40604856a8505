package org.harmolog.steering;

import java.util.HashSet;
import java.util.Set;
import org.harmolog.pattern.compile.Automaton;
import org.harmolog.pattern.table.AnswerTable;

/**
 * What the rest of a sequence must be for a match that has begun to succeed: any one of some ways,
 * each a set of needs that must all be met. It is carried forward one change at a time, as a
 * temporal formula is progressed (Bacchus and Kabanza, 2000).
 */
record Obligation(Set<Set<Obligation.Need>> ways) {
  static final Obligation MET = new Obligation(Set.of(Set.of()));
  static final Obligation FAILED = new Obligation(Set.of());

  /** One thing that must hold of what follows. */
  sealed interface Need {}

  /** After so many more changes, the automaton accepts from this state. */
  record Accepts(int state, int after) implements Need {}

  /** This other obligation is not met. */
  record Denies(Obligation denied) implements Need {}

  static Obligation of(Need need) {
    return new Obligation(Set.of(Set.of(need)));
  }

  Obligation or(Obligation other) {
    if (equals(MET) || other.equals(FAILED)) {
      return this;
    }
    if (other.equals(MET) || equals(FAILED)) {
      return other;
    }
    Set<Set<Need>> all = new HashSet<>(ways);
    all.addAll(other.ways);
    return new Obligation(all);
  }

  Obligation and(Obligation other) {
    Set<Set<Need>> all = new HashSet<>();
    for (Set<Need> own : ways) {
      for (Set<Need> theirs : other.ways) {
        Set<Need> both = new HashSet<>(own);
        both.addAll(theirs);
        all.add(both);
      }
    }
    return new Obligation(all);
  }

  Obligation negated() {
    if (equals(MET) || equals(FAILED)) {
      return equals(MET) ? FAILED : MET;
    }
    return of(new Denies(this));
  }

  /**
   * What is left after the first change of a window. An empty window is the end, and settles it.
   */
  Obligation after(Automaton automaton, int[] window) {
    Obligation left = FAILED;
    for (Set<Need> way : ways) {
      Obligation own = MET;
      for (Need need : way) {
        own = own.and(after(need, automaton, window));
      }
      left = left.or(own);
    }
    return left;
  }

  private static Obligation after(Need need, Automaton automaton, int[] window) {
    if (need instanceof Denies denial) {
      return denial.denied.after(automaton, window).negated();
    }
    Accepts accepts = (Accepts) need;
    return accepts.after == 0
        ? from(accepts.state, automaton, window)
        : of(new Accepts(accepts.state, accepts.after - 1));
  }

  /** The same for a match that is in a state at the start of the window. */
  static Obligation from(int state, Automaton automaton, int[] window) {
    Obligation left = FAILED;
    for (Automaton.Edge edge : automaton.states().get(state)) {
      left = left.or(along(edge, automaton, window));
    }
    return left;
  }

  private static Obligation along(Automaton.Edge edge, Automaton automaton, int[] window) {
    if (edge instanceof Automaton.Unless unless) {
      return from(unless.forbidden(), automaton, window)
          .negated()
          .and(from(unless.target(), automaton, window));
    }
    if (!(edge instanceof Automaton.Step step)) {
      return MET;
    }
    AnswerTable test = step.test();
    if (!test.passes(test.windows.at(window, 0))) {
      return FAILED;
    }
    if (test.consumed == 0) {
      return from(step.target(), automaton, window);
    }
    return isFinal(step.target(), automaton)
        ? MET
        : of(new Accepts(step.target(), test.consumed - 1));
  }

  private static boolean isFinal(int state, Automaton automaton) {
    return automaton.states().get(state).stream()
        .anyMatch(edge -> !(edge instanceof Automaton.Step) && !(edge instanceof Automaton.Unless));
  }
}
