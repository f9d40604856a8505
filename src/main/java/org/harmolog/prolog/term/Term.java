package org.harmolog.prolog.term;

import java.util.List;
import java.util.stream.Stream;

/** A Prolog term. {@code toString} gives it as {@code writeq} would. */
public abstract sealed class Term permits Atom, Var, Int, BigInt, Real, Text, Struct {
  /** The term that this one stands for, following bound variables. */
  public final Term deref() {
    if (!(this instanceof Var variable) || variable.value == null) {
      return this;
    }
    Term value = variable.value;
    return value instanceof Var next && next.value != null ? follow(next) : value;
  }

  /** Chains are rare, and the loop is kept out of the code that is inlined everywhere. */
  private static Term follow(Var start) {
    Term term = start;
    while (term instanceof Var variable && variable.value != null) {
      term = variable.value;
    }
    return term;
  }

  /** Whether this is a compound, or for arity 0 an atom, of that name and arity. */
  public final boolean is(String name, int arity) {
    Term term = deref();
    return term instanceof Struct struct
        ? struct.args.length == arity && struct.name.equals(name)
        : arity == 0 && term instanceof Atom atom && atom.name.equals(name);
  }

  /** The argument at a zero-based index, with its bindings followed. */
  public final Term arg(int index) {
    return ((Struct) deref()).args[index].deref();
  }

  /** The arguments of a compound; none for any other term. */
  public final List<Term> args() {
    return deref() instanceof Struct struct
        ? Stream.of(struct.args).map(Term::deref).toList()
        : List.of();
  }

  public final boolean isNumber() {
    return this instanceof Int || this instanceof Real || this instanceof BigInt;
  }

  public final boolean isCallable() {
    return this instanceof Atom || this instanceof Struct;
  }

  @Override
  public final String toString() {
    return TermWriter.QUOTED.write(this);
  }
}
