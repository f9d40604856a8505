package org.harmolog.marking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.harmolog.format.analysis.Alignment;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.NotationException;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.music.Writing;

/**
 * The numerals that are given for an exercise, in order: in its score, in an analysis, or typed in
 * a row.
 */
public final class GivenNumerals {
  /** Words or lyrics are an analysis if this share of them are numerals. */
  private static final double MOSTLY = 0.7;

  private static final String LABEL = "label";

  private GivenNumerals() {}

  /**
   * Those that its own file has as numerals, words or lyrics, or that the analysis beside it has.
   */
  public static List<Numeral> inScore(Exercise exercise) {
    Piece source = exercise.source();
    List<Writing.Sign> signs = exercise.score().writing().signs();
    NavigableMap<Double, String> labels = texts(signs, LABEL);
    if (source.marks().stream().anyMatch(mark -> mark.name().equals(LABEL))) {
      // Labels that name no key were read in major, and are read again in the key of the notes.
      boolean keyed =
          IntStream.range(0, source.size()).anyMatch(i -> source.place(i).localKey() != null);
      boolean ownNotation =
          source.uncertainty().isEmpty()
              && source.origin().file().toLowerCase(Locale.ROOT).endsWith(".krn");
      return labels.isEmpty() || ownNotation || (keyed && !areNumerals(labels))
          ? labelled(source, exercise.page()::time)
          : read(labels, exercise);
    }
    List<NavigableMap<Double, String>> rows = new ArrayList<>(List.of(texts(signs, "words")));
    Map<List<Integer>, NavigableMap<Double, String>> verses = new LinkedHashMap<>();
    for (Score.Tone note : exercise.score().notes()) {
      List<String> sung = note.head().syllables();
      for (int verse = 0; verse < sung.size(); verse++) {
        if (!sung.get(verse).isBlank()) {
          verses
              .computeIfAbsent(List.of(note.head().staff(), verse), row -> new TreeMap<>())
              .put(note.start(), sung.get(verse).replaceFirst("-$", ""));
        }
      }
    }
    rows.addAll(verses.values());
    return rows.stream()
        .filter(row -> row.size() > 1 && areNumerals(row))
        .max(Comparator.comparingInt(Map::size))
        .map(row -> read(row, exercise))
        .orElse(List.of());
  }

  private static NavigableMap<Double, String> texts(List<Writing.Sign> signs, String name) {
    NavigableMap<Double, String> texts = new TreeMap<>();
    for (Writing.Sign sign : signs) {
      if (sign.name().equals(name) && !sign.value().isBlank()) {
        // A key may be a text of its own, beside its numeral, and a tempo may stand over the first.
        texts.merge(
            sign.time(),
            sign.value().strip(),
            (one, other) ->
                one.endsWith(":")
                    ? one + other
                    : other.endsWith(":")
                        ? other + one
                        : NumeralReader.isNumeral(one) ? one : other);
      }
    }
    return texts;
  }

  private static boolean areNumerals(NavigableMap<Double, String> texts) {
    return texts.values().stream().filter(NumeralReader::isNumeral).count()
        >= MOSTLY * texts.size();
  }

  private static List<Numeral> read(NavigableMap<Double, String> texts, Exercise exercise) {
    NumeralReader reader = new NumeralReader(exercise.key());
    List<Numeral> numerals = new ArrayList<>();
    texts.forEach(
        (time, text) -> {
          try {
            reader.read(time, text).ifPresent(numerals::add);
          } catch (NotationException e) {
            numerals.add(new Numeral(time, text, Chord.UNKNOWN, reader.key()));
          }
        });
    return numerals;
  }

  /** Those of a text that has only numerals, keys and bar lines. */
  public static List<Numeral> typed(TextFile text, Exercise exercise, Consumer<Problem> warnings) {
    return new NumeralLine(text, exercise).read(warnings);
  }

  /** Those of a piece whose chords have bars and beats. Notes past its last bar are not judged. */
  public static List<Numeral> of(Piece analysis, Exercise exercise, Consumer<Problem> warnings) {
    if (IntStream.range(0, analysis.size()).anyMatch(i -> analysis.place(i).position() == null)) {
      throw new InputException(
          analysis.origin().file(),
          0,
          "these chords have no bars, so they cannot be laid under a score");
    }
    Piece laid = Alignment.closest(analysis, exercise.score());
    Score score = laid.score().orElseThrow();
    int lastBar = requireNonNull(analysis.place(analysis.size() - 1).position()).bar();
    List<Numeral> numerals = new ArrayList<>(labelled(laid, OptionalDouble::of));
    if (numerals.removeIf(numeral -> numeral.time() >= score.end())) {
      warnings.accept(
          new Problem(
              analysis.origin().file(),
              0,
              "it goes on past the end of '"
                  + exercise.source().title()
                  + "', and those numerals are not checked"));
    }
    score.bars().entrySet().stream()
        .filter(bar -> bar.getValue().number() > lastBar && bar.getKey() < score.end())
        .findFirst()
        .ifPresent(bar -> numerals.add(new Numeral(bar.getKey(), "", Chord.NONE, exercise.key())));
    return numerals;
  }

  private static List<Numeral> labelled(Piece piece, DoubleFunction<OptionalDouble> onPage) {
    Texture texture = piece.texture().orElseThrow();
    Map<Integer, String> labels = new HashMap<>();
    piece.marks().stream()
        .filter(mark -> mark.name().equals(LABEL))
        .forEach(mark -> labels.put(mark.first(), mark.value()));
    NavigableMap<Double, Numeral> numerals = new TreeMap<>();
    for (int i = 0; i < piece.size(); i++) {
      Chord chord = piece.chord(i);
      Key key = piece.markedKey(i);
      String text = labels.getOrDefault(i, chord.toString());
      // A chord that is held is said again in each bar, with no label.
      if (i == 0 || labels.containsKey(i) || !chord.equals(piece.chord(i - 1))) {
        onPage
            .apply(texture.start(i))
            .ifPresent(time -> numerals.put(time, new Numeral(time, text, chord, key)));
      }
    }
    return List.copyOf(numerals.values());
  }
}
