package org.harmolog.prolog;

import it.unibo.tuprolog.solve.library.Library;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.harmolog.prolog.runtime.Relation;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.tu.TuEngine;
import org.harmolog.prolog.tu.TuTerms;

/** Offers a Prolog system's predicates to a 2p-kt solver that somebody else has built. */
public final class TuLibrary {
  private TuLibrary() {}

  /**
   * A library whose primitives are answered by {@code prolog}. They therefore give its answers,
   * whatever the faults of the solver's own built-in predicates.
   */
  public static Library of(String alias, Prolog prolog, Collection<Indicator> predicates) {
    Map<Indicator, Relation> relations = new HashMap<>();
    for (Indicator predicate : predicates) {
      relations.put(
          predicate,
          args -> {
            Term goal = Struct.of(predicate.name(), args);
            return prolog.solve(goal, goal).stream().map(Term::args).iterator();
          });
    }
    return Library.of(alias, TuEngine.asPrimitives(relations, TuTerms::new));
  }
}
