package org.harmolog.prolog.builtin;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.prolog.machine.Machine;
import org.harmolog.prolog.syntax.Lexer;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.SyntaxError;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Arithmetic;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Operators;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/** Predicates on the text of atoms and numbers. Lengths and places count code points. */
final class TextBuiltins {
  private TextBuiltins() {}

  static void install(BuiltinTable table) {
    table.builtin(
        "atom_length",
        2,
        (m, a) -> {
          if (!(a[1] instanceof Var)) {
            Expect.count(a[1]);
          }
          return m.unify(a[1], Int.of(length(Expect.text(a[0]))));
        });
    conversion(table, "atom_codes", Lists::codes, Atom::new);
    conversion(table, "atom_chars", Lists::chars, Atom::new);
    conversion(table, "number_codes", Lists::codes, TextBuiltins::requireNumber);
    conversion(table, "number_chars", Lists::chars, TextBuiltins::requireNumber);
    conversion(table, "name", Lists::codes, text -> number(text).orElse(new Atom(text)));
    table.builtin(
        "char_code",
        2,
        (m, a) ->
            a[0] instanceof Var
                ? m.unify(
                    a[0],
                    new Atom(Character.toString(Expect.character(Int.of(Expect.integer(a[1]))))))
                : m.unify(a[1], Int.of(Expect.character(a[0]))));
    table.builtin(
        "atom_number",
        2,
        (m, a) ->
            a[0] instanceof Var
                ? m.unify(a[0], new Atom(Expect.text(a[1])))
                : number(Expect.text(a[0])).filter(number -> m.unify(a[1], number)).isPresent());
    table.builtin(
        "upcase_atom",
        2,
        (m, a) -> m.unify(a[1], new Atom(Expect.text(a[0]).toUpperCase(Locale.ROOT))));
    table.builtin(
        "downcase_atom",
        2,
        (m, a) -> m.unify(a[1], new Atom(Expect.text(a[0]).toLowerCase(Locale.ROOT))));
    table.builtin("atomic_list_concat", 2, (m, a) -> concatenate(m, a[0], "", a[1]));
    table.builtin("atomic_list_concat", 3, (m, a) -> concatenate(m, a[0], Expect.text(a[1]), a[2]));
    table.builtin(
        "term_to_atom",
        2,
        (m, a) ->
            a[1] instanceof Var
                ? m.unify(
                    a[1],
                    new Atom(table.environment.writer(true).namingVariablesOf(a[0]).write(a[0])))
                : m.unify(a[0], read(Expect.text(a[1]), table.environment.operators).term()));
    table
        .replaceable()
        .builtin(
            "atom_to_term",
            3,
            (m, a) -> {
              Sentence read = read(Expect.text(a[0]), table.environment.operators);
              List<Struct> names =
                  read.variables().entrySet().stream()
                      .map(name -> Struct.of("=", new Atom(name.getKey()), name.getValue()))
                      .toList();
              return m.unify(a[1], read.term()) && m.unify(a[2], Lists.of(names));
            });
    table.relation("atom_concat", 3, TextBuiltins::atomConcat);
    table.relation("sub_atom", 5, TextBuiltins::subAtom);
  }

