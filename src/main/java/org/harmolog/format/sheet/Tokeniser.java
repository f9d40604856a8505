package org.harmolog.format.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.Bar;
import org.harmolog.format.Notation;
import org.jspecify.annotations.Nullable;

/** Splits a line into chords, signs and words, in one notation. */
final class Tokeniser {
  static final Pattern TIMES =
      Pattern.compile(
          "[(\\[]?(?:[x×X] ?(\\d{1,4})|(\\d{1,4}) ?(?:[x×X]|(?i:times|vezes|veces|fois|mal)))[)\\]]?");
  static final Pattern ENDING = Pattern.compile("\\[?\\d(?:[,-]\\d)*+[.\\])]?");
  static final Pattern METRE = Pattern.compile("\\(?(\\d{1,2}/\\d{1,2})\\)?");
  static final Pattern WORDS =
      Pattern.compile("\\(?(?:" + Bar.Jump.syntax() + "|(?i:to coda|coda|segno|fine)\\b)\\)?");

  /** Words that order a repeat, and so cannot be passed over as a remark. */
  static final Pattern REPEAT_WORDS =
      Pattern.compile(
          "(?i)\\brepeat(?:\\W*$| (?:all|above|from|last|once|twice|until|till|to|and|as)\\b| .*(?:chorus|verse|intro|bridge|chords|line|bars|riff))"
              + "|\\b(?:play|sing)\\b.* (?:twice|times)\\b|\\((?:twice|\\w+ times)\\)|\\bsame (?:chords )?as (?:above|before|verse|intro|chorus)|\\b(?:x ?\\d+|\\d+ ?x)\\b");

  private static final Pattern BAR_LINE = Pattern.compile(":*\\|[|\\]]*:*|::");
  private static final Set<String> MARKS =
      Set.of("%", "%%", "𝄎", "/", ".", "-", "–", "—", "->", ">", "→", "𝄌", "⊕", "𝄋");
  private static final Pattern DIRECTION =
      Pattern.compile(
          "(?i)(?:hold|stop|pause|break|riff|fill|fade|out|let|ring|mute|muted|rit|ritard|tacet|end)[.!]*");
  private static final Pattern DECORATED =
      Pattern.compile("[*(<~]*(.+?)(?:[(\\[][xX\\d-]{6,17}[)\\]])?(?:[*!~'’↓↑>)…]|\\.)*");
  private static final Pattern SLASHED = Pattern.compile("(.*?)([/\\\\]+)");
  private static final Pattern JOINT = Pattern.compile("[-–—>→_~]+|\\.{2,}|…|/{2,}");
  private static final Token PLAIN_BAR_LINE = new Token(Token.Kind.SIGN, "|");
  private static final int LONGEST = 200;
  private static final int MOST_KNOWN = 20_000;
  private static final Map<ChordNotation, Tokeniser> ALL = new ConcurrentHashMap<>();

  private final ChordNotation notation;

  /** Sheets use few tokens many times over. */
  private final Map<String, List<Token>> known = new ConcurrentHashMap<>();

  private Tokeniser(ChordNotation notation) {
    this.notation = notation;
  }

  static Tokeniser of(ChordNotation notation) {
    return ALL.computeIfAbsent(notation, Tokeniser::new);
  }

  List<Token> tokens(String line) {
    List<Token> tokens = new ArrayList<>(line.length() / 3);
    String text =
        line.replace("𝄆", "|:")
            .replace("𝄇", ":|")
            .replace('‖', '|')
            .replace('│', '|')
            .replace('¦', '|');
    for (int at = 0; at < text.length(); ) {
      char first = text.charAt(at);
      if (Character.isWhitespace(first) || first == ',' || first == ';') {
        at++;
        continue;
      }
      int end = end(text, at);
      if (first == '|' && end == at + 1) {
        tokens.add(PLAIN_BAR_LINE);
      } else {
        List<Token> own = resolved(text.substring(at, end));
        for (int i = 0; i < own.size(); i++) {
          tokens.add(own.get(i));
        }
      }
      at = end;
    }
    return tokens;
  }

  /**
   * A token ends at a space, a bar line or a comma, but not inside brackets or the words of a sign.
   */
  private static int end(String text, int at) {
    char first = text.charAt(at);
    if (first == '|' && (at + 1 == text.length() || text.charAt(at + 1) == ' ')) {
      return at + 1;
    }
    if (first == '{' && text.indexOf('}', at) > 0) {
      return text.indexOf('}', at) + 1;
    }
    Pattern sign = signThatMayStart(text, at);
    if (sign != null) {
      Matcher found = sign.matcher(text).region(at, text.length());
      if (found.lookingAt()
          && (first == '|' || first == ':' || endsToken(text, found.end(), false))) {
        return found.end();
      }
    }
    int depth = first == '(' ? 1 : 0;
    int end = at + 1;
    for (; !endsToken(text, end, depth > 0 || Character.isDigit(first) || first == '['); end++) {
      depth +=
          switch (text.charAt(end)) {
            case '(' -> 1;
            case ')' -> -1;
            default -> 0;
          };
    }
    int close = depth > 0 ? text.indexOf(')', end) : -1;
    return close > 0 && close - end < LONGEST && text.substring(end, close).indexOf('|') < 0
        ? close + 1
        : end;
  }

