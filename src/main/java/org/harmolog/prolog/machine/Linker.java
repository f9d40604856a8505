package org.harmolog.prolog.machine;

import org.harmolog.prolog.term.Indicator;

/** What the clauses of one layer of the program are compiled against. */
interface Linker {
  Procedure link(Indicator predicate);

  /**
   * Whether each run of a clause must build its own terms, since {@code setarg/3} may change them.
   */
  default boolean copiesConstants() {
    return false;
  }
}
