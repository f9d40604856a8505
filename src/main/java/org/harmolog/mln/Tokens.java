package org.harmolog.mln;

import java.util.List;
import java.util.regex.Pattern;

/** The words and signs of a {@code .mln} or {@code .db} text, one at a time. */
final class Tokens {
  enum Kind {
    WORD,
    NUMBER,
    QUOTED,
    SIGN,
    LINE_END,
    END
  }

  private static final List<String> LONG_SIGNS = List.of("<=>", "...", "=>", "!=");
  private static final Pattern DOMAIN = Pattern.compile(" *= *\\{");
  private static final Pattern BARE = Pattern.compile("\\p{Lu}[\\p{L}\\d_'#-]*|-?\\d+");

  final String source;
  private final String text;

  /** Where the token starts, and where it ends. */
  private int start;

  private int at;
  private int nextLine = 1;

  /** Inside brackets a line's end means nothing. */
  private int depth;

  Kind kind = Kind.LINE_END;
  String token = "";
  int line = 1;

  /** The first line of the last comment that stood on lines of its own. */
  String topic = "";

  private int lastCommentLine = -1;

  Tokens(String source, String text) {
    this.source = source;
    this.text = text;

    advance();
  }

  /** A constant as it must be written to be read back. */
  static String written(String constant) {
    return BARE.matcher(constant).matches()
            && !constant.equals("EXIST")
            && !constant.equals("FORALL")
        ? constant
        : '"' + constant.replace("\\", "\\\\").replace("\"", "\\\"").replace('\n', ' ') + '"';
  }

  /** Moves on, and returns the token that is left behind. */
  String advance() {
    String left = token;
    skipSpace();
    line = nextLine;
    start = at;
    char first = charAt(at);
    int number = first <= '9' ? numberEnd() : start;
    if (at == text.length()) {
      kind = Kind.END;
    } else if (first == '\n') {
      kind = Kind.LINE_END;
      at++;
      nextLine++;
      token = "\n";
      return left;
    } else if (first == '"') {
      kind = Kind.QUOTED;
      token = quoted();
      return left;
    } else if (number > start) {
      kind = Kind.NUMBER;
      at = number;
    } else if (Character.isLetterOrDigit(first)) {
      kind = Kind.WORD;
      while (at < text.length()
          && (Character.isLetterOrDigit(text.charAt(at)) || "_'#-".indexOf(text.charAt(at)) >= 0)) {
        at++;
      }
    } else {
      kind = Kind.SIGN;
      at += signLength();
      depth +=
          switch (first) {
            case '(', '{' -> 1;
            case ')', '}' -> -1;
            default -> 0;
          };
    }
    token = text.substring(start, at);
    return left;
  }

  /** Past the end it is 0. */
  private char charAt(int place) {
    return place < text.length() ? text.charAt(place) : 0;
  }

  /** The end of the longest number at the start that runs into no word, or else the start. */
  private int numberEnd() {
    int first = afterSign(start);
    int whole = digitsEnd(first, first);
    int fraction = charAt(whole) == '.' ? digitsEnd(whole + 1, whole) : whole;
    if (fraction == first) {
      return start;
    }
    boolean scaled = charAt(fraction) == 'e' || charAt(fraction) == 'E';
    int exponent = scaled ? digitsEnd(afterSign(fraction + 1), fraction) : fraction;
    if (!continuesWord(exponent)) {
      return exponent;
    }
    return whole > first && whole < fraction ? whole : start;
  }

  private int afterSign(int place) {
    return charAt(place) == '-' || charAt(place) == '+' ? place + 1 : place;
  }

  private int digitsEnd(int from, int ifNone) {
    int end = from;
    while (charAt(end) >= '0' && charAt(end) <= '9') {
      end++;
    }
    return end > from ? end : ifNone;
  }

  private boolean continuesWord(int place) {
    return place < text.length()
        && (charAt(place) == '_' || Character.isLetter(text.codePointAt(place)));
  }

