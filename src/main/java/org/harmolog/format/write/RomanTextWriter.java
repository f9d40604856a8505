package org.harmolog.format.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harmolog.io.Problem;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.RomanNumeral;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RomanTextFigures;

/** Writes RomanText. */
final class RomanTextWriter {

  private RomanTextWriter() {}

  static String text(Piece piece, Consumer<Problem> warnings) {
    Map<Map.Entry<Chord, Key>, String> known = new HashMap<>();
    List<String> numerals =
        IntStream.range(0, piece.size())
            .mapToObj(
                i ->
                    known.computeIfAbsent(
                        Map.entry(piece.chord(i), keyOf(piece, i)),
                        own ->
                            own.getKey().hasRoot()
                                ? RomanTextFigures.figure(own.getKey(), own.getValue())
                                : "NC"))
            .toList();
    return text(piece, numerals, warnings);
  }

  /** With a numeral for each chord. */
  static String text(Piece piece, List<String> numerals, Consumer<Problem> warnings) {
    StringBuilder out = new StringBuilder("Title: " + WrittenBar.oneLine(piece.title()) + "\n");
    piece
        .label("composer")
        .ifPresent(name -> out.append("Composer: " + WrittenBar.oneLine(name) + "\n"));
    List<Position> places = places(piece);
    for (int i = 0; i < places.size(); i++) {
      Position at = places.get(i);
      boolean newBar = i == 0 || !at.printedBar().equals(places.get(i - 1).printedBar());
      out.append(newBar && i > 0 ? "\n" : "");
      if (newBar && (i == 0 || !at.metre().equals(places.get(i - 1).metre()))) {
        // RomanText counts 3/8 in one unless it is told otherwise.
        boolean slow = at.metre().count() == 3 && at.metre().unit() >= 8;
        out.append("Time Signature: ").append(slow ? "slow " : "").append(at.metre()).append('\n');
      }
      out.append(newBar ? "m" + at.printedBar() : "");
      out.append(
          at.beat() == 1
              ? ""
              : " b"
                  + new BigDecimal(String.format(Locale.ROOT, "%.3f", at.beat()))
                      .stripTrailingZeros()
                      .toPlainString());
      boolean newKey = i == 0 || !keyOf(piece, i).equals(keyOf(piece, i - 1));
      out.append(newKey ? " " + keyName(keyOf(piece, i)) + ":" : "")
          .append(' ')
          .append(numerals.get(i));
    }
    out.append('\n');
    warnOfInexact(piece, numerals, warnings);
    return out.toString();
  }

  /**
   * Where each chord is written: in its printed bar, unless a number comes twice, as it does when
   * repeats are followed.
   */
  private static List<Position> places(Piece piece) {
    List<Position> counted = new ArrayList<>();
    WrittenBar.of(piece)
        .forEach(
            bar ->
                bar.chords()
                    .keySet()
                    .forEach(
                        beat -> counted.add(new Position(bar.number(), beat + 1, 0, bar.metre()))));
    List<Position> printed = new ArrayList<>();
    Map<String, Integer> bars = new HashMap<>();
    for (int i = 0; i < counted.size(); i++) {
      Position at = Objects.requireNonNullElse(piece.place(i).position(), counted.get(i));
      if (bars.computeIfAbsent(at.printedBar(), number -> at.bar()) != at.bar()) {
        return counted;
      }
      printed.add(new Position(at.bar(), counted.get(i).beat(), 0, at.metre(), at.printedBar()));
    }
    return printed;
  }

  /** RomanText has only major and minor keys. */
  private static Key keyOf(Piece piece, int index) {
    return KeyCode.majorOrMinor(piece.markedKey(index));
  }

  /** Upper case is major, and lower case minor. */
  static String keyName(Key key) {
    return key.mode().hasMinorThird()
        ? key.tonic().toString().toLowerCase(Locale.ROOT)
        : key.tonic().toString();
  }

  /**
   * An applied chord or an augmented sixth may be spelled otherwise than its symbol, so only the
   * sounds are compared.
   */
  private static void warnOfInexact(
      Piece piece, List<String> numerals, Consumer<Problem> warnings) {
    Set<String> inexact = new LinkedHashSet<>();
    for (int i = 0; i < piece.size(); i++) {
      Chord chord = piece.chord(i);
      Chord read = chord.hasRoot() ? RomanNumeral.chord(numerals.get(i), keyOf(piece, i)) : chord;
      if (!read.pitchClasses().equals(chord.pitchClasses())
          || (chord.hasRoot() && read.bass().pitchClass() != chord.bass().pitchClass())) {
        inexact.add(chord.toString());
      }
    }
    if (!inexact.isEmpty()) {
      warnings.accept(
          new Problem(
              piece.origin().file(),
              piece.origin().line(),
              piece.title()
                  + ": no Roman numeral has just the notes and bass of "
                  + String.join(", ", inexact)
                  + "; the nearest is written"));
    }
  }
}
