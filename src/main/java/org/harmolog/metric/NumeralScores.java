package org.harmolog.metric;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RomanTextFigures;
import org.harmolog.theory.StackedChord;

/**
 * Compares two analyses of one score, bar by printed bar. Each measure is a share of the
 * reference's time. Enharmonic spellings are equal, added notes are left out, and of several
 * endings only the first counts.
 */
public final class NumeralScores {
  private record Label(Optional<StackedChord> chord, int key, double quartersABar, int index) {}

  private NumeralScores() {}

  public static Evaluation.Row of(String title, Piece reference, Piece estimate) {
    NavigableMap<Double, Label> truth = byBar(reference);
    NavigableMap<Double, Label> guess = byBar(estimate);
    NavigableSet<Double> cuts = new TreeSet<>(truth.keySet());
    cuts.addAll(guess.subMap(truth.firstKey(), truth.lastKey()).keySet());
    Map<String, Double> right = new LinkedHashMap<>();
    double total = 0;
    for (double from : cuts.headSet(cuts.last())) {
      Label own = requireNonNull(truth.floorEntry(from)).getValue();
      if (own.chord.isPresent()) {
        double length = (requireNonNull(cuts.higher(from)) - from) * own.quartersABar;
        total += length;
        agreement(own, Optional.ofNullable(guess.floorEntry(from)).map(Map.Entry::getValue))
            .forEach((measure, agrees) -> right.merge(measure, agrees ? length : 0, Double::sum));
      }
    }
    double all = total;
    right.replaceAll((measure, length) -> length / all);
    return new Evaluation.Row(title, total, right);
  }

  /** Where the measure {@code numeral} loses time, bar by bar. */
  public static List<Difference> differences(Piece reference, Piece estimate) {
    NavigableMap<Double, Label> truth = byBar(reference);
    NavigableMap<Double, Label> guess = byBar(estimate);
    NavigableSet<Double> cuts = new TreeSet<>(truth.keySet());
    cuts.addAll(guess.subMap(truth.firstKey(), truth.lastKey()).keySet());
    for (double bar = Math.ceil(truth.firstKey()); bar < truth.lastKey(); bar++) {
      cuts.add(bar);
    }
    List<Difference> all = new ArrayList<>();
    boolean follows = false;
    for (double from : cuts.headSet(cuts.last())) {
      Label own = requireNonNull(truth.floorEntry(from)).getValue();
      Optional<Label> other = Optional.ofNullable(guess.floorEntry(from)).map(Map.Entry::getValue);
      Map<String, Boolean> agrees = own.chord.isPresent() ? agreement(own, other) : Map.of();
      List<String> aspects =
          Stream.of("root", "quality", "inversion", "key")
              .filter(name -> !agrees.getOrDefault(name, true))
              .toList();
      if (!aspects.isEmpty()) {
        Metre metre = requireNonNull(reference.place(own.index).position()).metre();
        Position at =
            new Position((int) from, 1 + (from - Math.floor(from)) * metre.beats(), 0, metre);
        new Difference(
                Optional.of(at),
                Optional.empty(),
                reading(reference, Optional.of(own)),
                reading(estimate, other),
                aspects)
            .addTo(all, follows);
      }
      follows = !aspects.isEmpty();
    }
    return all;
  }

  private static Difference.Reading reading(Piece piece, Optional<Label> label) {
    return label
        .filter(own -> own.chord.isPresent())
        .map(
            own -> {
              Chord chord = piece.chord(own.index);
              Key key = piece.localKey(own.index);
              return new Difference.Reading(
                  chord, Optional.of(RomanTextFigures.numeral(chord, key)), Optional.of(key));
            })
        .orElse(Difference.Reading.of(Chord.NONE));
  }

  private static Map<String, Boolean> agreement(Label truth, Optional<Label> guess) {
    StackedChord own = truth.chord.orElseThrow();
    Optional<StackedChord> other = guess.flatMap(Label::chord);
    boolean key = other.isPresent() && guess.orElseThrow().key == truth.key;
    boolean chord = other.equals(truth.chord);
    Map<String, Boolean> marks = new LinkedHashMap<>();
    marks.put("root", other.filter(it -> it.root() == own.root()).isPresent());
    marks.put("quality", other.filter(it -> it.kind() == own.kind()).isPresent());
    marks.put("inversion", other.filter(it -> it.inversion() == own.inversion()).isPresent());
    marks.put("chord", chord);
    marks.put("key", key);
    marks.put("numeral", chord && key);
    return marks;
  }

  /** Each chord by the number of its bar plus the share of the bar before it, and last the end. */
  private static NavigableMap<Double, Label> byBar(Piece piece) {
    NavigableMap<Double, Label> labels = new TreeMap<>();
    double end = 0;
    for (int i = 0; i < piece.size(); i++) {
      Position at = piece.place(i).position();
      if (at == null) {
        throw new InputException(
            piece.origin().file(),
            0,
            "these chords have no bars, so they cannot be compared with an analysis");
      }
      if (at.printedBar().matches("\\d+a?")) {
        double start =
            Math.rint(
                    960
                        * (Integer.parseInt(at.printedBar().replace("a", ""))
                            + (at.beat() - 1) / at.metre().beats()))
                / 960;
        Key key = piece.localKey(i);
        Optional<StackedChord> chord =
            Optional.of(piece.chord(i))
                .filter(Chord::hasRoot)
                .map(own -> StackedChord.of(own, key));
        labels.putIfAbsent(
            start,
            new Label(chord, KeyCode.of(key), 4.0 * at.metre().count() / at.metre().unit(), i));
        end = Math.max(end, start + Math.max(1e-3, at.length()) / at.metre().beats());
      }
    }
    labels.put(end, new Label(Optional.empty(), 0, 0, -1));
    return labels;
  }
}
