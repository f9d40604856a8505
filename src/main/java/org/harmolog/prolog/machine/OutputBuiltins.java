package org.harmolog.prolog.machine;

import java.util.Optional;
import java.util.function.Function;
import org.harmolog.prolog.runtime.Environment;
import org.harmolog.prolog.term.Arithmetic;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Operators;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;

/** Predicates that write. There is one output, and no predicate opens another. */
final class OutputBuiltins {
  private OutputBuiltins() {}

  static void install(NativeEngine engine) {
    Environment environment = engine.environment;
    writer(engine, "nl", 0, a -> "\n");
    writer(engine, "write", 1, a -> environment.writer(false).write(a[0]));
    writer(engine, "writeln", 1, a -> environment.writer(false).write(a[0]) + "\n");
    writer(engine, "writeq", 1, a -> environment.writer(true).write(a[0]));
    writer(engine, "print", 1, a -> environment.printer().write(a[0]));
    writer(
        engine,
        "write_canonical",
        1,
        a ->
            new TermWriter(Operators.none(), true, false, term -> Optional.empty())
                .namingVariablesOf(a[0])
                .write(a[0]));
    writer(engine, "put_char", 1, a -> Character.toString(Expect.character(a[0])));
    writer(
        engine,
        "tab",
        1,
        a ->
            " "
                .repeat(
                    Expect.count(Arithmetic.apply("max", Int.of(0), Arithmetic.evaluate(a[0])))));
    writer(engine, "format", 1, a -> FormatDirectives.text(environment, a[0], Atom.NIL));
    writer(engine, "format", 2, a -> FormatDirectives.text(environment, a[0], a[1]));
    engine.builtin(
        "format",
        3,
        (m, a) -> {
          String text = FormatDirectives.text(environment, a[1], a[2]);
          if (a[0].is("atom", 1) || a[0].is("string", 1)) {
            return m.unify(a[0].arg(0), new Atom(text));
          }
          if (a[0].is("codes", 1) || a[0].is("chars", 1)) {
            return m.unify(
                a[0].arg(0), a[0].is("codes", 1) ? Lists.codes(text) : Lists.chars(text));
          }
          if (!Expect.bound(a[0]).is("user_output", 0)) {
            throw PrologError.domain("output_sink", a[0]);
          }
          environment.output.accept(text);
          return true;
        });
  }

  private static void writer(
      NativeEngine engine, String name, int arity, Function<Term[], String> text) {
    engine.builtin(
        name,
        arity,
        (m, a) -> {
          engine.environment.output.accept(text.apply(a));
          return true;
        });
  }
}
