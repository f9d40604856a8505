package org.harmolog.prolog.machine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.BigInt;
import org.harmolog.prolog.term.Bindings;
import org.harmolog.prolog.term.CycleGuard;
import org.harmolog.prolog.term.Expect;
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

  static void install(NativeEngine engine) {
    engine.builtin("var", 1, (m, a) -> a[0] instanceof Var);
    engine.builtin("nonvar", 1, (m, a) -> !(a[0] instanceof Var));
    engine.builtin("atom", 1, (m, a) -> a[0] instanceof Atom);
    engine.builtin("number", 1, (m, a) -> a[0].isNumber());
    engine.builtin("integer", 1, (m, a) -> a[0] instanceof Int || a[0] instanceof BigInt);
    engine.builtin("float", 1, (m, a) -> a[0] instanceof Real);
    engine.builtin("atomic", 1, (m, a) -> a[0] instanceof Atom || a[0].isNumber());
    engine.builtin("compound", 1, (m, a) -> a[0] instanceof Struct);
    engine.builtin("callable", 1, (m, a) -> a[0].isCallable());
    engine.builtin("is_list", 1, (m, a) -> Lists.isList(a[0]));
    engine.builtin("ground", 1, (m, a) -> Terms.isGround(a[0]));

    engine.builtin("=", 2, (m, a) -> m.unify(a[0], a[1]));
    engine.builtin("\\=", 2, (m, a) -> !Bindings.unifiable(a[0], a[1]));
    engine.builtin(
        "unify_with_occurs_check", 2, (m, a) -> m.unify(a[0], a[1]) && !CycleGuard.isCyclic(a[0]));
    engine.builtin("acyclic_term", 1, (m, a) -> !CycleGuard.isCyclic(a[0]));
    engine.builtin("=@=", 2, (m, a) -> Terms.variantKey(a[0]).equals(Terms.variantKey(a[1])));
    Map.of("==", "=:=", "\\==", "=\\=", "@<", "<", "@>", ">", "@=<", "=<", "@>=", ">=")
        .forEach(
            (name, like) -> {
              int comparison = ClauseCompiler.comparison(like);
              engine.builtin(
                  name,
                  2,
                  (m, a) -> ClauseCompiler.holds(comparison, StandardOrder.compare(a[0], a[1])));
            });
    engine.builtin(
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

    engine.builtin("functor", 3, TermBuiltins::functor);
    engine.builtin("=..", 2, TermBuiltins::univ);
    engine.relation("arg", 3, TermBuiltins::arg);
    engine.builtin("copy_term", 2, (m, a) -> m.unify(a[1], Terms.copy(a[0], m::newVar)));
    engine.builtin("term_variables", 2, (m, a) -> m.unify(a[1], Lists.of(Terms.variables(a[0]))));
    engine.builtin(
        "$skip_list",
        3,
        (m, a) -> {
          long[] length = {0};
          Term tail = Lists.walk(a[1], item -> length[0]++);
          return m.unify(a[0], Int.of(length[0])) && m.unify(a[2], tail);
        });
    engine.builtin(
        "$fresh_list",
        2,
        (m, a) ->
            m.unify(a[1], Lists.of(Stream.generate(m::newVar).limit(Expect.count(a[0])).toList())));
    engine.builtin(
        "sort", 4, (m, a) -> m.unify(a[3], sorted(Expect.count(a[0]), Expect.atom(a[1]), a[2])));
    engine.builtin("sort", 2, (m, a) -> m.unify(a[1], sorted(0, "@<", a[0])));
    engine.builtin("msort", 2, (m, a) -> m.unify(a[1], sorted(0, "@=<", a[0])));
    engine.builtin(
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
    return args.isEmpty() ? name : Struct.of(Expect.atom(name), args);
  }

  private static Iterator<List<Term>> arg(List<Term> args) {
    if (!(Expect.bound(args.get(1)) instanceof Struct struct)) {
      throw PrologError.type("compound", args.get(1));
    }
    boolean any = args.get(0) instanceof Var;
    long first = any ? 1 : Math.max(1, Expect.integer(args.get(0)));
    long last = any ? struct.arity() : Math.min(struct.arity(), Expect.integer(args.get(0)));
    return LongStream.rangeClosed(first, last)
        .mapToObj(n -> List.of(Int.of(n), struct, struct.args[(int) n - 1]))
        .iterator();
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
