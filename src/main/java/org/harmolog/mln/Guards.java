package org.harmolog.mln;

import java.util.function.Predicate;

/** Finds the evidence without which a formula says nothing. */
public final class Guards {
  private Guards() {}

  /**
   * Whether a grounding is settled, and breaks no hard formula, when some of its atoms are false.
   */
  public static boolean settle(WeightedFormula formula, Predicate<Formula.Atom> guards) {
    Proposition rest = without(guards, formula.formula());
    return rest == Proposition.Constant.TRUE
        || (rest == Proposition.Constant.FALSE && !formula.isHard());
  }

  private static Proposition without(Predicate<Formula.Atom> guards, Formula part) {
    if (part instanceof Formula.Not not) {
      return Proposition.not(without(guards, not.body()));
    }
    if (part instanceof Formula.Binary binary) {
      return Proposition.join(
          binary.connective(), without(guards, binary.left()), without(guards, binary.right()));
    }
    return part instanceof Formula.Atom atom && guards.test(atom)
        ? Proposition.Constant.FALSE
        : new Proposition.Is(0, 0);
  }
}
