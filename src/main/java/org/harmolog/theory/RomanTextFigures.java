package org.harmolog.theory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.RomanNumeral;

/**
 * Writes chords as the numerals of RomanText. Each figure is found by reading candidates back, so
 * it means what it should.
 */
public final class RomanTextFigures {

  private static final List<String> SIGNS = List.of("", "b", "#", "bb", "##");

  private static final List<String> FIGURES = List.of("", "6", "64", "7", "65", "43", "42");

  private static final int TRIAD_FIGURES = 3;
  private static final List<String> SIXTHS =
      List.of(
          "Ger65", "It6", "Fr43", "Ger7", "Ger43", "Ger42", "It53", "It64", "Fr7", "Fr65", "Fr42");

  private RomanTextFigures() {}

  /** The figure that is nearest to a chord in a major or a minor key. */
  public static String figure(Chord chord, Key key) {
    String numeral = NumeralNames.of(key.tonic().upTo(chord.root()).step());
    String lower = numeral.toLowerCase(Locale.ROOT);
    Comparator<String> nearest = Comparator.comparingInt(figure -> distance(figure, key, chord));
    List<String> candidates = new ArrayList<>();
    for (String sign : SIGNS) {
      for (String body : List.of(numeral, lower, lower + "o", lower + "ø", numeral + "+")) {
        FIGURES.stream()
            .skip(body.endsWith("ø") ? TRIAD_FIGURES : 0)
            .forEach(figure -> candidates.add(sign + body + figure));
      }
      for (String seventh : List.of("d", "M")) {
        FIGURES
            .subList(TRIAD_FIGURES, FIGURES.size())
            .forEach(figure -> candidates.add(sign + numeral + seventh + figure));
      }
    }
    String best =
        candidates.stream()
            .filter(figure -> distance(figure, key, chord) == 0)
            .findFirst()
            .orElseGet(() -> Collections.min(candidates, nearest));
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

  /**
   * The augmented sixth that has the sounds and the bass of a chord, in the key itself or applied
   * to one of its degrees.
   */
  public static Optional<String> augmentedSixth(Chord chord, Key key) {
    return targets(key).stream()
        .flatMap(target -> SIXTHS.stream().map(name -> name + target))
        .filter(
            figure -> {
              Chord read = RomanNumeral.chord(figure, key);
              return read.pitchClasses().equals(chord.pitchClasses())
                  && read.bass().pitchClass() == chord.bass().pitchClass();
            })
        .findFirst();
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

  /**
   * The figure of a chord with no regard to its neighbours: by name for an augmented sixth, and as
   * applied for a dominant from outside the key.
   */
  public static String numeral(Chord chord, Key key) {
    Optional<String> named =
        chord.tones().contains(new Interval(3, -2))
            ? augmentedSixth(chord, key)
            : applied(chord, key);
    return named.orElseGet(() -> figure(chord, key));
  }

  private static Optional<String> applied(Chord chord, Key key) {
    Set<Note> scale = IntStream.rangeClosed(1, 7).mapToObj(key::step).collect(Collectors.toSet());
    if (scale.containsAll(chord.notes())
        || (chord.root().equals(key.tonic()) && chord.tones().size() == 3)) {
      return Optional.empty();
    }
    return targets(key).stream()
        .flatMap(
            target ->
                Stream.of("V", "viio", "viiø")
                    .flatMap(body -> FIGURES.stream().map(figure -> body + figure + target)))
        .filter(figure -> distance(figure, key, chord) == 0)
        .findFirst();
  }

  private static List<String> targets(Key key) {
    return key.mode() == Mode.MINOR
        ? List.of("", "/iv", "/v", "/III", "/VI", "/VII")
        : List.of("", "/IV", "/V", "/vi", "/ii", "/iii");
  }
}
