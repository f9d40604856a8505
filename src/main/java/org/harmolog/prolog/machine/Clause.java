package org.harmolog.prolog.machine;

import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.jspecify.annotations.Nullable;

/** A clause of the native engine. It is compiled when it is first tried. */
public final class Clause {
  /** How a clause came to be here. What a directive asserts counts as loaded. */
  enum Origin {
    LOADED,
    ASSERTA,
    ASSERTZ
  }

  public final Term head;
  public final Term body;

  /** What the first argument must be: see {@link #keyOf}. Null matches anything. */
  final @Nullable Object key;

  /** The generation in which the clause was retracted. A call that began earlier still sees it. */
  long erased = Long.MAX_VALUE;

  Origin origin = Origin.LOADED;

  private final Linker linker;
  private ClauseCompiler.@Nullable Code code;

  /** The clause must be a private copy. */
  Clause(Term clause, Linker linker) {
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

  Term term() {
    return body.equals(Atom.TRUE) && !head.is(":-", 2) ? head : Struct.checked(":-", head, body);
  }

  ClauseCompiler.Code code() {
    ClauseCompiler.Code compiled = code;
    if (compiled == null) {
      compiled = ClauseCompiler.clause(head, body, linker);
      code = compiled;
    }
    return compiled;
  }

  /** The key of any argument of the head. */
  @Nullable Object keyAt(int argument) {
    return argument == 0 ? key : keyOf(head.arg(argument));
  }

  /** Whether terms with these keys may unify. */
  @SuppressWarnings("ReferenceEquality") // Names are interned.
  static boolean mayMatch(@Nullable Object key, @Nullable Object own) {
    return own == key
        || own == null
        || key == null
        || (!(key instanceof String) && key.equals(own));
  }
}
