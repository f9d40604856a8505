package org.harmolog.prolog.syntax;

import java.math.BigInteger;
import org.harmolog.prolog.term.BigInt;
import org.harmolog.prolog.term.Characters;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Term;
import org.jspecify.annotations.Nullable;

/** Splits Prolog text into tokens. */
public final class Lexer {

  public enum Kind {
    NAME,
    QUOTED_NAME,
    VARIABLE,
    NUMBER,
    STRING,
    BACK_QUOTED,
    PUNCTUATION,
    FULL_STOP,
    END
  }

  /**
   * A token, and whether space stands before it: {@code f(} opens arguments and {@code f (} does
   * not.
   */
  public record Token(
      Kind kind, String text, @Nullable Term number, int line, int column, boolean spaced) {
    boolean isPunctuation(String sign) {
      return kind == Kind.PUNCTUATION && text.equals(sign);
    }
  }

  private final String source;
  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;
  private int tokenLine = 1;
  private int tokenColumn = 1;
  private boolean spaced;

  public Lexer(String source, String text) {
    this.source = source;
    this.text = text;
  }

  /** Whether an opening bracket touches the token that was read last. */
  boolean opensArguments() {
    return peek(0) == '(';
  }

  /** Whether the token that was read last is the name in an indicator such as {@code likes/2}. */
  boolean opensArity() {
    return peek(0) == '/' && isDigit(peek(peek(1) == '/' ? 2 : 1), 10);
  }

  public Token next() {
    int before = at;
    skipLayout();
    spaced = at > before;
    if (at == text.length()) {
      return token(
          Kind.END, ""); // At the place of the last token, which is where something is missing.
    }
    markPlace();
    int start = at;
    int c = text.codePointAt(at);
    if (isDigit(c, 10)) {
      Term number = number();
      return new Token(
          Kind.NUMBER, text.substring(start, at), number, tokenLine, tokenColumn, spaced);
    }
    at += Character.charCount(c);
    if (Characters.isAlphanumeric(c)) {
      while (at < text.length() && Characters.isAlphanumeric(text.codePointAt(at))) {
        at += Character.charCount(text.codePointAt(at));
      }
      return token(
          c == '_' || Character.isUpperCase(c) ? Kind.VARIABLE : Kind.NAME,
          text.substring(start, at));
    }
    if (c == '`') {
      return token(Kind.BACK_QUOTED, quoted('`'));
    }
    if (c == '\'' || c == '"') {
      return token(c == '\'' ? Kind.QUOTED_NAME : Kind.STRING, quoted((char) c));
    }
    if ("()[]{},|".indexOf(c) >= 0) {
      return token(Kind.PUNCTUATION, text.substring(start, at));
    }
    if (c == '.' && (at == text.length() || Character.isWhitespace(peek(0)) || peek(0) == '%')) {
      return token(Kind.FULL_STOP, ".");
    }
    if (Characters.SYMBOLS.indexOf(c) >= 0) {
      while (Characters.SYMBOLS.indexOf(peek(0)) >= 0) {
        at++;
      }
    } else if (c != '!' && c != ';') {
      throw error(
          "'" + Character.toString(c) + "' may stand only inside plain quotes ('...')", false);
    }
    return token(Kind.NAME, text.substring(start, at));
  }

  private Token token(Kind kind, String content) {
    return new Token(kind, content, null, tokenLine, tokenColumn, spaced);
  }

  private void markPlace() {
    tokenLine = line;
    tokenColumn = at - lineStart + 1;
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
  }

  private char take() {
    char c = text.charAt(at++);
    if (c == '\n') {
      line++;
      lineStart = at;
    }
    return c;
  }