  /** A cheap test that spares most chords the patterns of the signs. */
  private static @Nullable Pattern signThatMayStart(String text, int at) {
    char first = text.charAt(at);
    if (first == '|' || first == ':') {
      return BAR_LINE;
    }
    if (first == 'x' || first == '×' || Character.isDigit(first)) {
      return TIMES;
    }
    boolean words =
        first == '('
            || ("DdTtCcSsFf".indexOf(first) >= 0
                && at + 1 < text.length()
                && ".oOeEiIaACScs".indexOf(text.charAt(at + 1)) >= 0);
    return words ? WORDS : null;
  }

  private static boolean endsToken(String text, int at, boolean keepCommas) {
    if (at == text.length()) {
      return true;
    }
    char c = text.charAt(at);
    return Character.isWhitespace(c)
        || c == '|'
        || c == ';'
        || c == '{'
        || (c == ',' && !keepCommas)
        || (c == ':' && (text.startsWith(":|", at) || text.startsWith("::", at)));
  }

  private List<Token> resolved(String raw) {
    List<Token> tokens = known.get(raw);
    if (tokens == null) {
      tokens = resolve(raw);
      if (known.size() < MOST_KNOWN && raw.length() < LONGEST) {
        known.put(raw, tokens);
      }
    }
    return tokens;
  }

  private static List<Token> one(Token.Kind kind, String text) {
    return List.of(new Token(kind, text));
  }

  private List<Token> resolve(String raw) {
    if (raw.startsWith("{") || raw.equals("?")) {
      return one(Token.Kind.CHOICE, raw);
    }
    if (raw.length() > LONGEST) {
      return one(Token.Kind.WORD, raw);
    }
    boolean number =
        notation.names() == Notation.NASHVILLE
            && !raw.matches("[34]/4|\\d[,-]\\d.*")
            && notation.reads(raw);
    if (!number && isSign(raw)) {
      return one(Token.Kind.SIGN, raw);
    }
    if (notation.reads(raw)) {
      return one(Token.Kind.CHORD, raw);
    }
    if (raw.startsWith("(") && raw.endsWith(")")) {
      return bracketed(raw);
    }
    if (raw.startsWith("/") && raw.length() > 1 && notation.reads(raw.substring(1))) {
      return one(Token.Kind.BASS, raw.substring(1));
    }
    return compound(raw)
        .orElseGet(
            () -> {
              boolean remark =
                  DIRECTION.matcher(raw).matches()
                      || raw.codePoints().noneMatch(Character::isLetterOrDigit);
              return one(remark ? Token.Kind.REMARK : Token.Kind.WORD, raw);
            });
  }

  private static boolean isSign(String raw) {
    return MARKS.contains(raw)
        || Stream.of(BAR_LINE, TIMES, METRE, ENDING, WORDS)
            .anyMatch(sign -> sign.matcher(raw).matches());
  }

  /**
   * Brackets hold chords if they hold more of those than words. Else they are a remark, unless that
   * orders a repeat.
   */
  private List<Token> bracketed(String raw) {
    List<Token> inside = tokens(raw.substring(1, raw.length() - 1));
    long chords =
        inside.stream()
            .filter(token -> (token.isChord() && !token.mayBeSung()) || token.isNearlyAChord())
            .count();
    long words =
        inside.stream()
            .filter(token -> token.kind() == Token.Kind.WORD && !token.isNearlyAChord())
            .count();
    if (chords <= words) {
      return one(REPEAT_WORDS.matcher(raw).find() ? Token.Kind.WORD : Token.Kind.REMARK, raw);
    }
    return inside.stream()
        .map(
            token ->
                token.kind() == Token.Kind.CHORD
                    ? new Token(Token.Kind.BRACKETED, token.text())
                    : token)
        .toList();
  }

  /** A chord with marks or slashes on it, or several that are joined. */
  private Optional<List<Token>> compound(String raw) {
    Matcher slashed = SLASHED.matcher(raw);
    if (slashed.matches() && (slashed.group(1).isEmpty() || notation.reads(slashed.group(1)))) {
      List<Token> tokens =
          new ArrayList<>(
              slashed.group(1).isEmpty() ? List.of() : one(Token.Kind.CHORD, slashed.group(1)));
      tokens.addAll(
          Collections.nCopies(slashed.group(2).length(), new Token(Token.Kind.SIGN, "/")));
      return Optional.of(tokens);
    }
    Optional<Token> marked = undecorated(raw);
    if (marked.isPresent()) {
      return Optional.of(List.of(marked.get()));
    }
    List<String> parts = JOINT.splitAsStream(raw).filter(part -> !part.isEmpty()).toList();
    if (parts.size() == 1 && raw.chars().filter(c -> c == '/').count() > 1) {
      parts = List.of(raw.split("/"));
    }
    List<Token> chords = parts.stream().flatMap(part -> undecorated(part).stream()).toList();
    boolean joined =
        !chords.isEmpty()
            && chords.size() == parts.size()
            && !chords.stream().allMatch(Token::mayBeSung);
    return joined ? Optional.of(chords) : Optional.empty();
  }

  private Optional<Token> undecorated(String raw) {
    if (notation.reads(raw)) {
      return Optional.of(new Token(Token.Kind.CHORD, raw));
    }
    Matcher marked = DECORATED.matcher(raw);
    if (!marked.matches()) {
      return Optional.empty();
    }
    return Stream.of(marked.group(1), marked.group(1) + ")")
        .filter(notation::reads)
        .findFirst()
        .map(symbol -> new Token(Token.Kind.CHORD, symbol));
  }
}
