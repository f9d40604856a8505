package org.harmolog.prolog.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.harmolog.prolog.syntax.Dcg;
import org.harmolog.prolog.term.Arithmetic;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/** The Java half of control, all-solutions and arithmetic. The rest is in {@code system.pl}. */
final class ControlBuiltins {
  private ControlBuiltins() {}

  static void install(NativeEngine engine) {
    engine.builtin("true", 0, (m, a) -> true);
    engine.builtin("fail", 0, (m, a) -> false);
    engine.builtin("false", 0, (m, a) -> false);
    engine.builtin(
        "throw",
        1,
        (m, a) -> {
          throw new PrologError(Expect.bound(a[0]));
        });
    engine.builtin(
        "$dcg_body",
        4,
        (m, a) ->
            m.unify(a[3], Dcg.body(Expect.bound(a[0]), listOrPartial(a[1]), listOrPartial(a[2]))));
    engine.builtin(
        "dcg_translate_rule", 2, (m, a) -> a[0].is("-->", 2) && m.unify(a[1], Dcg.rule(a[0])));
    installBags(engine);
    installArithmetic(engine);
  }

  private static Term listOrPartial(Term term) {
    if (!(term instanceof Var) && !term.equals(Atom.NIL) && !Lists.isCons(term)) {
      throw PrologError.type("list", term);
    }
    return term;
  }

  private static void installBags(NativeEngine engine) {
    engine.builtin(
        "$bag_open",
        1,
        (m, a) -> m.unify(a[0], Int.of(m.bags.size())) && m.bags.add(new ArrayList<>()));
    engine.builtin("$bag_add", 2, (m, a) -> bag(m, a[0]).add(Terms.copy(a[1], m::newVar)));
    engine.builtin(
        "$bag_close",
        3,
        (m, a) -> {
          Term answers = Lists.of(bag(m, a[0]), a[2]);
          // Any bags above this one were left open by an exception.
          m.bags.subList(Expect.count(a[0]), m.bags.size()).clear();
          return m.unify(a[1], answers);
        });
  }

  private static List<Term> bag(Machine machine, Term number) {
    if (Expect.count(number) >= machine.bags.size()) {
      throw PrologError.domain("open_bag", number);
    }
    return machine.bags.get(Expect.count(number));
  }

  private static void installArithmetic(NativeEngine engine) {
    engine.builtin("is", 2, (m, a) -> m.unify(a[0], Arithmetic.evaluate(a[1])));
    for (String name : ClauseCompiler.comparisons()) {
      int comparison = ClauseCompiler.comparison(name);
      engine.builtin(
          name,
          2,
          (m, a) ->
              ClauseCompiler.holds(
                  comparison,
                  Arithmetic.compare(Arithmetic.evaluate(a[0]), Arithmetic.evaluate(a[1]))));
    }
    engine.relation("$between", 3, ControlBuiltins::between);
  }

  private static Iterator<List<Term>> between(List<Term> args) {
    long low = Expect.integer(args.get(0));
    Term top = args.get(1);
    long high = top.is("inf", 0) || top.is("infinite", 0) ? Long.MAX_VALUE : Expect.integer(top);
    if (!(args.get(2) instanceof Var)) {
      long value = Expect.integer(args.get(2));
      return low <= value && value <= high ? List.of(args).iterator() : Collections.emptyIterator();
    }
    return LongStream.rangeClosed(low, high)
        .mapToObj(value -> List.of(args.get(0), top, Int.of(value)))
        .iterator();
  }
}
