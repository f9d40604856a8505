package org.harmolog.prolog.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.prolog.machine.ClauseCompiler;
import org.harmolog.prolog.machine.Machine;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.BigInt;
import org.harmolog.prolog.term.Bindings;
import org.harmolog.prolog.term.CycleGuard;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.StandardOrder;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/** Predicates that test, compare, take apart and sort terms. */
final class TermBuiltins {
  private TermBuiltins() {}

  static void install(BuiltinTable table) {
    table.builtin("var", 1, (m, a) -> a[0] instanceof Var);
    table.builtin("nonvar", 1, (m, a) -> !(a[0] instanceof Var));
    table.builtin("atom", 1, (m, a) -> a[0] instanceof Atom);
    table.builtin("number", 1, (m, a) -> a[0].isNumber());
    table.builtin("integer", 1, (m, a) -> a[0] instanceof Int || a[0] instanceof BigInt);
    table.builtin("float", 1, (m, a) -> a[0] instanceof Real);
    table.builtin("atomic", 1, (m, a) -> !(a[0] instanceof Var || a[0] instanceof Struct));
    table.builtin("compound", 1, (m, a) -> a[0] instanceof Struct);
    table.builtin("callable", 1, (m, a) -> a[0].isCallable());
    table.builtin("is_list", 1, (m, a) -> Lists.isList(a[0]));
    table.builtin("ground", 1, (m, a) -> Terms.isGround(a[0]));

    table.builtin("=", 2, (m, a) -> m.unify(a[0], a[1]));
    table.builtin("\\=", 2, TermBuiltins::differ);
    table.replaceable().builtin("unifiable", 3, TermBuiltins::unifiable);
    table
        .replaceable()
        .builtin("duplicate_term", 2, (m, a) -> m.unify(a[1], Terms.duplicate(a[0], m::newVar)));
    table.builtin(
        "unify_with_occurs_check", 2, (m, a) -> m.unify(a[0], a[1]) && !CycleGuard.isCyclic(a[0]));
    table.builtin("acyclic_term", 1, (m, a) -> !CycleGuard.isCyclic(a[0]));
    table.builtin("=@=", 2, (m, a) -> Terms.variantKey(a[0]).equals(Terms.variantKey(a[1])));
    Map.of("==", "=:=", "\\==", "=\\=", "@<", "<", "@>", ">", "@=<", "=<", "@>=", ">=")
        .forEach(
            (name, like) -> {
              int comparison = ClauseCompiler.comparison(like);
              table.builtin(
                  name,
                  2,
                  (m, a) -> ClauseCompiler.holds(comparison, StandardOrder.compare(a[0], a[1])));
            });
    table.builtin(
        "compare",
        3,
        (m, a) -> {
          int order = StandardOrder.compare(a[1], a[2]);
          return m.unify(
              a[0],
              new Atom(
                  switch (Integer.signum(order)) {
                    case -1 -> "<";
                    case 1 -> ">";
                    default -> "=";
                  }));
        });

    table.builtin("functor", 3, TermBuiltins::functor);
    table.builtin("=..", 2, TermBuiltins::univ);
    table.builtin("$arg", 3, TermBuiltins::arg);
    table.builtin("copy_term", 2, TermBuiltins::copy);
    table.builtin("term_variables", 2, (m, a) -> m.unify(a[1], Lists.of(Terms.variables(a[0]))));
    table.builtin(
        "$skip_list",
        3,
        (m, a) -> {
          long[] length = {0};
          Term tail = Lists.walk(a[1], item -> length[0]++);
          return m.unify(a[0], Int.of(length[0])) && m.unify(a[2], tail);
        });
    table.builtin(
        "$fresh_list",
        2,
        (m, a) ->
            m.unify(a[1], Lists.of(Stream.generate(m::newVar).limit(Expect.count(a[0])).toList())));
    table.builtin(
        "sort", 4, (m, a) -> m.unify(a[3], sorted(Expect.count(a[0]), Expect.atom(a[1]), a[2])));
    table.builtin("sort", 2, (m, a) -> m.unify(a[1], sorted(0, "@<", a[0])));
    table.builtin("msort", 2, (m, a) -> m.unify(a[1], sorted(0, "@=<", a[0])));
    table.builtin(
        "keysort",
        2,
        (m, a) -> {
          for (Term pair : Lists.items(a[0])) {
            if (!Expect.bound(pair).is("-", 2)) {
              throw PrologError.type("pair", pair);
            }
          }
          return m.unify(a[1], sorted(1, "@=<", a[0]));
        });
  }

