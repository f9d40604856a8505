package org.harmolog.prolog.term;

/** The name and arity of a predicate. */
public record Indicator(String name, int arity) {
  /** The predicate that a goal calls. */
  public static Indicator of(Term goal) {
    Term term = Expect.callable(goal);
    return term instanceof Struct struct
        ? new Indicator(struct.name, struct.args.length)
        : new Indicator(((Atom) term).name, 0);
  }

  /** The predicate that a non-terminal becomes. */
  public static Indicator ofNonTerminal(Term nonTerminal) {
    Indicator plain = of(nonTerminal);
    return new Indicator(plain.name, plain.arity + 2);
  }

  /** Reads {@code name/2} or {@code name//0}. */
  public static Indicator parse(Term term) {
    if (!term.is("/", 2) && !term.is("//", 2)) {
      throw PrologError.type("predicate_indicator", Expect.bound(term));
    }
    return new Indicator(
        Expect.atom(term.arg(0)), Expect.count(term.arg(1)) + (term.is("//", 2) ? 2 : 0));
  }

  public Term toTerm() {
    return Struct.of("/", new Atom(name), Int.of(arity));
  }

  @Override
  public String toString() {
    return toTerm().toString();
  }
}
