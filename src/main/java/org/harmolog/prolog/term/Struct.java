package org.harmolog.prolog.term;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compound term. Two are equal when they are identical in the sense of {@code ==}. */
public final class Struct extends Term {
  public static final String CONS = "[|]";

  private static final int HASH_DEPTH = 12;

  public final String name;
  public final Term[] args;

  /** True only if no variable, bound or not, is inside. Such a term is shared and never copied. */
  public boolean constant;

  /** The name must be interned. */
  public Struct(String name, Term[] args, boolean constant) {
    this.name = name;
    this.args = args;
    this.constant = constant;
  }

  public static Struct of(String name, Term... args) {
    return checked(name.intern(), args);
  }

  /** A compound, or an atom if there are no arguments. */
  public static Term of(String name, List<Term> args) {
    return args.isEmpty() ? new Atom(name) : of(name, args.toArray(Term[]::new));
  }

  /** For an interned name: works out whether the term is constant. */
  public static Struct checked(String name, Term... args) {
    boolean constant = true;
    for (Term arg : args) {
      constant &= arg instanceof Struct struct ? struct.constant : !(arg instanceof Var);
    }
    return new Struct(name, args, constant);
  }

  public String name() {
    return name;
  }

  public int arity() {
    return args.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Struct struct && StandardOrder.compare(this, struct) == 0;
  }

  @Override
  public int hashCode() {
    return hash(HASH_DEPTH);
  }

  private int hash(int depth) {
    int hash = name.hashCode();
    for (int i = 0; depth > 0 && i < args.length; i++) {
      Term arg = args[i].deref();
      hash = 1021 * hash + (arg instanceof Struct struct ? struct.hash(depth - 1) : arg.hashCode());
    }
    return hash;
  }
}
