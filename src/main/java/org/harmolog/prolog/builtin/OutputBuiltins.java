package org.harmolog.prolog.builtin;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.harmolog.prolog.machine.Machine;
import org.harmolog.prolog.runtime.Environment;
import org.harmolog.prolog.term.Arithmetic;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Operators;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.prolog.term.Text;
import org.harmolog.prolog.term.Var;

/**
 * Predicates that write. The streams are {@code user_output} and {@code user_error}, and no
 * predicate opens another.
 */
final class OutputBuiltins {
  private static final Atom CURRENT = new Atom("current_output");

  private OutputBuiltins() {}

  static void install(BuiltinTable table) {
    Environment environment = table.environment;
    writer(table, "nl", 0, a -> "\n");
    writer(table, "write", 1, a -> environment.writer(false).write(a[0]));
    writer(table, "writeln", 1, a -> environment.writer(false).write(a[0]) + "\n");
    writer(table, "writeq", 1, a -> environment.writer(true).write(a[0]));
    writer(table, "print", 1, a -> environment.printer().write(a[0]));
    writer(table, "write_canonical", 1, a -> canonical(a[0]));
    writer(table, "put_char", 1, a -> Character.toString(Expect.character(a[0])));
    writer(
        table,
        "tab",
        1,
        a ->
            " "
                .repeat(
                    Expect.count(Arithmetic.apply("max", Int.of(0), Arithmetic.evaluate(a[0])))));
    writer(
        table.replaceable(),
        "write_term",
        2,
        a -> withOptions(environment, Lists.items(a[1])).write(a[0]));
    writer(
        table.replaceable(),
        "portray_clause",
        1,
        a -> new ClauseLayout(environment.writer(true), a[0]).toString());
    table.builtin("format", 1, (m, a) -> format(m, CURRENT, a[0], Atom.NIL));
    table.builtin("format", 2, (m, a) -> format(m, CURRENT, a[0], a[1]));
    table.builtin("format", 3, (m, a) -> format(m, a[0], a[1], a[2]));
    table.builtin("$capture_begin", 0, (m, a) -> m.scratch.captures.add(new StringBuilder()));
    table.builtin(
        "$capture_end",
        1,
        (m, a) ->
            !m.scratch.captures.isEmpty()
                && send(
                    m, a[0], m.scratch.captures.remove(m.scratch.captures.size() - 1).toString()));
  }

  static String canonical(Term term) {
    return new TermWriter(Operators.none(), true, false, part -> Optional.empty())
        .withoutNumberVars()
        .namingVariablesOf(term)
        .write(term);
  }

  /** Enters the predicate, and the same with a stream before its arguments. */
  private static void writer(
      BuiltinTable table, String name, int arity, Function<Term[], String> text) {
    table.builtin(name, arity, (m, a) -> send(m, CURRENT, text.apply(a)));
    table
        .replaceable()
        .builtin(
            name,
            arity + 1,
            (m, a) -> send(m, a[0], text.apply(Arrays.copyOfRange(a, 1, a.length))));
  }

  private static TermWriter withOptions(Environment environment, List<Term> options) {
    Predicate<String> isSet = name -> options.contains(Struct.of(name, Atom.TRUE));
    TermWriter writer =
        new TermWriter(
            isSet.test("ignore_ops") ? Operators.none() : environment.operators,
            isSet.test("quoted"),
            false,
            term -> Optional.empty());
    Map<Term, String> names = new HashMap<>();
    for (Term option : options) {
      if (option.is("variable_names", 1)) {
        Lists.items(option.arg(0)).stream()
            .filter(pair -> pair.is("=", 2) && pair.arg(1) instanceof Var)
            .forEach(pair -> names.put(pair.arg(1), Expect.text(pair.arg(0))));
      } else if (option.equals(Struct.of("spacing", new Atom("next_argument")))) {
        writer = writer.spacingArguments();
      }
    }
    return (isSet.test("numbervars") ? writer : writer.withoutNumberVars())
        .portraying(term -> Optional.ofNullable(term instanceof Var ? names.get(term) : null));
  }

  private static boolean format(Machine machine, Term sink, Term template, Term args) {
    List<StringBuilder> captures = machine.scratch.captures;
    int column = machine.engine.environment.column;
    if (!captures.isEmpty()) {
      StringBuilder text = captures.get(captures.size() - 1);
      column = text.length() - text.lastIndexOf("\n") - 1;
    }
    boolean continues = sink.equals(CURRENT) || sink.is("user_output", 0);
    return send(
        machine,
        sink,
        FormatDirectives.text(machine.engine.environment, template, args, continues ? column : 0));
  }

  /**
   * Writes to a stream, or unifies the text with the argument of a sink such as {@code atom(A)}.
   */
  private static boolean send(Machine machine, Term sink, String text) {
    Environment environment = machine.engine.environment;
    List<StringBuilder> captures = machine.scratch.captures;
    switch (Indicator.of(Expect.bound(sink)).name() + "/" + sink.args().size()) {
      case "atom/1" -> {
        return machine.unify(sink.arg(0), new Atom(text));
      }
      case "string/1" -> {
        return machine.unify(sink.arg(0), new Text(text));
      }
      case "codes/1" -> {
        return machine.unify(sink.arg(0), Lists.codes(text));
      }
      case "chars/1" -> {
        return machine.unify(sink.arg(0), Lists.chars(text));
      }
      case "codes/2" -> {
        return machine.unify(sink.arg(0), Lists.of(Lists.items(Lists.codes(text)), sink.arg(1)));
      }
      case "user_error/0" ->
          Objects.requireNonNullElse(environment.errors, environment.output).accept(text);
      case "user_output/0", "current_output/0" -> {
        if (sink.equals(CURRENT) && !captures.isEmpty()) {
          captures.get(captures.size() - 1).append(text);
        } else {
          environment.output.accept(text);
          int lineEnd = text.lastIndexOf('\n');
          environment.column =
              lineEnd < 0 ? environment.column + text.length() : text.length() - lineEnd - 1;
        }
      }
      default -> throw PrologError.domain("output_sink", sink);
    }
    return true;
  }
}
