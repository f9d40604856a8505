package org.harmolog.mln;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A ground formula, with the evidence worked into it. */
sealed interface Proposition {
  /** What the evidence has settled. */
  enum Constant implements Proposition {
    FALSE,
    TRUE
  }

  /** A variable has a value. */
  record Is(int variable, int value) implements Proposition {}

  record Not(Proposition body) implements Proposition {}

  record Binary(Formula.Connective connective, Proposition left, Proposition right)
      implements Proposition {}

  static Proposition of(boolean truth) {
    return truth ? Constant.TRUE : Constant.FALSE;
  }

  static Proposition not(Proposition body) {
    if (body instanceof Constant) {
      return of(body == Constant.FALSE);
    }
    return body instanceof Not not ? not.body : new Not(body);
  }

  static Proposition join(Formula.Connective connective, Proposition left, Proposition right) {
    if (left instanceof Constant) {
      boolean truth = left == Constant.TRUE;
      return depending(right, connective.holds(truth, false), connective.holds(truth, true));
    }
    if (right instanceof Constant) {
      boolean truth = right == Constant.TRUE;
      return depending(left, connective.holds(false, truth), connective.holds(true, truth));
    }
    return new Binary(connective, left, right);
  }

  private static Proposition depending(Proposition on, boolean ifFalse, boolean ifTrue) {
    if (ifFalse == ifTrue) {
      return of(ifTrue);
    }
    return ifTrue ? on : not(on);
  }

  default boolean holds(int[] world) {
    if (this instanceof Is is) {
      return world[is.variable] == is.value;
    } else if (this instanceof Binary binary) {
      return binary.connective.holds(binary.left.holds(world), binary.right.holds(world));
    }
    return this instanceof Not not ? !not.body.holds(world) : this == Constant.TRUE;
  }

  default void forEachAtom(Consumer<Is> visitor) {
    if (this instanceof Is is) {
      visitor.accept(is);
    } else if (this instanceof Binary binary) {
      binary.left.forEachAtom(visitor);
      binary.right.forEachAtom(visitor);
    } else if (this instanceof Not not) {
      not.body.forEachAtom(visitor);
    }
  }

  /** The variables of some propositions, ascending. */
  static int[] variables(List<Proposition> propositions) {
    int[] ascending = {};
    for (Proposition proposition : propositions) {
      ascending = withVariablesOf(proposition, ascending);
    }
    return ascending;
  }

  private static int[] withVariablesOf(Proposition proposition, int[] ascending) {
    if (proposition instanceof Binary binary) {
      return withVariablesOf(binary.right, withVariablesOf(binary.left, ascending));
    }
    if (proposition instanceof Not not) {
      return withVariablesOf(not.body, ascending);
    }
    if (proposition instanceof Is is && Arrays.binarySearch(ascending, is.variable) < 0) {
      int place = ~Arrays.binarySearch(ascending, is.variable);
      int[] more = Arrays.copyOf(ascending, ascending.length + 1);
      System.arraycopy(ascending, place, more, place + 1, ascending.length - place);
      more[place] = is.variable;
      return more;
    }
    return ascending;
  }
}
