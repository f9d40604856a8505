package org.harmolog.prolog.term;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Walks over whole terms. */
public final class Terms {
  private static final int SHALLOW = 6;

  private Terms() {}

  /** A compound that is being rebuilt. */
  private static final class Building {
    final Struct source;
    final Term[] args;
    final @Nullable Building parent;
    int done;

    Building(Struct source, @Nullable Building parent) {
      this.source = source;
      this.args = new Term[source.args.length];
      this.parent = parent;
    }
  }

  /** A copy with fresh variables and no bindings left to follow. */
  public static Term copy(Term term) {
    return copy(term, Var::new);
  }

  public static Term copy(Term term, Supplier<Var> fresh) {
    Term root = term.deref();
    if (root instanceof Struct struct ? struct.constant : !(root instanceof Var)) {
      return root;
    }
    Term ground = groundCopy(root, SHALLOW);
    if (ground != null) {
      return ground;
    }
    IdentityHashMap<Var, Term> renamed = new IdentityHashMap<>(4);
    return replace(root, variable -> renamed.computeIfAbsent(variable, old -> fresh.get()));
  }

  /** The term with the variables in {@code bindings} replaced. */
  public static Term substitute(Term term, Map<Var, Term> bindings) {
    return replace(term, variable -> bindings.getOrDefault(variable, variable));
  }

  /**
   * A ground term that is equal for two terms just when they differ only in their variables' names.
   */
  public static Term variantKey(Term term) {
    IdentityHashMap<Var, Term> numbers = new IdentityHashMap<>();
    return replace(
        term,
        variable ->
            numbers.computeIfAbsent(variable, fresh -> Struct.of("$V", Int.of(numbers.size()))));
  }

  /** Rebuilds a term, asking for each unbound variable from left to right. */
  public static Term replace(Term term, Function<Var, Term> replacement) {
    CycleGuard guard = new CycleGuard(term);
    Building building = null;
    Term next = term;
    while (true) {
      guard.step();
      Term done = next.deref();
      if (done instanceof Struct struct && !struct.constant) {
        building = new Building(struct, building);
        next = struct.args[0];
        continue;
      }
      if (done instanceof Var variable) {
        done = replacement.apply(variable);
      }
      while (true) {
        if (building == null) {
          return done;
        }
        building.args[building.done++] = done;
        if (building.done < building.args.length) {
          next = building.source.args[building.done];
          break;
        }
        done = Struct.checked(building.source.name, building.args);
        building = building.parent;
      }
    }
  }

  /** Visits a term and everything in it, from left to right. */
  public static void forEachSubterm(Term term, Consumer<Term> visitor) {
    walk(term, true, visitor);
  }

  /** How often each unbound variable occurs, in the order of first occurrence. */
  public static Map<Var, Integer> occurrences(Term term) {
    Map<Var, Integer> counts = new LinkedHashMap<>();
    walk(
        term,
        false,
        next -> {
          if (next instanceof Var variable) {
            counts.merge(variable, 1, Integer::sum);
          }
        });
    return counts;
  }

  public static List<Var> variables(Term term) {
    return List.copyOf(occurrences(term).keySet());
  }

  public static boolean isGround(Term term) {
    return occurrences(term).isEmpty();
  }

  /** The goal with more arguments at its end, as {@code call/N} builds it. */
  public static Term extend(Term goal, Term... extra) {
    Term callable = Expect.callable(unqualified(goal));
    if (callable instanceof Struct struct) {
      Term[] args = Arrays.copyOf(struct.args, struct.args.length + extra.length);
      System.arraycopy(extra, 0, args, struct.args.length, extra.length);
      return new Struct(struct.name, args, false);
    }
    return extra.length == 0 ? callable : new Struct(((Atom) callable).name, extra, false);
  }

  /** The most general bindings that make two terms equal, applied to {@code template}. */
  public static Optional<Term> unified(Term left, Term right, Term template) {
    Term all = copy(Struct.of("unify", left, right, template));
    return new Bindings().unify(all.arg(0), all.arg(1))
        ? Optional.of(copy(all.arg(2)))
        : Optional.empty();
  }

  private static void walk(Term term, boolean intoConstants, Consumer<Term> visitor) {
    Deque<Term> open = new ArrayDeque<>();
    open.push(term);
    CycleGuard guard = new CycleGuard(term);
    while (!open.isEmpty()) {
      guard.step();
      Term next = open.pop().deref();
      visitor.accept(next);
      if (next instanceof Struct struct && (intoConstants || !struct.constant)) {
        for (int i = struct.args.length - 1; i >= 0; i--) {
          open.push(struct.args[i]);
        }
      }
    }
  }

  /** The head of a clause, or the fact itself. It must be callable. */
  public static Term headOf(Term clause) {
    return Expect.callable(clause.is(":-", 2) ? clause.arg(0) : clause);
  }

  /** The quick way for the commonest terms. Null if there is a variable, or the term is deeper. */
  private static @Nullable Term groundCopy(Term term, int depth) {
    if (!(term instanceof Struct struct) || struct.constant) {
      return term instanceof Var ? null : term;
    }
    if (depth == 0) {
      return null;
    }
    Term[] args = new Term[struct.args.length];
    for (int i = 0; i < args.length; i++) {
      Term arg = groundCopy(struct.args[i].deref(), depth - 1);
      if (arg == null) {
        return null;
      }
      args[i] = arg;
    }
    return new Struct(struct.name, args, true);
  }

  /**
   * A copy that shares nothing, not even its constant parts, so that it may be changed in place.
   */
  public static Term duplicate(Term term, Supplier<Var> fresh) {
    IdentityHashMap<Var, Term> renamed = new IdentityHashMap<>();
    Term[] root = {term};
    Deque<Term[]> open = new ArrayDeque<>();
    CycleGuard guard = new CycleGuard(term);
    for (open.push(root); !open.isEmpty(); guard.step()) {
      Term[] args = open.pop();
      for (int i = 0; i < args.length; i++) {
        args[i] = args[i].deref();
        if (args[i] instanceof Struct struct) {
          Struct copy = new Struct(struct.name, struct.args.clone(), false);
          args[i] = copy;
          open.push(copy.args);
        } else if (args[i] instanceof Var variable) {
          args[i] = renamed.computeIfAbsent(variable, old -> fresh.get());
        }
      }
    }
    return root[0];
  }

  /** A goal, a head or a clause without the module before it. All modules are one. */
  public static Term unqualified(Term term) {
    Term bare = term.deref();
    while (bare.is(":", 2) && bare.arg(0) instanceof Atom) {
      bare = bare.arg(1);
    }
    boolean qualifiedHead = (bare.is(":-", 2) || bare.is("-->", 2)) && bare.arg(0).is(":", 2);
    return qualifiedHead
        ? Struct.checked(((Struct) bare).name, unqualified(bare.arg(0)), bare.arg(1))
        : bare;
  }
}
