package org.harmolog.prolog.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Unification, and the trail that undoes it. */
@SuppressWarnings("ReferenceEquality") // Names are interned.
public class Bindings {
  protected Var[] trail = new Var[32];
  protected int trailTop;

  /** The birth of the next variable. */
  protected long clock;

  /** Variables born since the newest choice point vanish with it, and need no trail entry. */
  protected long newestChoice;

  /** Goals that must run before the next step, since their variables have been bound. */
  protected @Nullable List<Term> woken;

  /** The goals of each watched variable, the newest first. */
  private final Map<Var, Term> waiting = new HashMap<>(0);

  /** What must be undone besides bindings, the newest first. */
  private @Nullable Undo undo;

  private Term[] open = new Term[16];

  /** An action that is due once backtracking has unbound its marker. */
  private record Undo(Var marker, Runnable action, @Nullable Undo earlier) {}

  public final Var newVar() {
    Var variable = new Var(clock);
    clock += Var.STEP;
    return variable;
  }

  public final void bind(Var variable, Term value) {
    assign(variable, value);
    if (variable.isWatched()) {
      waitingOn(variable).forEach(this::wake);
    }
  }

  private void assign(Var variable, Term value) {
    variable.value = value;
    if (variable.birth < newestChoice) {
      if (trailTop == trail.length) {
        makeRoomOnTrail();
      }
      trail[trailTop++] = variable;
    }
  }

  /** Has a goal run before the next step. */
  public final void wake(Term goal) {
    if (woken == null) {
      woken = new ArrayList<>();
    }
    woken.add(goal);
  }

  /** Has a goal run when a variable is bound, also to another on which goals wait. */
  protected final void watch(Var variable, Term goal) {
    Var watched = new Var(variable.birth | 1);
    waiting.put(watched, Lists.cons(goal, waiting.getOrDefault(variable, Atom.NIL)));
    onUndo(() -> waiting.remove(watched));
    assign(variable, watched);
  }

  /** The goals that wait on a variable, in the order in which they began to. */
  public final List<Term> waitingOn(Var variable) {
    List<Term> goals = Lists.items(waiting.getOrDefault(variable, Atom.NIL));
    Collections.reverse(goals);
    return goals;
  }

  /** Has an action run when backtracking passes this point. */
  public final void onUndo(Runnable action) {
    if (newestChoice != Long.MIN_VALUE) {
      Var marker = new Var(Long.MIN_VALUE);
      assign(marker, Atom.TRUE);
      undo = new Undo(marker, action, undo);
    }
  }

  public void makeRoomOnTrail() {
    trail = Arrays.copyOf(trail, 2 * trail.length);
  }

  public final void undoTo(int mark) {
    while (trailTop > mark) {
      trail[--trailTop].value = null;
    }
    while (undo != null && undo.marker.value == null) {
      undo.action.run();
      undo = undo.earlier;
    }
  }

  public final boolean unify(Term left, Term right) {
    Term a = left.deref();
    Term b = right.deref();
    if (a instanceof Struct x && b instanceof Struct y) {
      return x == y || unifyArguments(x, y);
    }
    return unifySimple(a, b);
  }

  private boolean unifySimple(Term a, Term b) {
    if (a == b) {
      return true;
    }
    if (a instanceof Var x) {
      // The younger variable points to the older, so that chains stay short and off the trail.
      // A watched one stays, though, since its goals wait on it.
      if (b instanceof Var y && !y.isWatched() && (y.birth > x.birth || x.isWatched())) {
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

  /** Most compounds differ, or are settled, in their own arguments. */
  private boolean unifyArguments(Struct x, Struct y) {
    Term[] left = x.args;
    Term[] right = y.args;
    if (x.name != y.name || left.length != right.length) {
      return false;
    }
    for (int i = 0; i < left.length; i++) {
      Term a = left[i].deref();
      Term b = right[i].deref();
      if (a != b
          && !((a instanceof Struct p && b instanceof Struct q)
              ? unifyCompounds(p, q)
              : unifySimple(a, b))) {
        return false;
      }
    }
    return true;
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
