package org.harmolog.prolog.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.prolog.limit.Watchdog;

/**
 * Ends a walk over a cyclic term, which {@code X = f(X)} makes. The check is paid for only by walks
 * that have grown very long.
 */
public final class CycleGuard {
  static final int PATIENCE = 1 << 21;

  private final Term root;
  private long steps;

  public CycleGuard(Term root) {
    this.root = root;
  }

  public void step() {
    if (++steps % PATIENCE == 0) {
      check(root, steps == PATIENCE);
    }
  }

  /** Terms that share subterms can be exponentially large, so a long walk also heeds the limits. */
  static void check(Term term, boolean forCycles) {
    Watchdog.checkCurrent();
    if (forCycles && isCyclic(term)) {
      throw PrologError.cyclic();
    }
  }

  /** A cycle must pass through a bound variable, so only those are marked. */
  public static boolean isCyclic(Term root) {
    IdentityHashMap<Var, Boolean> onPath = new IdentityHashMap<>();
    Deque<Object> open = new ArrayDeque<>(List.of(root));
    for (long visits = 1; !open.isEmpty(); visits++) {
      if (visits % PATIENCE == 0) {
        Watchdog.checkCurrent();
      }
      Object next = open.pop();
      if (next instanceof Leave leave) {
        onPath.put(leave.variable(), false);
      } else if (next instanceof Struct struct && !struct.constant) {
        Stream.of(struct.args).forEach(open::push);
      } else if (next instanceof Var variable && variable.value != null) {
        Boolean state = onPath.putIfAbsent(variable, true);
        if (state == null) {
          open.push(new Leave(variable));
          open.push(variable.value);
        } else if (state) {
          return true;
        }
      }
    }
    return false;
  }

  private record Leave(Var variable) {}
}
