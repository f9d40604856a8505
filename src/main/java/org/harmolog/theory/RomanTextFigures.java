package org.harmolog.theory;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.NotationException;
import org.harmolog.music.RomanNumeral;

/**
 * Writes chords as the numerals of RomanText. Each figure is found by reading candidates back, so
 * it means what it should.
 */
public final class RomanTextFigures {

  private static final List<String> SIGNS = List.of("", "b", "#", "bb", "##");

  private static final List<String> FIGURES = List.of("", "6", "64", "7", "65", "43", "42");

  private RomanTextFigures() {}

  /** The figure that is nearest to a chord in a major or a minor key. */
  public static String figure(Chord chord, Key key) {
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
  public static int distance(String figure, Key key, Chord wanted) {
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
