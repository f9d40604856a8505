package org.harmolog.format.write;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.io.Problem;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.Piece;
import org.harmolog.music.RomanNumeral;
import org.harmolog.theory.NumeralNames;

/**
 * Writes RomanText. Each figure is found by reading candidates back, so it means what it should.
 */
final class RomanTextWriter {

  private static final List<String> SIGNS = List.of("", "b", "#", "bb", "##");
  private static final List<String> FIGURES = List.of("", "6", "64", "7", "65", "43", "42");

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
                ? known.computeIfAbsent(Map.entry(chord, key), unused -> figure(chord, key))
                : "NC";
        if (chord.hasRoot() && distance(figure, key, chord) > 0) {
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

  private static String figure(Chord chord, Key key) {
    String numeral = NumeralNames.of(key.tonic().upTo(chord.root()).step());
    String lower = numeral.toLowerCase(Locale.ROOT);
    Comparator<String> nearest = Comparator.comparingInt(figure -> distance(figure, key, chord));
    String best =
        SIGNS.stream()
            .flatMap(
                sign ->
                    Stream.of(numeral, lower, lower + "o", lower + "ø", numeral + "+")
                        .flatMap(body -> FIGURES.stream().map(figure -> sign + body + figure)))
            .min(nearest)
            .orElseThrow();
    while (distance(best, key, chord) > 0) {
      String base = best;
      Stream<String> changes =
          Stream.concat(
              Stream.of("[no1]", "[no3]", "[no5]"),
              IntStream.of(7, 6, 9, 4, 3, 5, 2)
                  .boxed()
                  .flatMap(number -> SIGNS.stream().map(sign -> "[add" + sign + number + "]")));
      best =
          Stream.concat(Stream.of(base), changes.map(change -> base + change))
              .min(nearest)
              .orElseThrow();
      if (best.equals(base)) {
        break;
      }
    }
    return best;
  }

  /** A wrong root counts most, then a wrong bass, then each wrong or missing note. */
  private static int distance(String figure, Key key, Chord wanted) {
    try {
      Chord read = RomanNumeral.chord(figure, key);
      long shared = read.notes().stream().filter(wanted.notes()::contains).count();
      return (read.root().equals(wanted.root()) ? 0 : 100)
          + (read.bass().equals(wanted.bass()) ? 0 : 3)
          + (int) (read.notes().size() + wanted.notes().size() - 2 * shared);
    } catch (NotationException e) {
      return Integer.MAX_VALUE;
    }
  }
}
