package org.harmolog.format.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.harmolog.format.Notation;
import org.harmolog.format.ReadOptions;

/**
 * Decides what each line of a sheet is. Shapes come first, then the notation, and last the lines
 * that could be chords or words, by their tokens and their neighbours.
 */
final class LineClassifier {
  /** One pair of brackets holds one chord, so {@code [D / F#]} is D over F sharp. */
  private static final Pattern SPACED_BASS =
      Pattern.compile("\\[\\s*([^\\s\\[\\]/]+)\\s*/\\s*([A-H][#b♯♭]?)\\s*]");

  /** A recall, an annotation, a key, or a chord among words that stand in round brackets. */
  private static final Pattern NOT_DRESS = Pattern.compile("\\[[*^=]|\\([^()]*\\[");

  private final List<SheetLine> lines;
  private final boolean chordPro;
  private final NotationVote.Result vote;

  /** Classifies the lines in place. Those that have a kind already keep it. */
  LineClassifier(List<SheetLine> lines, boolean chordPro, ReadOptions options) {
    this.lines = lines;
    this.chordPro = chordPro;
    PageClutter.mark(lines);
    boolean inline =
        chordPro
            || lines.stream()
                .anyMatch(
                    line ->
                        line.kind != SheetLine.Kind.REMARK && LineShapes.bracketsChords(line.text));
    lines.stream()
        .filter(line -> line.kind == SheetLine.Kind.OPEN)
        .forEach(line -> LineShapes.recognise(line, inline));
    if (inline) {
      unheadSungLines();
    }
    tokenise(ChordNotation.LETTERS);
    setAsideTables();
    vote =
        options
            .notation()
            .map(notation -> new NotationVote.Result(ChordNotation.of(notation), List.of()))
            .orElseGet(
                () ->
                    NotationVote.among(
                        lines.stream().filter(LineClassifier::mayHoldChords).toList(), hasWords()));
    if (!vote.notation().equals(ChordNotation.ENGLISH)
        || options.notation().isPresent()
        || lines.stream().anyMatch(LineClassifier::hasContinentalNames)) {
      tokenise(vote.notation());
    }
    boolean begun = false;
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).kind == SheetLine.Kind.OPEN) {
        decide(i, begun, options.typed() && lines.size() == 1);
      }
      begun |= holdsChords(lines.get(i)) || !lines.get(i).section.isEmpty();
    }
    if (!chordPro) {
      PageTitle.mark(lines);
    }
  }

  /** In the middle of a verse, several words before a colon are sung, and head no section. */
  private void unheadSungLines() {
    for (int i = 1; i < lines.size(); i++) {
      SheetLine line = lines.get(i);
      SheetLine above = lines.get(i - 1);
      if (line.section.split(" ", -1).length > 2
          && line.text.startsWith(line.section)
          && !LineShapes.isUsualHeading(line.section.split(" ", -1)[0])
          && line.number == above.number + 1
          && above.section.isEmpty()
          && !line.recalls
          && (above.kind == SheetLine.Kind.INLINE
              || above.kind == SheetLine.Kind.OPEN
              || above.kind == SheetLine.Kind.LYRICS)) {
        line.section = "";
        line.as(
            line.kind == SheetLine.Kind.INLINE ? line.kind : SheetLine.Kind.LYRICS, "", line.text);
      }
    }
  }

  NotationVote.Result vote() {
    return vote;
  }

  /** Whether it is a song, and no bare progression in which any chord may be meant. */
  private boolean hasWords() {
    return lines.stream()
        .anyMatch(
            line ->
                line.kind == SheetLine.Kind.INLINE
                    || line.kind == SheetLine.Kind.LYRICS
                    || line.count(token -> token.kind() == Token.Kind.WORD) > 1);
  }

  private static boolean hasContinentalNames(SheetLine line) {
    return line.count(token -> token.isChord() && ChordNotation.isContinental(token.text())) > 0;
  }

  private static boolean mayHoldChords(SheetLine line) {
    return line.kind == SheetLine.Kind.OPEN || holdsChords(line);
  }

  static boolean holdsChords(SheetLine line) {
    return line.kind == SheetLine.Kind.CHORDS || line.kind == SheetLine.Kind.INLINE;
  }

  private void tokenise(ChordNotation notation) {
    Tokeniser tokeniser = Tokeniser.of(notation);
    for (SheetLine line : lines) {
      if (mayHoldChords(line)) {
        line.tokens =
            line.kind == SheetLine.Kind.INLINE
                ? inlineTokens(line.body, tokeniser)
                : tokeniser.tokens(line.body);
      }
    }
  }

  /** With no words around them, the brackets are only dress on a line of chords. */
  private static List<Token> inlineTokens(String written, Tokeniser tokeniser) {
    String text =
        written.indexOf('/') < 0 ? written : SPACED_BASS.matcher(written).replaceAll("[$1/$2]");
    String outside = LineShapes.withoutBrackets(text, false);
    List<Token> around = tokeniser.tokens(outside);
    if (!NOT_DRESS.matcher(text).find()
        && around.stream()
            .allMatch(
                token ->
                    token.kind() != Token.Kind.WORD
                        && (!token.isChord() || token.isSurelyAChord()))) {
      return strictly(tokeniser.tokens(LineShapes.withoutBrackets(text, true)), text);
    }
    List<Token> tokens = new ArrayList<>();
    for (String inside : LineShapes.brackets(text)) {
      if (inside.equals("^")) {
        tokens.add(new Token(Token.Kind.SIGN, inside));
      } else if (inside.startsWith("=")) {
        tokens.add(new Token(Token.Kind.KEY, inside.substring(1).strip()));
      } else if (!inside.startsWith("*") && !LineShapes.isSectionName(inside)) {
        tokens.addAll(strictly(tokeniser.tokens(inside), text));
      }
    }
    LineShapes.closingCount(outside)
        .ifPresent(count -> tokens.add(new Token(Token.Kind.SIGN, count)));
    int open = outside.indexOf('[');
    if (open >= 0) {
      tokens.add(new Token(Token.Kind.WORD, outside.substring(open).split("\\s", -1)[0]));
    }
    return tokens;
  }

  /** In brackets a chord is expected, so a word such as "Riff" is no mere remark there. */
  private static List<Token> strictly(List<Token> tokens, String text) {
    return tokens.stream()
        .map(
            token ->
                token.kind() == Token.Kind.REMARK
                        && token.text().matches("\\p{L}+")
                        && text.contains("[" + token.text() + "]")
                    ? new Token(Token.Kind.WORD, token.text())
                    : token)
        .toList();
  }

  /**
   * A list of the chords that are used, or of their fingerings, is not played. It is the song if
   * there is no other.
   */
  private void setAsideTables() {
    for (int i = 0; i < lines.size(); i++) {
      SheetLine line = lines.get(i);
      if (line.kind == SheetLine.Kind.FINGERING
          && i > 0
          && LineShapes.isShapes(line.text)
          && line.isRightUnder(lines.get(i - 1))
          && isChords(lines.get(i - 1))) {
        lines.get(i - 1).as(SheetLine.Kind.FINGERING);
      }
      if (line.kind != SheetLine.Kind.METADATA
          || !(line.name.equals("inventory") || line.name.equals("advice"))) {
        continue;
      }
      boolean heads =
          line.body.isEmpty()
              && i + 1 < lines.size()
              && isChords(lines.get(i + 1))
              && lines.get(i + 1).section.isEmpty();
      SheetLine list = heads ? lines.get(i + 1) : line;
      boolean alone =
          lines.stream()
              .noneMatch(
                  other ->
                      !other.equals(list)
                          && (isChords(other)
                              || holdsChords(other)
                              || (other.kind == SheetLine.Kind.OPEN
                                  && NotationVote.fitsARival(other.body))));
      if (heads && !alone && (line.name.equals("advice") || isInventory(i + 1))) {
        list.as(SheetLine.Kind.METADATA, line.name, list.body);
      } else if (!heads && alone && line.name.equals("inventory") && !line.body.isEmpty()) {
        line.as(SheetLine.Kind.OPEN).tokens = Tokeniser.of(ChordNotation.LETTERS).tokens(line.body);
      }
    }
  }

  private static boolean isChords(SheetLine line) {
    return line.kind == SheetLine.Kind.OPEN && NotationVote.isWhollyChords(line.tokens);
  }

  /**
   * A list names each chord once, and has no bars and no line right under it but another list or a
   * heading.
   */
  private boolean isInventory(int i) {
    SheetLine line = lines.get(i);
    boolean sung =
        i + 1 < lines.size()
            && lines.get(i + 1).isRightUnder(line)
            && lines.get(i + 1).kind == SheetLine.Kind.OPEN;
    return !sung && !line.isBarred() && Set.copyOf(line.tokens).size() == line.tokens.size();
  }

  private void decide(int i, boolean begun, boolean mustBeChords) {
    SheetLine line = lines.get(i);
    if (mustBeChords || readsAsChords(i)) {
      line.as(SheetLine.Kind.CHORDS);
      return;
    }
    if (!line.section.isEmpty()
        && !LineShapes.isUsualHeading(line.section)
        && !line.text.startsWith("[")) {
      // Words before a colon and after it: a label above the music, or a line that is sung.
      line.as(
          begun && isUnderChords(i) ? SheetLine.Kind.LYRICS : SheetLine.Kind.METADATA,
          line.section.toLowerCase(Locale.ROOT),
          line.body);
      line.section = "";
    } else if (line.count(token -> token.kind() == Token.Kind.WORD || token.isChord()) == 0) {
      line.as(line.section.isEmpty() ? SheetLine.Kind.REMARK : SheetLine.Kind.HEADING);
    } else if (i == 0 && !chordPro && line.section.isEmpty()) {
      line.as(SheetLine.Kind.TITLE);
    } else {
      line.as(begun && !line.isBarred() ? SheetLine.Kind.LYRICS : SheetLine.Kind.REMARK);
    }
    line.doubt = doubt(i, begun);
  }

  private boolean isUnderChords(int i) {
    return i > 0
        && lines.get(i).number == lines.get(i - 1).number + 1
        && lines.get(i - 1).kind == SheetLine.Kind.CHORDS
        && !lines.get(i - 1).isBarred();
  }

  private boolean isOverWords(int i) {
    return i + 1 < lines.size()
        && lines.get(i + 1).isRightUnder(lines.get(i))
        && lines.get(i + 1).kind == SheetLine.Kind.OPEN
        && lines.get(i + 1).count(token -> token.kind() == Token.Kind.WORD)
            > lines.get(i + 1).count(Token::isChord);
  }

  private boolean readsAsChords(int i) {
    SheetLine line = lines.get(i);
    int chords = line.count(Token::isChord);
    int words = line.count(token -> token.kind() == Token.Kind.WORD);
    if (words == 0) {
      return chords == 0 ? steers(line) : !isSung(i);
    }
    int near = line.count(Token::isNearlyAChord);
    int sure = line.count(Token::isSurelyAChord) + near;
    int like = chords - line.count(Token::mayBeSung) + near;
    int unlike = words - near;
    if (line.count(Token::isBarLine) > 1 && line.count(Token::isBarLine) >= unlike) {
      return true;
    }
    boolean spaced = line.body.contains("  ") && !isUnderChords(i);
    if (sure == 0 && !spaced && (isUnderChords(i) || like < 2)) {
      return false;
    }
    boolean laidOut = line.isBarred() || !line.section.isEmpty() || spaced;
    boolean leads =
        line.tokens.size() > 2
            && line.tokens.subList(0, 2).stream()
                .allMatch(token -> token.isChord() && !token.mayBeSung())
            && sure > 0
            && !(isUnderChords(i) && unlike > like && !spaced);
    return like > unlike || (like == unlike && laidOut) || leads;
  }

  /**
   * Whether a line with no chords has signs that steer the music, and not only a verse's number or
   * a dash.
   */
  private static boolean steers(SheetLine line) {
    return line.count(
                token -> token.kind() == Token.Kind.SIGN && !token.text().matches("[-–—>→./\\d)]+"))
            > 0
        || (line.tokens.size() == 1 && Tokeniser.METRE.matcher(line.body).matches());
  }

  /** Whether a line that could be chords is sung, as "Ah" and "La La La" are. */
  private boolean isSung(int i) {
    SheetLine line = lines.get(i);
    if (line.isBarred() || !line.section.isEmpty()) {
      return false;
    }
    int chords = line.count(Token::isChord);
    if (line.count(Token::isSurelyAChord) > 0
        || (chords == line.count(token -> token.text().equals("?")) && !isUnderChords(i))) {
      return false;
    }
    if (vote.notation().names() == Notation.LATIN) {
      boolean chanted =
          chords > 1
              && line.tokens.stream()
                      .map(token -> token.text().toLowerCase(Locale.ROOT))
                      .distinct()
                      .count()
                  == 1;
      return (isUnderChords(i) || !isOverWords(i))
          && (chanted || (line.count(Token::mayBeSung) > 0 && isUnderChords(i)));
    }
    boolean single = line.count(token -> token.isChord() && token.text().length() == 1) == chords;
    return !single
        && line.count(Token::mayBeSung) > 0
        && vote.notation().smallLetters() != ChordNotation.SmallLetters.MAJOR
        && (isUnderChords(i)
            || lines.stream()
                .anyMatch(
                    other ->
                        other.kind == SheetLine.Kind.LYRICS
                            || other.kind == SheetLine.Kind.INLINE));
  }

  /** Why a line that is not taken for chords might hold some. */
  private String doubt(int i, boolean begun) {
    SheetLine line = lines.get(i);
    if (line.kind == SheetLine.Kind.TITLE) {
      return "";
    }
    boolean sung = isUnderChords(i);
    List<String> chords =
        line.tokens.stream()
            .filter(token -> token.isSurelyAChord() || (begun && !sung && token.isNearlyAChord()))
            .map(Token::text)
            .filter(
                symbol ->
                    !Character.isLowerCase(symbol.charAt(0))
                        && !Character.isDigit(symbol.charAt(0))
                        && (!sung || symbol.length() > 1))
            .toList();
    if (chords.size() > (begun ? 0 : 1)) {
      return "it is taken as " + line.kind + ", though it has " + String.join(" ", chords);
    }
    boolean followed =
        i + 1 < lines.size()
            && lines.get(i + 1).number == line.number + 1
            && lines.get(i + 1).kind == SheetLine.Kind.OPEN;
    boolean half =
        line.count(token -> token.kind() != Token.Kind.SIGN) == 2
            && line.count(Token::isChord) == 1
            && line.body.matches("\\p{Lu}\\S* [ >-]*\\p{Lu}.*");
    boolean wholly = (NotationVote.isWhollyChords(line.tokens) && followed) || (begun && half);
    boolean lettered =
        NotationVote.isWhollyChords(
                Tokeniser.of(ChordNotation.LETTERS.with(ChordNotation.SmallLetters.MINOR))
                    .tokens(line.body))
            && isOverWords(i);
    boolean firstWords =
        half && lines.stream().limit(i).noneMatch(other -> other.kind == SheetLine.Kind.LYRICS);
    if ((!sung || firstWords) && (wholly || lettered || NotationVote.fitsARival(line.body))) {
      return "it is taken as "
          + line.kind
          + ", though it could be chords; --notation names the notation";
    }
    boolean repeat =
        begun
            && !sung
            && line.tokens.size() < 8
            && Tokeniser.REPEAT_WORDS.matcher(line.text).find();
    return repeat && LineShapes.closingCount(line.text).isEmpty()
        ? "the repeat that it asks for is not played"
        : "";
  }
}
