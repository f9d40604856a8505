package org.harmolog.prolog.builtin;

import java.util.ArrayList;
import java.util.List;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Characters;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Text;

/**
 * The Java half of {@code library/strings.pl}. Text is an atom, a string, a number, or a list of
 * codes or of characters.
 */
final class StringBuiltins {
  private StringBuiltins() {}

  static void install(BuiltinTable table) {
    table.builtin("string", 1, (m, a) -> a[0] instanceof Text);
    table.builtin("text_to_string", 2, (m, a) -> m.unify(a[1], new Text(Expect.letters(a[0]))));
    table.builtin("$text_to_atom", 2, (m, a) -> m.unify(a[1], new Atom(Expect.letters(a[0]))));
    table.builtin("$is_text", 1, (m, a) -> Expect.spelled(a[0]).isPresent());
    table.builtin(
        "split_string",
        4,
        (m, a) ->
            m.unify(a[3], split(Expect.letters(a[0]), Expect.letters(a[1]), Expect.letters(a[2]))));
    table.builtin(
        "$character_class", 2, (m, a) -> isOfClass(Expect.character(a[0]), Expect.atom(a[1])));
  }

  /**
   * A field's padding is skipped before its separator is looked for, so separators that are also
   * padding make one.
   */
  private static Term split(String text, String separators, String padding) {
    int[] codes = text.codePoints().toArray();
    int start = 0;
    int end = codes.length;
    while (start < end && padding.indexOf(codes[start]) >= 0) {
      start++;
    }
    while (end > start && padding.indexOf(codes[end - 1]) >= 0) {
      end--;
    }
    List<Term> fields = new ArrayList<>();
    while (start <= end) {
      while (start < end && padding.indexOf(codes[start]) >= 0) {
        start++;
      }
      int stop = start;
      while (stop < end && separators.indexOf(codes[stop]) < 0) {
        stop++;
      }
      int last = stop;
      while (last > start && padding.indexOf(codes[last - 1]) >= 0) {
        last--;
      }
      fields.add(new Text(new String(codes, start, last - start)));
      start = stop + 1;
    }
    return Lists.of(fields);
  }

  private static boolean isOfClass(int c, String name) {
    boolean graphic =
        !Character.isWhitespace(c) && !Character.isISOControl(c) && Character.isDefined(c);
    return switch (name) {
      case "alnum" -> Character.isLetterOrDigit(c);
      case "csym", "prolog_identifier_continue" -> Characters.isAlphanumeric(c);
      case "alpha", "csymf" -> Character.isLetter(c) || c == '_';
      case "ascii" -> c < 128;
      case "white" -> c == ' ' || c == '\t';
      case "space" -> Character.isWhitespace(c);
      case "cntrl" -> Character.isISOControl(c);
      case "digit" -> c >= '0' && c <= '9';
      case "graph" -> graphic;
      case "print" -> graphic || c == ' ';
      case "punct" -> graphic && !Character.isLetterOrDigit(c);
      case "upper" -> Character.isUpperCase(c);
      case "lower", "prolog_atom_start" -> Character.isLowerCase(c);
      case "prolog_var_start" -> Character.isUpperCase(c) || c == '_';
      case "prolog_symbol" -> Characters.SYMBOLS.indexOf(c) >= 0;
      case "end_of_line" -> c == '\n' || c == '\r';
      case "newline" -> c == '\n';
      case "period" -> ".!?".indexOf(c) >= 0;
      case "quote" -> "'\"`".indexOf(c) >= 0;
      case "paren" -> "()[]{}".indexOf(c) >= 0;
      default -> throw PrologError.domain("char_type", new Atom(name));
    };
  }
}
