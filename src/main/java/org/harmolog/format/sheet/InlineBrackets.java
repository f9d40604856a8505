package org.harmolog.format.sheet;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chords among the words in other brackets than square ones, as in {@code (D)Walking (A)home}. */
final class InlineBrackets {
  private static final Pattern BRACKETED =
      Pattern.compile("(?<![\\d#])[(<{]([A-H][^\\s()<>{}]{0,12})[)>}]");

  private InlineBrackets() {}

  /**
   * The line with square brackets, if it is words with chords among them. One chord that stands
   * apart is not enough, since "(C) 1970" and "(A) slowly" are remarks.
   */
  static String squared(String line) {
    if (line.indexOf('(') < 0 && line.indexOf('<') < 0 && line.indexOf('{') < 0) {
      return line;
    }
    List<MatchResult> chords =
        BRACKETED.matcher(line).results().filter(InlineBrackets::isChord).toList();
    boolean touchesWord =
        chords.stream()
            .anyMatch(
                chord ->
                    chord.end() < line.length() && Character.isLetter(line.charAt(chord.end())));
    if ((chords.size() < 2 && !touchesWord)
        || line.indexOf('|') >= 0
        || !isSung(BRACKETED.matcher(line).replaceAll(""))) {
      return line;
    }
    return BRACKETED
        .matcher(line)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    isChord(found) ? "[" + found.group(1) + "]" : found.group()));
  }

  private static boolean isChord(MatchResult found) {
    return ChordNotation.LETTERS.reads(found.group(1))
        && !new Token(Token.Kind.CHORD, found.group(1)).mayBeSung();
  }

  private static boolean isSung(String rest) {
    List<Token> tokens = Tokeniser.of(ChordNotation.LETTERS).tokens(rest);
    return tokens.stream().noneMatch(Token::isSurelyAChord)
        && tokens.stream()
            .anyMatch(token -> token.kind() == Token.Kind.WORD && !token.text().endsWith(":"));
  }
}
