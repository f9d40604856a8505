package org.harmolog.prolog.builtin;

import java.util.ArrayList;
import java.util.List;
import org.harmolog.prolog.machine.ClauseCompiler;
import org.harmolog.prolog.machine.Generator;
import org.harmolog.prolog.machine.Machine;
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

  static void install(BuiltinTable table) {
    table.builtin("true", 0, (m, a) -> true);
    table.builtin("fail", 0, (m, a) -> false);
    table.builtin("false", 0, (m, a) -> false);
    table.builtin(
        "throw",
        1,
        (m, a) -> {
          throw new PrologError(Expect.bound(a[0]));
        });
    table.builtin(
        "$dcg_body",
        4,
        (m, a) ->
            m.unify(a[3], Dcg.body(Expect.bound(a[0]), listOrPartial(a[1]), listOrPartial(a[2]))));
    table.builtin(
        "dcg_translate_rule", 2, (m, a) -> a[0].is("-->", 2) && m.unify(a[1], Dcg.rule(a[0])));
    installBags(table);
    installCells(table);
    installMachineControl(table);
    installArithmetic(table);
  }

  private static Term listOrPartial(Term term) {
    if (!(term instanceof Var) && !term.equals(Atom.NIL) && !Lists.isCons(term)) {
      throw PrologError.type("list", term);
    }
    return term;
  }

  private static void installBags(BuiltinTable table) {
    table.builtin(
        "$bag_open",
        1,
        (m, a) ->
            m.unify(a[0], Int.of(m.scratch.bags.size())) && m.scratch.bags.add(new ArrayList<>()));
    table.builtin("$bag_add", 2, (m, a) -> bag(m, a[0]).add(Terms.copy(a[1], m::newVar)));
    table.builtin(
        "$bag_close",
        3,
        (m, a) -> {
          Term answers = Lists.of(bag(m, a[0]), a[2]);
          // Any bags above this one were left open by an exception.
          m.scratch.bags.subList(Expect.count(a[0]), m.scratch.bags.size()).clear();
          return m.unify(a[1], answers);
        });
  }

  private static List<Term> bag(Machine machine, Term number) {
    if (Expect.count(number) >= machine.scratch.bags.size()) {
      throw PrologError.domain("open_bag", number);
    }
    return machine.scratch.bags.get(Expect.count(number));
  }

  private static void installArithmetic(BuiltinTable table) {
    table.builtin("is", 2, (m, a) -> m.unify(a[0], Arithmetic.evaluate(a[1])));
    for (String name : ClauseCompiler.comparisons()) {
      int comparison = ClauseCompiler.comparison(name);
      table.builtin(
          name,
          2,
          (m, a) ->
              ClauseCompiler.holds(
                  comparison,
                  Arithmetic.compare(Arithmetic.evaluate(a[0]), Arithmetic.evaluate(a[1]))));
    }
    table.generator("$between", 3, Between::new);
    table.replaceable().generator("between", 3, Between::new);
  }

  /** A cell holds a term across backtracking, until the query ends. */
  private static void installCells(BuiltinTable table) {
    table.builtin(
        "$cell",
        2,
        (m, a) ->
            m.unify(a[1], Int.of(m.scratch.cells.size())) && m.scratch.cells.add(Terms.copy(a[0])));
    table.builtin(
        "$cell_get",
        2,
        (m, a) -> m.unify(a[1], Terms.copy(m.scratch.cells.get(cell(m, a[0])), m::newVar)));
    table.action("$cell_set", 2, (m, a) -> m.scratch.cells.set(cell(m, a[0]), Terms.copy(a[1])));
  }

  private static int cell(Machine machine, Term number) {
    if (Expect.count(number) >= machine.scratch.cells.size()) {
      throw PrologError.domain("cell", number);
    }
    return Expect.count(number);
  }

  private static void installMachineControl(BuiltinTable table) {
    table.control(
        "dif/2, freeze/2 and when/2",
        "$suspend",
        2,
        (m, a) -> {
          if (a[0] instanceof Var variable) {
            m.suspend(variable, a[1]);
          }
          return a[0] instanceof Var;
        });
    table.builtin(
        "$suspended",
        2,
        (m, a) ->
            m.unify(
                a[1], a[0] instanceof Var variable ? Lists.of(m.waitingOn(variable)) : Atom.NIL));
    table.control(
        "setup_call_cleanup/3",
        "$cleanup",
        2,
        (m, a) -> m.unify(a[1], Int.of(m.pushCleanup(a[0]))));
    table.control(
        "setup_call_cleanup/3",
        "$deterministic",
        2,
        (m, a) -> m.unify(a[1], new Atom(String.valueOf(m.dropIfNewest(Expect.count(a[0]))))));
    table.control("proofs", "$height", 1, (m, a) -> m.unify(a[0], Int.of(m.height())));
    table.control(
        "proofs",
        "$cut_to",
        1,
        (m, a) -> {
          m.cutTo(Expect.count(a[0]));
          return true;
        });
  }

  /** The whole numbers of a range, or only the one that is given. */
  private static final class Between implements Generator {
    private final Term number;
    private long next;
    private long last;

    Between(Term[] args) {
      number = args[2];
      next = Expect.integer(args[0]);
      last =
          args[1].is("inf", 0) || args[1].is("infinite", 0)
              ? Long.MAX_VALUE
              : Expect.integer(args[1]);
      if (!(number instanceof Var)) {
        next = Math.max(next, Expect.integer(number));
        last = Math.min(last, Expect.integer(number));
      }
    }

    @Override
    public boolean hasNext() {
      return next <= last;
    }

    @Override
    public boolean next(Machine machine) {
      Term value = Int.of(next);
      if (next++ == Long.MAX_VALUE) {
        next = 1;
        last = 0;
      }
      return machine.unify(number, value);
    }
  }
}
