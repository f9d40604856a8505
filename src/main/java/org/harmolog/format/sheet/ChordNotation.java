package org.harmolog.format.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.format.Notation;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.RomanNumeral;
import org.jspecify.annotations.Nullable;

/**
 * How one sheet names its chords.
 *
 * @param flatB whether a bare B is B flat
 * @param smallLetters what a small letter with no quality means
 */
record ChordNotation(Notation names, boolean flatB, SmallLetters smallLetters) {
  static final ChordNotation ENGLISH = of(Notation.ENGLISH);

  /** Every note name that is a letter: what a sheet is read with until its notation is known. */
  static final ChordNotation LETTERS = of(Notation.DUTCH);

  private static final Key C_MAJOR = new Key(Note.C, Mode.MAJOR);
  private static final List<String> SYLLABLES = List.of("do", "re", "mi", "fa", "sol", "la", "si");
  private static final Pattern SYLLABLE =
      Pattern.compile("(?iu)(^|/)(d[oó]|ut|r[eé]|mi|f[aá]|sol|l[aá]|si)");
  private static final Pattern SUFFIXED =
      Pattern.compile("(^|/)(?:([A-H])is|([BCDFG])es|([AE])s(?!us))");
  private static final Pattern BARE_B = Pattern.compile("(^|/)B(?![b#♭♯])");
  private static final Pattern SMALL =
      Pattern.compile("([a-h])([#b♭♯]|is|es|(?<=[ae])s(?!us))?(.*)");
  private static final Pattern NAMED_THIRD = Pattern.compile("(?:m(?!aj)|dim|aug|sus|[-+o°ø]|5).*");
  private static final Pattern NUMBER =
      Pattern.compile("([#b♭♯]?)([1-7])(?![089.)\\]])(.*?)(?:/([#b♭♯]?)([1-7]))?");
  private static final Pattern NUMERAL =
      Pattern.compile("([#b♭♯]?)(VII|VI|V|IV|III|II|I|vii|vi|v|iv|iii|ii|i)(.*)");
  private static final Pattern FIGURED =
      Pattern.compile("[o°ø+]?(?:6|64|65|43|42)(?:/.*)?|.*/[#b♭♯]?[IViv]+");

  /** What a small letter, as in {@code C a F G}, means. */
  enum SmallLetters {
    NOTHING,
    MINOR,
    MAJOR
  }

  static ChordNotation of(Notation names) {
    return new ChordNotation(
        names,
        names == Notation.GERMAN,
        names == Notation.LOWERCASE ? SmallLetters.MINOR : SmallLetters.NOTHING);
  }

  ChordNotation with(SmallLetters meaning) {
    return new ChordNotation(names, flatB, meaning);
  }

  /** Whether chords count from the key. */
  boolean isRelative() {
    return names == Notation.NASHVILLE || names == Notation.ROMAN;
  }

  boolean reads(String symbol) {
    try {
      parse(symbol, C_MAJOR);
      return true;
    } catch (NotationException e) {
      return false;
    }
  }

  Chord parse(String symbol, @Nullable Key key) {
    return switch (names) {
      case ENGLISH -> Chord.parse(capitalised(symbol));
      case GERMAN, DUTCH, LOWERCASE -> Chord.parse(inLetters(capitalised(symbol)));
      case LATIN -> isSilence(symbol) ? Chord.NONE : latin(symbol);
      case NASHVILLE ->
          isSilence(symbol)
              ? Chord.NONE
              : nashville(symbol, Objects.requireNonNullElse(key, C_MAJOR));
      case ROMAN ->
          isSilence(symbol) ? Chord.NONE : roman(symbol, Objects.requireNonNullElse(key, C_MAJOR));
    };
  }

  private static boolean isSilence(String symbol) {
    return symbol.matches("N\\.?C\\.?");
  }

