package org.harmolog.prolog.builtin;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.harmolog.prolog.machine.Machine;
import org.harmolog.prolog.runtime.Environment;
import org.harmolog.prolog.term.Arithmetic;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Operators;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Text;
import org.harmolog.prolog.term.Var;

/**
 * Predicates on operators, flags, global variables, clocks, and terms that are changed in place.
 */
final class StateBuiltins {
  private static final int HIGHEST_PRIORITY = 1200;

  private StateBuiltins() {}

  static void install(BuiltinTable table) {
    Environment environment = table.environment;
    table.action("op", 3, (m, a) -> defineOperators(table, a));
    table.relation(
        "current_op",
        3,
        args ->
            environment.operators.all().stream()
                .map(
                    op ->
                        List.<Term>of(
                            Int.of(op.priority()), new Atom(op.type()), new Atom(op.name())))
                .iterator());
    table.action(
        "nb_setval",
        2,
        (m, a) -> {
          m.scratch.globals.remove(Expect.atom(a[0]));
          Term value = Terms.copy(a[1]);
          environment.globals.put(Expect.atom(a[0]), value);
          noteSetting(table, List.of(a[0].deref()), Struct.of("nb_setval", a[0].deref(), value));
        });
    table.builtin("nb_getval", 2, (m, a) -> m.unify(a[1], global(m, a[0])));
    table.relation(
        "$global_name",
        1,
        args ->
            environment.globals.keySet().stream()
                .sorted()
                .map(name -> List.<Term>of(new Atom(name)))
                .toList()
                .iterator());
    table.action(
        "$set_seed", 1, (m, a) -> environment.random.setSeed(Arithmetic.big(a[0]).longValue()));
    table.builtin("$inferences", 1, (m, a) -> m.unify(a[0], Int.of(m.inferences())));
    table.builtin(
        "$error_text", 2, (m, a) -> m.unify(a[1], new Text(new PrologError(a[0]).reason())));
    BuiltinTable library = table.replaceable();
    library.builtin(
        "get_time", 1, (m, a) -> m.unify(a[0], new Real(System.currentTimeMillis() / 1000.0)));
    library.action(
        "set_prolog_flag",
        2,
        (m, a) -> {
          setFlag(environment, Expect.atom(a[0]), Expect.bound(a[1]));
          Term goal = Terms.copy(Struct.of("set_prolog_flag", a[0], a[1]));
          noteSetting(table, List.of(new Atom("flag"), goal.arg(0)), goal);
        });
    library.relation(
        "current_prolog_flag",
        2,
        args ->
            flags(environment).entrySet().stream()
                .map(flag -> List.of(new Atom(flag.getKey()), flag.getValue()))
                .iterator());
    library.control("b_setval/2", "b_setval", 2, StateBuiltins::setBacktrackable);
    library.control("setarg/3", "setarg", 3, (m, a) -> setArgument(m, a, true));
    library.control("nb_setarg/3", "nb_setarg", 3, (m, a) -> setArgument(m, a, false));
  }

  /** Keeps the goal that sets something, which {@code subject} tells from all else that is set. */
  private static void noteSetting(BuiltinTable table, List<Term> subject, Term goal) {
    table.environment.settings.remove(subject);
    if (!table.database.loading) {
      table.environment.settings.put(subject, goal);
    }
  }

  private static void defineOperators(BuiltinTable table, Term[] args) {
    long priority = Expect.integer(args[0]);
    if (priority < 0 || priority > HIGHEST_PRIORITY) {
      throw PrologError.domain("operator_priority", args[0]);
    }
    for (Term name : Lists.isCons(args[2]) ? Lists.items(args[2]) : List.of(args[2])) {
      if (name.is(",", 0) || name.is("", 0)) {
        throw PrologError.permission("modify", "operator", name);
      }
      table.environment.operators.define(
          (int) priority, Expect.atom(args[1]), Expect.atom(Terms.unqualified(name)));
      Term goal = Terms.copy(Struct.of("op", args[0], args[1], name));
      noteSetting(table, List.of(goal.arg(1), goal.arg(2)), goal);
    }
  }

  private static Term global(Machine machine, Term name) {
    Term linked = machine.scratch.globals.get(Expect.atom(name));
    if (linked != null) {
      return linked;
    }
    Term value = machine.engine.environment.globals.get(Expect.atom(name));
    if (value == null) {
      throw new PrologError(
          Struct.of("error", Struct.of("existence_error", new Atom("variable"), name), new Var()));
    }
    return Terms.copy(value, machine::newVar);
  }

  private static boolean setBacktrackable(Machine machine, Term[] args) {
    String name = Expect.atom(args[0]);
    Term before = machine.scratch.globals.put(name, args[1]);
    machine.onUndo(() -> machine.scratch.globals.compute(name, (key, now) -> before));
    return true;
  }

  private static boolean setArgument(Machine machine, Term[] args, boolean undone) {
    if (!(Expect.bound(args[1]) instanceof Struct struct)) {
      throw PrologError.type("compound", args[1]);
    }
    int index = Expect.count(args[0]) - 1;
    if (index < 0 || index >= struct.arity()) {
      return false;
    }
    Term before = struct.args[index];
    struct.constant = false;
    struct.args[index] = undone ? args[2] : Terms.duplicate(args[2], Var::new);
    if (undone) {
      machine.onUndo(() -> struct.args[index] = before);
    }
    return true;
  }

  /** Flags other than {@code double_quotes} are kept, and change nothing. */
  private static void setFlag(Environment environment, String name, Term value) {
    if (name.equals("double_quotes")) {
      environment.operators.doubleQuotes =
          Stream.of(Operators.Quotes.values())
              .filter(quotes -> value.is(quotes.name().toLowerCase(Locale.ROOT), 0))
              .findFirst()
              .orElseThrow(() -> PrologError.domain("double_quotes", value));
    } else if ((name.equals("occurs_check") && !value.is("false", 0))
        || (name.equals("unknown") && !value.is("error", 0))) {
      throw PrologError.permission("modify", "flag", new Atom(name));
    } else {
      environment.flags.put(name, Terms.copy(value));
    }
  }

  private static Map<String, Term> flags(Environment environment) {
    Map<String, Term> flags = new TreeMap<>(environment.flags);
    flags.put(
        "double_quotes",
        new Atom(environment.operators.doubleQuotes.name().toLowerCase(Locale.ROOT)));
    flags.put("bounded", new Atom("false"));
    flags.put("max_integer", Int.of(Long.MAX_VALUE));
    flags.put("min_integer", Int.of(Long.MIN_VALUE));
    flags.put("occurs_check", new Atom("false"));
    flags.put("unknown", new Atom("error"));
    flags.put("dialect", new Atom("harmolog"));
    flags.putIfAbsent("argv", Atom.NIL);
    return flags;
  }
}