  private static boolean functor(Machine m, Term[] a) {
    if (a[0] instanceof Struct struct) {
      return m.unify(a[1], new Atom(struct.name)) && m.unify(a[2], Int.of(struct.arity()));
    }
    if (!(a[0] instanceof Var)) {
      return m.unify(a[1], a[0]) && m.unify(a[2], Int.of(0));
    }
    return m.unify(
        a[0], compose(a[1], Stream.<Term>generate(m::newVar).limit(Expect.count(a[2])).toList()));
  }

  private static boolean univ(Machine m, Term[] a) {
    if (!(a[0] instanceof Var)) {
      return m.unify(
          a[1],
          Lists.cons(
              a[0] instanceof Struct struct ? new Atom(struct.name) : a[0], Lists.of(a[0].args())));
    }
    List<Term> parts = Lists.items(a[1]);
    if (parts.isEmpty()) {
      throw PrologError.domain("non_empty_list", a[1]);
    }
    return m.unify(a[0], compose(parts.get(0), parts.subList(1, parts.size())));
  }

  private static Term compose(Term name, List<Term> args) {
    if (Expect.bound(name) instanceof Struct) {
      throw PrologError.type("atomic", name);
    }
    return args.isEmpty() ? name : new Struct(Expect.atom(name), args.toArray(Term[]::new), false);
  }

  private static boolean arg(Machine machine, Term[] args) {
    if (!(Expect.bound(args[1]) instanceof Struct struct)) {
      throw PrologError.type("compound", args[1]).in(new Indicator("arg", 3));
    }
    long number = Expect.integer(args[0]);
    return number >= 1
        && number <= struct.arity()
        && machine.unify(args[2], struct.args[(int) number - 1]);
  }

  private static boolean copy(Machine machine, Term[] args) {
    if (machine.isCoroutining() && Terms.variables(args[0]).stream().anyMatch(Var::isWatched)) {
      machine.wake(Struct.of("$copy_waiting", args[0], args[1]));
      return true;
    }
    return machine.unify(args[1], Terms.copy(args[0], machine::newVar));
  }

  private static boolean differ(Machine machine, Term[] args) {
    if (args[0] instanceof Atom || args[0] instanceof Int) {
      if (!(args[1] instanceof Var)) {
        return !args[0].equals(args[1]);
      }
    }
    if (machine.isCoroutining()) {
      // A goal that the unification wakes may yet refuse it.
      machine.wake(Struct.of("\\+", Struct.of("=", args[0], args[1])));
      return true;
    }
    return !Bindings.unifiable(args[0], args[1]);
  }

  /** The bindings that would make two terms equal. */
  private static boolean unifiable(Machine machine, Term[] args) {
    Bindings scratch = Bindings.undoable();
    List<Term> equations = new ArrayList<>();
    try {
      if (!scratch.unify(args[0], args[1])) {
        return false;
      }
      for (Var variable : scratch.trailed()) {
        equations.add(0, Struct.of("=", variable, variable.deref()));
      }
    } finally {
      scratch.undoTo(0);
    }
    return machine.unify(args[2], Lists.of(equations));
  }

  /**
   * A stable sort on argument {@code key}, or on the whole term for 0. A strict order drops
   * duplicates.
   */
  private static Term sorted(int key, String order, Term list) {
    if (!Set.of("@<", "@=<", "@>", "@>=").contains(order)) {
      throw PrologError.domain("order", new Atom(order));
    }
    List<Term> items = Lists.items(list);
    for (Term item : items) {
      if (key > 0 && !(Expect.bound(item) instanceof Struct struct && struct.arity() >= key)) {
        throw PrologError.type("compound", item);
      }
    }
    Comparator<Term> ascending =
        key == 0
            ? StandardOrder::compare
            : (x, y) -> StandardOrder.compare(x.arg(key - 1), y.arg(key - 1));
    items.sort(order.contains("<") ? ascending : ascending.reversed());
    List<Term> kept = new ArrayList<>(items.size());
    for (Term item : items) {
      if (order.contains("=")
          || kept.isEmpty()
          || ascending.compare(kept.get(kept.size() - 1), item) != 0) {
        kept.add(item);
      }
    }
    return Lists.of(kept);
  }
}
