package org.harmolog.prolog.machine;

import java.util.IdentityHashMap;
import org.harmolog.prolog.term.Arithmetic;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Bindings;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/** An argument in a compiled clause, whose variables are slots of an array. */
@SuppressWarnings("ReferenceEquality") // Names are interned.
final class Operand {
  enum Kind {
    /** A variable that occurs nowhere else. */
    VOID,
    /** A variable's first occurrence, which fills its slot. */
    FIRST,
    LATER,
    CONSTANT,
    COMPOUND,
    /** A term too deep to recurse on. It is copied whole, and its parts are its variables. */
    DEEP
  }

  static final Operand VOID = new Operand(Kind.VOID, 0, Atom.NIL, "");

  final Kind kind;
  final int slot;
  final Term term;
  final String name;
  final Operand[] parts;

  private Operand(Kind kind, int slot, Term term, String name, Operand... parts) {
    this.kind = kind;
    this.slot = slot;
    this.term = term;
    this.name = name;
    this.parts = parts;
  }

  static Operand variable(int slot, boolean first) {
    return new Operand(first ? Kind.FIRST : Kind.LATER, slot, Atom.NIL, "");
  }

  static Operand constant(Term term) {
    return new Operand(Kind.CONSTANT, 0, term, "");
  }

  static Operand compound(String name, Operand[] parts) {
    return new Operand(Kind.COMPOUND, 0, Atom.NIL, name, parts);
  }

  static Operand deep(Term term, Operand[] variables) {
    return new Operand(Kind.DEEP, 0, term, "", variables);
  }

  /** Unifies with a term, building only those parts that the term lacks. */
  boolean unify(Term other, Term[] slots, Bindings bindings) {
    if (kind == Kind.FIRST) {
      slots[slot] = other;
      return true;
    }
    if (kind != Kind.COMPOUND) {
      return kind == Kind.VOID || bindings.unify(build(slots, bindings), other);
    }
    Term value = other.deref();
    if (value instanceof Struct struct) {
      Term[] args = struct.args;
      if (struct.name != name || args.length != parts.length) {
        return false;
      }
      for (int i = 0; i < args.length; i++) {
        Operand part = parts[i];
        if (part.kind == Kind.FIRST) {
          slots[part.slot] = args[i];
        } else if (part.kind != Kind.VOID && !part.unify(args[i], slots, bindings)) {
          return false;
        }
      }
      return true;
    }
    if (value instanceof Var variable) {
      bindings.bind(variable, buildCompound(slots, bindings));
      return true;
    }
    return false;
  }

  Term build(Term[] slots, Bindings bindings) {
    if (kind == Kind.LATER) {
      return slots[slot];
    }
    if (kind == Kind.FIRST) {
      Var fresh = bindings.newVar();
      slots[slot] = fresh;
      return fresh;
    }
    return kind == Kind.CONSTANT ? term : buildOther(slots, bindings);
  }

  private Term buildOther(Term[] slots, Bindings bindings) {
    if (kind == Kind.COMPOUND) {
      return buildCompound(slots, bindings);
    }
    if (kind == Kind.VOID) {
      return bindings.newVar();
    }
    IdentityHashMap<Var, Term> values = new IdentityHashMap<>();
    return Terms.replace(
        term,
        variable ->
            values.computeIfAbsent(variable, next -> parts[values.size()].build(slots, bindings)));
  }

  private Struct buildCompound(Term[] slots, Bindings bindings) {
    if (parts.length == 2) {
      return new Struct(
          name,
          new Term[] {parts[0].build(slots, bindings), parts[1].build(slots, bindings)},
          false);
    }
    Term[] args = new Term[parts.length];
    for (int i = 0; i < args.length; i++) {
      args[i] = parts[i].build(slots, bindings);
    }
    return new Struct(name, args, false);
  }

  /** The value as an arithmetic expression, without building the expression. */
  Term evaluate(Term[] slots, Bindings bindings) {
    if (kind == Kind.COMPOUND && parts.length <= 2 && name != Struct.CONS) {
      Term first = parts[0].evaluate(slots, bindings);
      return parts.length == 1
          ? Arithmetic.apply(name, first)
          : Arithmetic.apply(name, first, parts[1].evaluate(slots, bindings));
    }
    Term value = build(slots, bindings).deref();
    return value instanceof Int ? value : Arithmetic.evaluate(value);
  }
}
