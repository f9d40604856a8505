package org.harmolog.prolog.runtime;

import java.util.Iterator;
import java.util.List;
import org.harmolog.prolog.term.Term;

/** A predicate that is written in Java, in a form that every engine can run. */
@FunctionalInterface
public interface Relation {
  /**
   * Rows of argument values, which the engine unifies with the call in turn. A row that does not
   * fit is passed over, so a relation need only narrow its rows where that saves time. It may leave
   * out the last arguments, which then stay as they are.
   *
   * @param args the call's arguments, with bindings followed
   */
  Iterator<List<Term>> rows(List<Term> args);
}
