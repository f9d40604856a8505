package org.harmolog.prolog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.harmolog.error.ErrorKind;
import org.harmolog.prolog.limit.PrologException;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Term;

/**
 * The state of {@code :- if}, {@code :- elif}, {@code :- else} and {@code :- endif} in one text.
 */
final class Conditions {
  private enum Branch {
    TAKEN,
    NOT_YET,
    OVER
  }

  private final Deque<Branch> open = new ArrayDeque<>();
  private final Predicate<Term> holds;

  Conditions(Predicate<Term> holds) {
    this.holds = holds;
  }

  /** Whether a sentence is to be loaded. Those that steer the conditions are not. */
  boolean admit(Term sentence) {
    Term goal = Directives.isDirective(sentence) ? sentence.arg(0) : Atom.TRUE;
    if (goal.is("if", 1)) {
      open.push(isLoading() ? tested(goal) : Branch.OVER);
    } else if (goal.is("elif", 1) || goal.is("else", 0) || goal.is("endif", 0)) {
      if (open.isEmpty()) {
        throw new PrologException(ErrorKind.PROLOG, null, "no :- if comes before this");
      }
      Branch last = open.pop();
      if (!goal.is("endif", 0)) {
        open.push(last == Branch.NOT_YET ? tested(goal) : Branch.OVER);
      }
    } else {
      return isLoading();
    }
    return false;
  }

  private Branch tested(Term goal) {
    return goal instanceof Atom || holds.test(goal.arg(0)) ? Branch.TAKEN : Branch.NOT_YET;
  }

  private boolean isLoading() {
    return open.isEmpty() || open.peek() == Branch.TAKEN;
  }

  boolean areClosed() {
    return open.isEmpty();
  }
}
