package org.harmolog.format.sheet;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Uncertainty;
import org.harmolog.theory.CandidateQualities;

/**
 * A plain-text chart in which a chord may be a choice: <code>{F:0.9 Dm:0.8}</code>, or {@code ?}
 * for any chord. Each choice is read as a stand-in chord, so that bars and repeats work as in any
 * chart.
 */
public final class CandidateChart {

  private static final Pattern RATED = Pattern.compile("(.+):(-?\\d*[.,]\\d+(?:e-\\d+)?|[01])");

  /** Made on first use, and shared by every {@code ?}. */
  private static final class Any {
    static final Map<Chord, Double> CHORD = Collections.unmodifiableMap(candidates("{?}"));
  }

  private static final int MOST_CHOICES = 1 << 16;

  private final Map<Chord, Map<Chord, Double>> choices = new HashMap<>();

  /** The confidence in each candidate of a chord, of {@code ?} or of a choice in braces. */
  public static Map<Chord, Double> candidates(String token) {
    if (token.equals("?")) {
      return Any.CHORD;
    }
    if (token.matches("}|\\{[^}]*|\\{\\s*}")) {
      throw new NotationException(
          "braces must hold candidates and close on their line, as in {F:0.9 Dm:0.8}");
    }
    Map<Chord, Double> candidates = new LinkedHashMap<>();
    for (String item : token.replaceAll("[{}]", "").strip().split("[,;]?\\s+", -1)) {
      Matcher rated = RATED.matcher(item);
      double confidence =
          rated.matches() ? Double.parseDouble(rated.group(2).replace(',', '.')) : 1;
      String symbol = rated.matches() ? rated.group(1) : item;
      if (!(confidence > 0 && confidence <= 1)) {
        throw new NotationException(
            "the confidence in '" + item + "' must be above 0 and at most 1");
      }
      for (Chord chord : symbol.equals("?") ? anyChord() : List.of(Chord.parse(symbol))) {
        if (!chord.hasRoot()) {
          throw new NotationException("a candidate must be a chord, and '" + symbol + "' is none");
        }
        candidates.merge(chord, confidence, Math::max);
      }
    }
    return candidates;
  }

  private static List<Chord> anyChord() {
    return IntStream.range(0, 12)
        .mapToObj(Note::ofPitchClass)
        .flatMap(
            root -> CandidateQualities.all().stream().map(quality -> Chord.parse(root + quality)))
        .toList();
  }

  /** A stand-in for a choice: a chord with intervals that no music has. */
  Chord standIn(String choice) {
    int number = choices.size();
    if (number == MOST_CHOICES) {
      throw new NotationException("a chart may have at most " + MOST_CHOICES + " choices");
    }
    Chord standIn =
        Chord.parse(
            IntStream.range(0, 4)
                .mapToObj(digit -> "#".repeat(3 + ((number >> (4 * digit)) & 15)) + (2 + digit))
                .collect(joining(",", "C:(", ")")));
    choices.put(standIn, candidates(choice));
    return standIn;
  }

  /** A chord's symbol, or for a stand-in that of its surest candidate. */
  String shown(Chord chord) {
    return surest(choices.getOrDefault(chord, Map.of(chord, 1.0))).toString();
  }

  /**
   * The piece with the surest candidate for each stand-in, and with all of them as its uncertainty.
   */
  Piece resolved(Piece piece) {
    if (choices.isEmpty()) {
      return piece;
    }
    List<Map<Chord, Double>> all =
        piece.events().stream()
            .map(event -> choices.getOrDefault(event.chord(), Map.of(event.chord(), 1.0)))
            .toList();
    List<Place> places = piece.events().stream().map(Event::place).toList();
    List<Event> surest =
        IntStream.range(0, all.size())
            .mapToObj(i -> new Event(surest(all.get(i)), places.get(i)))
            .toList();
    return new Piece(piece.title(), piece.labels(), piece.homeKey(), piece.origin(), surest)
        .withUncertainty(Uncertainty.independent(places, all));
  }

  private static Chord surest(Map<Chord, Double> candidates) {
    Map.Entry<Chord, Double> best =
        Collections.max(candidates.entrySet(), Map.Entry.comparingByValue());
    return Collections.frequency(candidates.values(), best.getValue()) > 12
        ? Chord.UNKNOWN
        : best.getKey();
  }
}
