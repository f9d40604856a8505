package org.harmolog.prolog.machine;

import org.harmolog.prolog.term.Term;

/** A predicate of the native engine that succeeds at most once. */
@FunctionalInterface
public interface Builtin {
  /** The arguments have their bindings followed. */
  boolean call(Machine machine, Term[] args);
}