  private static void conversion(
      BuiltinTable table, String name, Function<String, Term> spell, Function<String, Term> read) {
    table.builtin(
        name,
        2,
        (m, a) ->
            a[0] instanceof Var
                ? m.unify(a[0], read.apply(Expect.letters(a[1])))
                : m.unify(a[1], spell.apply(Expect.text(a[0]))));
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  private static Sentence read(String text, Operators operators) {
    try {
      return new TermReader("atom", text, operators).only();
    } catch (SyntaxError e) {
      throw PrologError.of("syntax_error", e.reason());
    }
  }

  static Optional<Term> number(String text) {
    String signed = text.stripLeading();
    boolean negative = signed.startsWith("-");
    try {
      Lexer lexer =
          new Lexer("number", negative || signed.startsWith("+") ? signed.substring(1) : signed);
      Lexer.Token token = lexer.next();
      Lexer.Token after = lexer.next();
      return Optional.ofNullable(token.number())
          .filter(number -> !token.spaced() && after.kind() == Lexer.Kind.END && !after.spaced())
          .map(number -> negative ? Arithmetic.negate(number) : number);
    } catch (SyntaxError e) {
      return Optional.empty();
    }
  }

  private static Term requireNumber(String text) {
    return number(text).orElseThrow(() -> PrologError.of("syntax_error", "illegal_number"));
  }

  private static boolean concatenate(Machine machine, Term list, String separator, Term whole) {
    if (Terms.isGround(list)) {
      return machine.unify(
          whole,
          new Atom(Lists.items(list).stream().map(Expect::text).collect(joining(separator))));
    }
    if (separator.isEmpty()) {
      throw PrologError.instantiation();
    }
    return machine.unify(
        list,
        Lists.of(
            Stream.of(Expect.text(whole).split(Pattern.quote(separator), -1))
                .map(Atom::new)
                .toList()));
  }

  private static Iterator<List<Term>> atomConcat(List<Term> args) {
    Term left = args.get(0);
    Term right = args.get(1);
    if (!(left instanceof Var) && !(right instanceof Var)) {
      String joined = Expect.text(left) + Expect.text(right);
      return args.get(2) instanceof Var || Expect.text(args.get(2)).equals(joined)
          ? List.of(List.of(left, right, orAtom(args.get(2), joined))).iterator()
          : Collections.emptyIterator();
    }
    String whole = Expect.text(args.get(2));
    IntStream splits;
    if (!(left instanceof Var)) {
      splits =
          IntStream.of(Expect.text(left).length())
              .filter(at -> whole.startsWith(Expect.text(left)));
    } else if (!(right instanceof Var)) {
      splits =
          IntStream.of(whole.length() - Expect.text(right).length())
              .filter(at -> whole.endsWith(Expect.text(right)));
    } else {
      splits =
          IntStream.rangeClosed(0, whole.length())
              .filter(at -> at == whole.length() || !Character.isLowSurrogate(whole.charAt(at)));
    }
    return splits
        .mapToObj(
            at ->
                List.of(
                    orAtom(left, whole.substring(0, at)),
                    orAtom(right, whole.substring(at)),
                    args.get(2)))
        .iterator();
  }

  /** An argument that was given stays as it is, since the number 1 has the text of the atom '1'. */
  private static Term orAtom(Term given, String text) {
    return given instanceof Var ? new Atom(text) : given;
  }

  private static Iterator<List<Term>> subAtom(List<Term> args) {
    int[] codes = Expect.text(args.get(0)).codePoints().toArray();
    String part = args.get(4) instanceof Var ? null : Expect.text(args.get(4));
    int length = part != null ? length(part) : given(args.get(2));
    int after = given(args.get(3));
    int before =
        given(args.get(1)) < 0 && length >= 0 && after >= 0
            ? Math.max(0, codes.length - length - after)
            : given(args.get(1));
    return (before >= 0 ? IntStream.of(before) : IntStream.rangeClosed(0, codes.length))
        .boxed()
        .flatMap(
            from ->
                lengths(length, after, codes.length - from)
                    .filter(
                        count ->
                            count >= 0
                                && from + count <= codes.length
                                && (part == null || part.equals(new String(codes, from, count))))
                    .mapToObj(
                        count ->
                            List.of(
                                args.get(0),
                                Int.of(from),
                                Int.of(count),
                                Int.of(codes.length - from - count),
                                orAtom(args.get(4), new String(codes, from, count)))))
        .iterator();
  }

  private static int given(Term number) {
    return number instanceof Var ? -1 : Expect.count(number);
  }

  /** The lengths that a part may have with so much text left, where -1 is an open argument. */
  private static IntStream lengths(int length, int after, int left) {
    if (length >= 0) {
      return IntStream.of(length);
    }
    return after >= 0 ? IntStream.of(left - after) : IntStream.rangeClosed(0, left);
  }
}