  private String capitalised(String symbol) {
    if (smallLetters == SmallLetters.NOTHING) {
      return symbol;
    }
    Matcher small = SMALL.matcher(symbol);
    if (!small.matches()) {
      return symbol;
    }
    boolean minor =
        smallLetters == SmallLetters.MINOR && !NAMED_THIRD.matcher(small.group(3)).matches();
    return small.group(1).toUpperCase(Locale.ROOT)
        + Objects.toString(small.group(2), "")
        + (minor ? "m" : "")
        + small.group(3);
  }

  private String inLetters(String symbol) {
    String english =
        SUFFIXED
            .matcher(symbol)
            .replaceAll(
                note ->
                    note.group(1)
                        + note.group().charAt(note.group(1).length())
                        + (note.group(2) != null ? "#" : "b"));
    return flatB ? BARE_B.matcher(english).replaceAll("$1Bb") : english;
  }

  /** Whether a symbol has a note name that English lacks. */
  static boolean isContinental(String symbol) {
    for (int i = 0; i < symbol.length(); i++) {
      char letter = symbol.charAt(i);
      boolean suffix = letter == 's' && i > 0 && "ieAE".indexOf(symbol.charAt(i - 1)) >= 0;
      if (letter == 'H' || (suffix && SUFFIXED.matcher(symbol).find())) {
        return true;
      }
    }
    return false;
  }

  static boolean hasBareB(String symbol) {
    return BARE_B.matcher(symbol).find();
  }

  /** Where chords are named so, {@code 7+} is the major seventh. */
  private static Chord latin(String symbol) {
    if (!SYLLABLE.matcher(symbol).lookingAt()) {
      throw new NotationException(
          "'" + symbol + "' is not a chord: it must start with a note from Do to Si");
    }
    return Chord.parse(fromSyllables(symbol).replace("7+", "maj7"));
  }

  static String fromSyllables(String text) {
    return SYLLABLE
        .matcher(text)
        .replaceAll(
            note -> {
              String plain =
                  Normalizer.normalize(note.group(2), Normalizer.Form.NFD)
                      .replaceAll("\\p{M}", "")
                      .toLowerCase(Locale.ROOT);
              return note.group(1) + "CDEFGAB".charAt(Math.max(0, SYLLABLES.indexOf(plain)));
            });
  }

  private static Chord nashville(String symbol, Key key) {
    Matcher parts = NUMBER.matcher(symbol);
    if (!parts.matches()) {
      throw new NotationException(
          "'" + symbol + "' is not a chord: it must start with a number from 1 to 7");
    }
    Chord chord = on(degree(key, parts.group(1), parts.group(2)), parts.group(3));
    return parts.group(5) == null ? chord : chord.over(degree(key, parts.group(4), parts.group(5)));
  }

  private static Note degree(Key key, String accidental, String number) {
    return key.tonic()
        .plus(Interval.parse(accidental.replace('♭', 'b').replace('♯', '#') + number));
  }

  private static Chord on(Note root, String quality) {
    if (quality.matches("[#b♭♯].*")) {
      return on(root, "(" + quality + ")");
    }
    return Chord.parse("C" + quality).transposed(Note.C.upTo(root));
  }

  /**
   * A suffix means what it does on a lead sheet, so {@code IV7} is a dominant seventh. Inversions
   * and applied chords are RomanText's.
   */
  private static Chord roman(String symbol, Key key) {
    Matcher parts = NUMERAL.matcher(symbol);
    if (!parts.matches()) {
      throw new NotationException(
          "'" + symbol + "' is not a chord: it must start with a numeral from I to VII");
    }
    Key scale = parts.group(1).isEmpty() ? key : new Key(key.tonic(), Mode.MAJOR);
    String quality = parts.group(3);
    if (FIGURED.matcher(quality).matches()) {
      return RomanNumeral.chord(symbol, scale);
    }
    boolean minor =
        Character.isLowerCase(parts.group(2).charAt(0)) && !NAMED_THIRD.matcher(quality).matches();
    return on(
        RomanNumeral.chord(parts.group(1) + parts.group(2), scale).root(),
        (minor ? "m" : "") + quality);
  }
}
