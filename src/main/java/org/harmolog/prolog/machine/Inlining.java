package org.harmolog.prolog.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.CycleGuard;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/**
 * Rewrites calls of the commonest meta-predicates as control constructs, so that their goals are
 * compiled with the clause.
 */
final class Inlining {
  private static final Atom FAIL = new Atom("fail");
  private static final int DEEPEST = 32;

  private Inlining() {}

  static Term of(Term body) {
    return body(body, 0);
  }

  private static Term body(Term body, int depth) {
    if (depth == DEEPEST || !body.is(",", 2)) {
      return depth == DEEPEST ? body : goal(Terms.unqualified(body), depth + 1);
    }
    List<Term> goals = Lists.conjuncts(body);
    goals.replaceAll(goal -> body(goal, depth));
    return Lists.join(",", goals);
  }

  private static Term goal(Term goal, int depth) {
    if (!(goal instanceof Struct call)) {
      return goal;
    }
    if (ClauseCompiler.isControl(call.name, call.arity())) {
      return call.arity() == 1
          ? not(body(call.arg(0), depth))
          : Struct.checked(call.name, body(call.arg(0), depth), body(call.arg(1), depth));
    }
    if ((call.is("once", 1) || call.is("ignore", 1)) && isGoal(call.arg(0))) {
      return Struct.checked(
          ";",
          Struct.checked("->", body(call.arg(0), depth), Atom.TRUE),
          call.is("once", 1) ? FAIL : Atom.TRUE);
    }
    if (call.is("forall", 2) && isGoal(call.arg(0)) && isGoal(call.arg(1))) {
      return not(and(body(call.arg(0), depth), not(body(call.arg(1), depth))));
    }
    if (call.is("findall", 3) && isGoal(call.arg(1))) {
      Var bag = new Var();
      Term collect =
          not(
              and(
                  body(call.arg(1), depth),
                  and(Struct.checked("$bag_add", bag, call.arg(0)), FAIL)));
      return and(
          Struct.checked("$bag_open", bag),
          and(collect, Struct.checked("$bag_close", bag, call.arg(2), Atom.NIL)));
    }
    return call;
  }

  /** Any other must be refused only when it is called. */
  private static boolean isGoal(Term body) {
    Deque<Term> open = new ArrayDeque<>(List.of(body));
    for (CycleGuard guard = new CycleGuard(body); !open.isEmpty(); guard.step()) {
      Term goal = open.pop();
      if (goal instanceof Struct call && ClauseCompiler.isControl(call.name, call.arity())) {
        open.addAll(call.args());
      } else if (!goal.isCallable()) {
        return false;
      }
    }
    return true;
  }

  private static Term not(Term goal) {
    return Struct.checked("\\+", goal);
  }

  private static Term and(Term first, Term second) {
    return Struct.checked(",", first, second);
  }
}
