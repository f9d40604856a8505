package org.harmolog.format.write;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.harmolog.io.Problem;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.Piece;
import org.harmolog.theory.RomanTextFigures;

/** Writes RomanText. */
final class RomanTextWriter {

  private RomanTextWriter() {}

  static String text(Piece piece, Consumer<Problem> warnings) {
    StringBuilder out = new StringBuilder("Title: " + WrittenBar.oneLine(piece.title()) + "\n");
    piece
        .label("composer")
        .ifPresent(name -> out.append("Composer: " + WrittenBar.oneLine(name) + "\n"));
    Map<Map.Entry<Chord, Key>, String> known = new HashMap<>();
    Set<String> inexact = new LinkedHashSet<>();
    Metre metre = null;
    Key current = null;
    for (WrittenBar bar :
        WrittenBar.of(piece).stream().filter(each -> !each.chords().isEmpty()).toList()) {
      out.append(bar.metre().equals(metre) ? "" : "Time Signature: " + bar.metre() + "\n")
          .append("m" + bar.number());
      metre = bar.metre();
      for (Map.Entry<Double, Event> at : bar.chords().entrySet()) {
        Chord chord = at.getValue().chord();
        Key local = Objects.requireNonNullElse(at.getValue().place().localKey(), piece.key());
        Key key = new Key(local.tonic(), local.mode().hasMinorThird() ? Mode.MINOR : Mode.MAJOR);
        out.append(
            at.getKey() == 0
                ? ""
                : " b"
                    + new BigDecimal(String.format(Locale.ROOT, "%.2f", at.getKey() + 1))
                        .stripTrailingZeros()
                        .toPlainString());
        out.append(
            key.equals(current)
                ? ""
                : " "
                    + (key.mode() == Mode.MAJOR
                        ? key.tonic().toString()
                        : key.tonic().toString().toLowerCase(Locale.ROOT))
                    + ":");
        current = key;
        String figure =
            chord.hasRoot()
                ? known.computeIfAbsent(
                    Map.entry(chord, key), unused -> RomanTextFigures.figure(chord, key))
                : "NC";
        if (chord.hasRoot() && RomanTextFigures.distance(figure, key, chord) > 0) {
          inexact.add(chord.toString());
        }
        out.append(' ').append(figure);
      }
      out.append('\n');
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
    return out.toString();
  }
}
