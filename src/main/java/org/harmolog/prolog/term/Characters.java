package org.harmolog.prolog.term;

/** The classes of characters on which the reader and the writer of terms must agree. */
public final class Characters {
  /** The characters of which symbolic atoms such as {@code =..} are made. */
  public static final String SYMBOLS = "+-*/\\^<>=~:.?@#&$";

  private Characters() {}

  /** Whether a code point may continue a name or a variable. */
  public static boolean isAlphanumeric(int c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}
