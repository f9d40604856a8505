package org.harmolog.prolog.machine;

import java.util.function.Function;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.jspecify.annotations.Nullable;

/** A clause of the native engine. It is compiled when it is first tried. */
public final class Clause {
  public final Term head;
  public final Term body;

  /** What the first argument must be: see {@link #keyOf}. Null matches anything. */
  final @Nullable Object key;

  /** The generation in which the clause was retracted. A call that began earlier still sees it. */
  long erased = Long.MAX_VALUE;

  private final Function<Indicator, Procedure> linker;
  private ClauseCompiler.@Nullable Code code;

  /** The clause must be a private copy. */
  Clause(Term clause, Function<Indicator, Procedure> linker) {
    this.head = Terms.headOf(clause);
    this.body = clause.is(":-", 2) ? clause.arg(1) : Atom.TRUE;
    this.key = head instanceof Struct ? keyOf(head.arg(0)) : null;
    this.linker = linker;
  }

  /** A term's interned name, or the number that it is, or null for a variable. */
  public static @Nullable Object keyOf(Term term) {
    if (term instanceof Struct struct) {
      return struct.name;
    }
    if (term instanceof Atom atom) {
      return atom.name;
    }
    return term instanceof Var ? null : term;
  }

  ClauseCompiler.Code code() {
    ClauseCompiler.Code compiled = code;
    if (compiled == null) {
      compiled = ClauseCompiler.clause(head, body, linker);
      code = compiled;
    }
    return compiled;
  }
}