  /**
   * The text from this token to the next closing bracket. It is empty if anything comes between
   * that could hide a bracket or declare a predicate, or if the line ends.
   */
  String upToBracket() {
    int end = at;
    for (char next = charAt(end); next != ')'; next = charAt(++end)) {
      if (next < ' ' || next == '"' || next == '/' || next == '!') {
        return "";
      }
    }
    return text.substring(start, end + 1);
  }

  /** Moves past what {@link #upToBracket} gave. */
  void skip(String bracketed) {
    at = start + bracketed.length();
    advance();
  }

  private int signLength() {
    if ("(),^".indexOf(text.charAt(at)) >= 0) {
      return 1;
    }
    for (String sign : LONG_SIGNS) {
      if (text.startsWith(sign, at)) {
        return sign.length();
      }
    }
    return Character.charCount(text.codePointAt(at));
  }

  private void skipSpace() {
    while (at < text.length()) {
      char next = text.charAt(at);
      if (next == ' ') {
        at++;
      } else if (next > ' ' && next < 0x7F && next != '/') {
        return;
      } else if (text.startsWith("//", at)) {
        int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        if (kind == Kind.LINE_END) {
          topic = lastCommentLine == nextLine - 1 ? topic : text.substring(at + 2, end).strip();
          lastCommentLine = nextLine;
        }
        at = end;
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw new MlnException(source, nextLine, "this comment is never closed");
        }
        nextLine += (int) text.substring(at, end).chars().filter(c -> c == '\n').count();
        at = end + 2;
      } else if (next == '\n' ? depth > 0 : Character.isWhitespace(next)) {
        nextLine += next == '\n' ? 1 : 0;
        at++;
      } else {
        return;
      }
    }
  }

  private String quoted() {
    StringBuilder content = new StringBuilder();
    for (at++; at < text.length() && text.charAt(at) != '\n'; at++) {
      if (text.charAt(at) == '"') {
        at++;
        return content.toString();
      }
      at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
      content.append(text.charAt(at));
    }
    throw error("this quotation is never closed");
  }

  boolean is(String sign) {
    return kind != Kind.QUOTED && token.equals(sign);
  }

  /** Moves past the sign, if it comes next. */
  boolean take(String sign) {
    boolean found = is(sign);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String sign) {
    if (!take(sign)) {
      throw expected("'" + sign + "'");
    }
  }

  String word(String what) {
    if (kind != Kind.WORD) {
      throw expected(what);
    }
    return advance();
  }

  /** A word, a number or a quotation. */
  String constant() {
    if (kind != Kind.WORD && kind != Kind.NUMBER && kind != Kind.QUOTED) {
      throw expected("a constant");
    }
    return advance();
  }

  double number() {
    if (kind != Kind.NUMBER) {
      throw expected("a number");
    }
    double value = Double.parseDouble(token);
    if (Math.abs(value) > 1e100) {
      throw error(token + " is too large");
    }
    advance();
    return value;
  }

  boolean atLineEnd() {
    return kind == Kind.LINE_END || kind == Kind.END;
  }

  /** Passes over the ends of lines, and tells whether anything follows. */
  boolean skipLineEnds() {
    while (kind == Kind.LINE_END) {
      advance();
    }
    return kind != Kind.END;
  }

  void endStatement() {
    if (!atLineEnd()) {
      throw expected("the end of the line");
    }
  }

  MlnException expected(String what) {
    String found = "'" + token + "'";
    if (kind == Kind.END) {
      found = "the end of the file";
    } else if (atLineEnd()) {
      found = "the end of the line";
    }
    return error(
        "expected "
            + what
            + ", and found "
            + found
            + (is(",") && depth == 0 ? "; numbers take a decimal point" : ""));
  }

  MlnException error(String cause) {
    return new MlnException(source, line, cause);
  }

  /** Whether a domain's declaration starts here. */
  boolean opensDomain() {
    return kind == Kind.WORD && DOMAIN.matcher(text).region(at, text.length()).lookingAt();
  }
}
