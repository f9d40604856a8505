package org.harmolog.marking;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.format.score.WrittenNumerals;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;

/** Reads numerals one after another as students write them, each in the last key that was named. */
final class NumeralReader {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉";

  /** British books write the inversions as letters: Ib, Ic and V7d. */
  private static final Pattern LETTERED =
      Pattern.compile("((?:[A-Ga-g][#b]?:\\s*)?[#b]?[IViv]+[oø+]?)(7?)([abcd])(/.*)?");

  private static final List<String> TRIADS = List.of("", "6", "64", "42");
  private static final List<String> SEVENTHS = List.of("7", "65", "43", "42");

  /** Figures that move over one bass, as in V4-3 and V8-7, name the chord that they reach. */
  private static final Pattern MOVING = Pattern.compile("(?<=[IViv])[\\d/]+-([\\d/]+?)(?=$|/\\D)");

  private final WrittenNumerals numerals = new WrittenNumerals();
  private final Key assumed;

  NumeralReader(Key assumed) {
    this.assumed = assumed;
  }

  /**
   * Nothing if the text only names a key. A pivot such as {@code vi=G:ii} is read in the key that
   * it leaves.
   *
   * @throws NotationException if it is no numeral
   */
  Optional<Numeral> read(double time, String text) {
    String[] readings = plain(text).split("=", -1);
    Optional<Numeral> first =
        numerals
            .read(readings[0], assumed)
            .map(chord -> new Numeral(time, withoutKey(text), chord, key()));
    for (int i = 1; i < readings.length; i++) {
      Optional<Chord> other = numerals.read(readings[i], assumed);
      if (first.isPresent()
          && other.isPresent()
          && !other.get().pitchClasses().equals(first.get().chord().pitchClasses())) {
        throw new NotationException("the two readings of '" + text + "' are different chords");
      }
    }
    return first;
  }

  Key key() {
    return numerals.local().orElse(assumed);
  }

  private static String withoutKey(String text) {
    return text.strip().replaceFirst("^[A-Ga-g][#b♯♭-]?:\\s*", "");
  }

  static boolean isNumeral(String text) {
    try {
      new NumeralReader(new Key(Note.C, Mode.MAJOR)).read(0, text);
      return true;
    } catch (NotationException e) {
      return false;
    }
  }

  /** The chord that a numeral would name in another key. */
  static Optional<Chord> in(Key key, Numeral numeral) {
    return isNumeral(numeral.text())
        ? new NumeralReader(key).read(0, numeral.text()).map(Numeral::chord)
        : Optional.empty();
  }

  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    text.strip()
        .chars()
        .forEach(
            sign ->
                plain.append(
                    RAISED.indexOf(sign) < 0
                        ? (char) sign
                        : (char) ('0' + RAISED.indexOf(sign) % 10)));
    String figure =
        plain
            .toString()
            .replace('°', 'o')
            .replace('º', 'o')
            .replace('˚', 'o')
            .replace("dim", "o")
            .replace('–', '-')
            .replaceAll("(?<=[IViv])0", "o")
            .replaceAll("(?<=[IVivoø\\d])[ ^_]+(?=\\d)", "");
    Matcher lettered = LETTERED.matcher(figure);
    if (lettered.matches()) {
      return lettered.group(1)
          + (lettered.group(2).isEmpty() ? TRIADS : SEVENTHS).get(lettered.group(3).charAt(0) - 'a')
          + Objects.toString(lettered.group(4), "");
    }
    return MOVING
        .matcher(figure)
        .replaceFirst(
            moving -> moving.group(1).contains("7") ? "7" : moving.group(1).equals("6") ? "6" : "");
  }
}
