package org.harmolog.prolog.term;

import java.util.Optional;

/** Takes an argument as what it must be, or raises the ISO error. */
public final class Expect {
  private Expect() {}

  public static Term bound(Term term) {
    Term value = term.deref();
    if (value instanceof Var) {
      throw PrologError.instantiation();
    }
    return value;
  }

  public static Term callable(Term term) {
    Term value = bound(term);
    if (!value.isCallable()) {
      throw PrologError.type("callable", value);
    }
    return value;
  }

  public static String atom(Term term) {
    if (bound(term) instanceof Atom atom) {
      return atom.name;
    }
    throw PrologError.type("atom", term);
  }

  public static long integer(Term term) {
    if (bound(term) instanceof Int integer) {
      return integer.value;
    }
    throw term.deref() instanceof BigInt
        ? PrologError.of("representation_error", "max_integer")
        : PrologError.type("integer", term);
  }

  /** A whole number from 0 that is small enough to count things in memory. */
  public static int count(Term term) {
    long value = integer(term);
    if (value < 0) {
      throw PrologError.type("not_less_than_zero", term);
    }
    if (value > 100_000_000) {
      throw PrologError.of("resource_error", "memory");
    }
    return (int) value;
  }

  public static double number(Term term) {
    if (!bound(term).isNumber()) {
      throw PrologError.type("number", term);
    }
    return Arithmetic.toDouble(term.deref());
  }

  /**
   * The text of an atom, a string or a number, or of a list of codes or characters such as {@code
   * "abc"}.
   */
  public static String text(Term term) {
    Term value = bound(term);
    if (value instanceof Atom atom) {
      return atom.name;
    }
    if (value instanceof Text text) {
      return text.value;
    }
    if (value.isNumber()) {
      return value.toString();
    }
    if (!Lists.isCons(value)) {
      throw PrologError.type("atomic", value);
    }
    return letters(value);
  }

  /** Like {@link #text}, but the empty list is the empty text. */
  public static String letters(Term term) {
    Term value = bound(term);
    if (!value.equals(Atom.NIL) && !(value instanceof Struct)) {
      return text(value);
    }
    StringBuilder text = new StringBuilder();
    for (Term item : Lists.items(value)) {
      text.appendCodePoint(character(item));
    }
    return text.toString();
  }

  /** A character, given as its code or as an atom of one letter. */
  public static int character(Term term) {
    Term value = bound(term);
    if (value instanceof Int code && code.value >= 0 && code.value <= Character.MAX_CODE_POINT) {
      return (int) code.value;
    }
    if (value instanceof Atom atom && atom.name.codePointCount(0, atom.name.length()) == 1) {
      return atom.name.codePointAt(0);
    }
    throw PrologError.type("character", value);
  }

  /** The text of a string, or of a list of printable codes or of characters. */
  public static Optional<String> spelled(Term term) {
    Term value = term.deref();
    if (value instanceof Text text) {
      return Optional.of(text.value);
    }
    boolean letters =
        Lists.isCons(value)
            && Lists.isList(value)
            && Lists.items(value).stream().allMatch(Expect::isLetter);
    return letters ? Optional.of(letters(value)) : Optional.empty();
  }

  private static boolean isLetter(Term term) {
    return (term instanceof Int code && code.value >= ' ' && code.value <= Character.MAX_CODE_POINT)
        || (term instanceof Atom atom && atom.name.codePointCount(0, atom.name.length()) == 1);
  }
}
