package org.harmolog.prolog.term;

import java.util.ArrayDeque;
import java.util.Deque;

/** The standard order of terms: variables, numbers, strings, atoms, compounds. */
@SuppressWarnings("ReferenceEquality") // A term is equal to itself, which spares the walk.
public final class StandardOrder {
  private StandardOrder() {}

  public static int compare(Term left, Term right) {
    Deque<Term> open = null;
    Term a = left;
    Term b = right;
    for (long steps = 1; ; steps++) {
      a = a.deref();
      b = b.deref();
      int order = a == b ? 0 : compareTops(a, b);
      if (order != 0) {
        return order;
      }
      if (steps % CycleGuard.PATIENCE == 0) {
        CycleGuard.check(left, steps == CycleGuard.PATIENCE);
      }
      if (a != b && a instanceof Struct x && b instanceof Struct y) {
        for (int i = x.args.length - 1; i > 0; i--) {
          open = open == null ? new ArrayDeque<>() : open;
          open.push(y.args[i]);
          open.push(x.args[i]);
        }
        a = x.args[0];
        b = y.args[0];
      } else if (open == null || open.isEmpty()) {
        return 0;
      } else {
        a = open.pop();
        b = open.pop();
      }
    }
  }

  private static int compareTops(Term a, Term b) {
    if (a instanceof Atom x && b instanceof Atom y) {
      return x.name.compareTo(y.name);
    }
    if (a instanceof Struct x && b instanceof Struct y) {
      return x.args.length != y.args.length
          ? x.args.length - y.args.length
          : x.name.compareTo(y.name);
    }
    if (a instanceof Var x && b instanceof Var y) {
      return Long.compare(x.birth, y.birth);
    }
    if (a.isNumber() && b.isNumber()) {
      int order = Arithmetic.compare(a, b);
      return order != 0 ? order : Boolean.compare(b instanceof Real, a instanceof Real);
    }
    if (a instanceof Text x && b instanceof Text y) {
      return x.value.compareTo(y.value);
    }
    return rank(a) - rank(b);
  }

  private static int rank(Term term) {
    if (term instanceof Var) {
      return 0;
    }
    if (term.isNumber()) {
      return 1;
    }
    if (term instanceof Struct) {
      return 4;
    }
    return term instanceof Atom ? 3 : 2;
  }
}
