package org.harmolog.prolog.term;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  /** Reads {@code name/2} or {@code name//0}, with or without a module. */
  public static Indicator parse(Term written) {
    Term term = Terms.unqualified(written);
    if (!term.is("/", 2) && !term.is("//", 2)) {
      throw PrologError.type("predicate_indicator", Expect.bound(term));
    }
    return new Indicator(
        Expect.atom(term.arg(0)), Expect.count(term.arg(1)) + (term.is("//", 2) ? 2 : 0));
  }

  /**
   * The items of a declaration, which is one, a conjunction or a list. Options after {@code as} are
   * dropped.
   */
  public static List<Term> declared(Term declaration) {
    Term items = declaration.is("as", 2) ? declaration.arg(0) : declaration;
    return (Lists.isList(items) ? Lists.items(items) : Lists.conjuncts(items))
        .stream().map(item -> Terms.unqualified(item.is("as", 2) ? item.arg(0) : item)).toList();
  }

  /**
   * The predicate of an item that is an indicator, or a head with modes, such as {@code path(_,
   * min)}.
   */
  public static Indicator ofDeclared(Term item) {
    return item.is("/", 2) || item.is("//", 2) ? parse(item) : of(item);
  }

  // A record's own methods are linked on first use, which costs a start some 30 ms.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Indicator indicator
        && arity == indicator.arity
        && name.equals(indicator.name);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + arity;
  }

  /** A goal of this predicate with a new variable for each argument. */
  public Term mostGeneral() {
    return Struct.of(name, Stream.<Term>generate(Var::new).limit(arity).toList());
  }

  public Term toTerm() {
    return Struct.of("/", new Atom(name), Int.of(arity));
  }

  @Override
  public String toString() {
    return toTerm().toString();
  }
}
