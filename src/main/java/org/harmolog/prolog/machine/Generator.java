package org.harmolog.prolog.machine;

import org.harmolog.prolog.term.Term;

/** The solutions of a built-in predicate that may have several. */
public interface Generator {
  /** Makes the generator for a call, whose arguments have their bindings followed. */
  @FunctionalInterface
  interface Source {
    Generator start(Term[] args);
  }

  /**
   * Whether anything is left to try. It must not depend on bindings that were made since the call.
   */
  boolean hasNext();

  /** Tries the next, and tells whether it unified. */
  boolean next(Machine machine);
}
