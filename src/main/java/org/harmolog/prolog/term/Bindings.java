package org.harmolog.prolog.term;

import java.util.Arrays;
import java.util.List;

/** Unification, and the trail that undoes it. */
@SuppressWarnings("ReferenceEquality") // Names are interned.
public class Bindings {
  protected Var[] trail = new Var[32];
  protected int trailTop;

  /** The birth of the next variable. */
  protected long clock;

  /** Variables born since the newest choice point vanish with it, and need no trail entry. */
  protected long newestChoice;

  private Term[] open = new Term[16];

  public final Var newVar() {
    return new Var(clock++);
  }

  public final void bind(Var variable, Term value) {
    variable.value = value;
    if (variable.birth < newestChoice) {
      if (trailTop == trail.length) {
        makeRoomOnTrail();
      }
      trail[trailTop++] = variable;
    }
  }

  public void makeRoomOnTrail() {
    trail = Arrays.copyOf(trail, 2 * trail.length);
  }

  public final void undoTo(int mark) {
    while (trailTop > mark) {
      trail[--trailTop].value = null;
    }
  }

  public final boolean unify(Term left, Term right) {
    Term a = left.deref();
    Term b = right.deref();
    if (a instanceof Struct x && b instanceof Struct y) {
      return x == y || unifyCompounds(x, y);
    }
    return unifySimple(a, b);
  }

  private boolean unifySimple(Term a, Term b) {
    if (a == b) {
      return true;
    }
    if (a instanceof Var x) {
      // The younger variable points to the older, so that chains stay short and off the trail.
      if (b instanceof Var y && y.birth > x.birth) {
        bind(y, x);
      } else {
        bind(x, b);
      }
      return true;
    }
    if (b instanceof Var y) {
      bind(y, a);
      return true;
    }
    if (a instanceof Atom x) {
      return b instanceof Atom y && x.name == y.name;
    }
    return !(a instanceof Struct) && a.equals(b);
  }

  private boolean unifyCompounds(Struct left, Struct right) {
    int top = 0;
    Struct x = left;
    Struct y = right;
    for (long steps = 1; ; steps++) {
      if (x.name != y.name || x.args.length != y.args.length) {
        return false;
      }
      if (steps % CycleGuard.PATIENCE == 0) {
        CycleGuard.check(left, steps == CycleGuard.PATIENCE);
      }
      // From the right, so that a list's head is taken up before its tail and the stack stays low.
      for (int i = x.args.length - 1; i >= 0; i--) {
        Term a = x.args[i].deref();
        Term b = y.args[i].deref();
        if (a != b && a instanceof Struct && b instanceof Struct) {
          if (top == open.length) {
            open = Arrays.copyOf(open, 2 * top);
          }
          open[top++] = a;
          open[top++] = b;
        } else if (!unifySimple(a, b)) {
          return false;
        }
      }
      if (top == 0) {
        return true;
      }
      y = (Struct) open[--top];
      x = (Struct) open[--top];
    }
  }

  /** Whether two terms unify, leaving them as they were. */
  public static boolean unifiable(Term left, Term right) {
    Bindings scratch = undoable();
    try {
      return scratch.unify(left, right);
    } finally {
      scratch.undoTo(0);
    }
  }

  /** Bindings that trail every variable, so that all of them can be undone. */
  public static Bindings undoable() {
    Bindings bindings = new Bindings();
    bindings.newestChoice = Long.MAX_VALUE;
    return bindings;
  }

  /** The variables whose bindings can be undone, in the order in which they were bound. */
  public List<Var> trailed() {
    return List.of(Arrays.copyOf(trail, trailTop));
  }

  /** How many bindings the trail has room for, which shows how far it has ever grown. */
  public int trailCapacity() {
    return trail.length;
  }
}
