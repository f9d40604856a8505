package org.harmolog.prolog.term;

import org.jspecify.annotations.Nullable;

/** A name. */
public final class Atom extends Term {
  public static final Atom NIL = new Atom("[]");
  public static final Atom TRUE = new Atom("true");

  public final String name;

  public Atom(String name) {
    this.name = name.intern();
  }

  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Atom atom && name.equals(atom.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