  private void skipLayout() {
    while (at < text.length()) {
      if (peek(0) == '%') {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          markPlace();
          throw error("this comment is never closed", true);
        }
        while (at < end + 2) {
          take();
        }
      } else if (Character.isWhitespace(peek(0))) {
        take();
      } else {
        return;
      }
    }
  }

  private static boolean isDigit(int c, int radix) {
    return c < 128 && Character.digit(c, radix) >= 0;
  }

  private String digits(int radix) {
    int start = at;
    while (isDigit(peek(0), radix) || (at > start && peek(0) == '_' && isDigit(peek(1), radix))) {
      at++;
    }
    return text.substring(start, at).replace("_", "");
  }

  private Term number() {
    if (text.startsWith("0'", at) && at + 2 < text.length()) {
      at += 2;
      return Int.of(characterCode());
    }
    int radix = peek(0) == '0' ? radixOf(peek(1)) : 10;
    if (radix != 10 && isDigit(peek(2), radix)) {
      at += 2;
      return BigInt.of(new BigInteger(digits(radix), radix));
    }
    String whole = digits(10);
    if (peek(0) == '\'' && whole.length() <= 2) {
      radix = Integer.parseInt(whole);
      if (radix >= 2 && radix <= 36 && isDigit(peek(1), radix)) {
        at++;
        return BigInt.of(new BigInteger(digits(radix), radix));
      }
    }
    int end = at;
    if (peek(0) == '.' && isDigit(peek(1), 10)) {
      at++;
      digits(10);
    }
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign), 10)) {
      at += 1 + sign;
      digits(10);
    }
    if (at == end) {
      return whole.length() < 18 ? Int.of(Long.parseLong(whole)) : BigInt.of(new BigInteger(whole));
    }
    double value = Double.parseDouble(whole + text.substring(end, at).replace("_", ""));
    if (Double.isInfinite(value)) {
      throw error("this number is too large", false);
    }
    return new Real(value);
  }

  private int characterCode() {
    int c = text.codePointAt(at);
    at += Character.charCount(c);
    if (c == '\\') {
      return escape();
    }
    if (c == '\'' && peek(0) == '\'') {
      at++;
    }
    return c;
  }

  private String quoted(char quote) {
    StringBuilder content = new StringBuilder();
    while (at < text.length() && peek(0) != '\n') {
      char c = take();
      if (c == quote && peek(0) != quote) {
        return content.toString();
      }
      if (c == '\\' && peek(0) == '\n') {
        take();
      } else if (c == '\\' && peek(0) == 'c') {
        for (at++; Character.isWhitespace(peek(0)); ) {
          take();
        }
      } else if (c == '\\') {
        content.appendCodePoint(escape());
      } else {
        content.append(c == quote ? take() : c);
      }
    }
    throw error("this quotation is not closed on its line", false);
  }

  private int escape() {
    char c = peek(0);
    int simple = "abfnrtves\\'\"`".indexOf(c);
    if (simple >= 0) {
      at++;
      return "\007\b\f\n\r\t\013\033 \\'\"`".charAt(simple);
    }
    String code;
    if (c == 'u' || c == 'U') {
      code = text.substring(at + 1, Math.min(text.length(), at + (c == 'u' ? 5 : 9)));
      at += 1 + code.length();
    } else {
      at += c == 'x' ? 1 : 0;
      code = digits(c == 'x' ? 16 : 8);
      at += peek(0) == '\\' ? 1 : 0;
    }
    int radix = isDigit(c, 8) ? 8 : 16;
    if (!code.matches("\\p{XDigit}{1,8}")
        || Long.parseLong(code, radix) > Character.MAX_CODE_POINT) {
      throw error("unknown escape \\" + c, false);
    }
    return Integer.parseInt(code, radix);
  }

  private SyntaxError error(String cause, boolean unfinished) {
    return new SyntaxError(source, tokenLine, tokenColumn, cause, unfinished);
  }

  /** The radix that a letter after a leading 0 stands for. */
  private static int radixOf(int letter) {
    return switch (letter) {
      case 'x' -> 16;
      case 'o' -> 8;
      case 'b' -> 2;
      default -> 10;
    };
  }
}
