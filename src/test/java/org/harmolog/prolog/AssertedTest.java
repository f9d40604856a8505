package org.harmolog.prolog;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssertedTest {
  private static Prolog consulted(String text) {
    Prolog prolog = new Prolog();
    prolog.consult("mine.pl", text, Layer.USER, warning -> {});
    return prolog;
  }

  private static boolean holds(Prolog prolog, String goal) {
    return prolog.holds(prolog.read("goal", goal).term());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      :- dynamic p/1. p(1). # assertz(p(2)), asserta(p(0)), asserta(p(a)) # # findall(X, p(X), [a,0,1,2])
      :- dynamic p/1. p(1). p(1). p(2). # retract(p(1)) # # findall(X, p(X), [1,2])
      :- dynamic p/1. p(X) :- X = 1. # retract((p(_) :- _)) # # \\+ p(_)
      :- dynamic p/1. p(1). # retract(p(1)), assertz(p(2)) # :- dynamic p/1. p(1). p(3). # findall(X, p(X), [3,2])
      :- assertz(p(1)). # assertz(p(2)) # # findall(X, p(X), [1,2])
      q. # assertz(p(1)), assertz(r(1)) # p(2). # findall(X, p(X), [2]), r(1)
      q. # assertz((p(X) :- X > 1)) # # p(2), \\+ p(1)
      q. # dynamic(p/1) # # \\+ p(_)
      p(1). # dynamic(p/1), assertz(p(2)) # # findall(X, p(X), [1,2])
      :- dynamic p/1. p(1). # abolish(p/1) # # catch((p(_), fail), error(existence_error(_, _), _), true)
      :- nb_setval(a, 1). # nb_setval(b, 2), nb_setval(b, 3) # :- nb_setval(a, 5). # nb_getval(a, 5), nb_getval(b, 3)
      q. # op(700, xfx, to), op(200, xfy, to) # # current_op(200, xfy, to)
      q. # set_prolog_flag(double_quotes, atom) # # atom("a")
      q. # recordz(k, v), flag(f, _, 7) # # recorded(k, v), flag(f, 7, 7)
      """)
  void aFreshSystemTakesOverWhatGoalsDid(String text, String goal, String edited, String outcome) {
    Prolog prolog = consulted(text);
    assertTrue(prolog.asserted().isEmpty());
    assertTrue(holds(prolog, goal));
    for (int generation = 0; generation < 2; generation++) {
      Asserted asserted = prolog.asserted();
      prolog = consulted(edited == null ? text : edited);
      prolog.restore(asserted);
      assertTrue(holds(prolog, outcome));
    }
  }

  @Test
  void aSnapshotStaysAsItWasAndIsNotMadeTwice() {
    Prolog prolog = consulted("");
    prolog.solve(Atom.TRUE, TermReader.parse("assertz(p(1))"), Engine.TUPROLOG).next();
    Asserted before = prolog.asserted();
    assertSame(before.predicates.get(0), prolog.asserted().predicates.get(0));
    holds(prolog, "retract(p(1)), assertz(p(2))");
    Prolog fresh = consulted("");
    fresh.restore(before);
    assertTrue(holds(fresh, "findall(X, p(X), [1])"));
  }

  @Test
  void aSnapshotKeepsNoSystemAlive() {
    Prolog prolog = consulted("q(1).");
    holds(prolog, "assertz((p(X, f(_)) :- q(X), G = q(_), G)), p(_, _), nb_setval(v, g(_))");
    Asserted asserted = prolog.asserted();
    WeakReference<Object> database = new WeakReference<>(prolog.engine.database);
    WeakReference<Object> called =
        new WeakReference<>(prolog.engine.database.visible(new Indicator("q", 1)));
    prolog = consulted("q(2).");
    System.gc();
    assertNull(database.get());
    assertNull(called.get());
    prolog.restore(asserted);
    assertTrue(holds(prolog, "p(2, _)"));
  }
}
