package org.harmolog.format.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.io.Problem;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.music.Writing;
import org.harmolog.theory.RootedCode;

/**
 * Lays an analysis under its score, by giving the score's bars the numbers that the analysis has
 * for them.
 */
public final class Alignment {
  /** Against the chords of other bars, about 0.45 of a score's notes are chord tones. */
  private static final double FITS = 0.6;

  private Alignment() {}

  /**
   * Where a chord stands on the page.
   *
   * @param bar its place among the written bars, from 0
   * @param offset in quarter notes from the start of that, if the source says so
   */
  record Anchor(int bar, OptionalDouble offset) {}

  /** {@code anchors} has an entry for the index of each chord whose bar is known. */
  static Piece anchored(Piece piece, Score score, Map<Integer, Anchor> anchors) {
    Map<Integer, Integer> firstChords = new HashMap<>();
    anchors.forEach((chord, anchor) -> firstChords.merge(anchor.bar, chord, Math::min));
    NavigableMap<Double, Score.Measure> bars = new TreeMap<>();
    NavigableMap<Double, Writing.PrintedBar> printed = new TreeMap<>(score.writing().bars());
    Map<Integer, Double> starts = new HashMap<>();
    int shift = 0;
    for (Map.Entry<Double, Score.Measure> entry : score.bars().entrySet()) {
      Score.Measure bar = entry.getValue();
      double lead = bar.lead();
      int index = requireNonNull(printed.get(entry.getKey())).index();
      starts.put(index, entry.getKey());
      Integer chord = firstChords.get(index);
      if (chord != null) {
        Position at = requireNonNull(piece.place(chord).position());
        OptionalDouble offset = requireNonNull(anchors.get(chord)).offset;
        if (offset.isPresent()) {
          lead =
              Math.max(
                  0,
                  Math.rint(
                          96 * ((at.beat() - 1) / at.metre().beatsIn(0.25) - offset.getAsDouble()))
                      / 96);
        }
        shift = at.bar() - bar.number();
        printed.put(entry.getKey(), new Writing.PrintedBar(index, at.printedBar()));
      }
      bars.put(entry.getKey(), new Score.Measure(bar.number() + shift, bar.metre(), lead));
    }
    // Bars may share a number and its beats, and then only the onsets tell which of them has a
    // chord.
    NavigableMap<Double, Chord> chords = new TreeMap<>();
    if (Set.copyOf(bars.values()).size() < bars.size()) {
      anchors.forEach(
          (chord, anchor) -> {
            Double start = starts.get(anchor.bar);
            if (start != null && anchor.offset.isPresent()) {
              chords.put(Score.snapped(start + anchor.offset.getAsDouble()), piece.chord(chord));
            }
          });
    }
    Writing old = score.writing();
    // Any numerals that the score has of its own give way to those of the analysis.
    List<Writing.Sign> signs =
        old.signs().stream().filter(sign -> !sign.name().equals("label")).toList();
    return piece.withScore(
        new Score(
            score.title(),
            score.origin(),
            score.key(),
            score.notes(),
            bars,
            chords,
            score.accents(),
            score.clock(),
            new Writing(old.spellings(), old.signatures(), old.fermatas(), printed, signs)));
  }

  /**
   * For an analysis that names its bars: as they are printed, or else as they are counted. If its
   * chords fit the notes in neither way, it goes without them.
   */
  static Piece byBarNames(Piece piece, Score score, Consumer<Problem> warnings) {
    Piece best = closest(piece, score);
    if (shareOfChordTones(best) >= FITS) {
      return best;
    }
    warnings.accept(
        new Problem(
            piece.origin().file(),
            0,
            "its chords do not fit the notes of "
                + score.origin().file()
                + ", which are left out; the bars may be numbered otherwise"));
    return piece;
  }

  /** A first ending goes by its number with or without the letter. */
  private static Map<Integer, Anchor> anchors(Piece piece, List<String> names) {
    Map<String, Integer> bars = new HashMap<>();
    for (int bar = 0; bar < names.size(); bar++) {
      bars.putIfAbsent(withoutFirstLetter(names.get(bar)), bar);
    }
    Map<Integer, Anchor> anchors = new HashMap<>();
    for (int chord = 0; chord < piece.size(); chord++) {
      Integer bar =
          bars.get(withoutFirstLetter(requireNonNull(piece.place(chord).position()).printedBar()));
      if (bar != null) {
        anchors.put(chord, new Anchor(bar, OptionalDouble.empty()));
      }
    }
    return anchors;
  }

  private static String withoutFirstLetter(String name) {
    return name.endsWith("a") ? name.substring(0, name.length() - 1) : name;
  }

  /** Of the notes in the bars that are analysed, which may be only the first few. */
  private static double shareOfChordTones(Piece piece) {
    Texture texture = piece.texture().orElseThrow();
    double end =
        texture.start(piece.size() - 1)
            + requireNonNull(piece.place(piece.size() - 1).position()).metre().quarters();
    double fitting = 0;
    double all = 0;
    for (Score.Tone note : texture.notes().subList(0, texture.firstFrom(end))) {
      int chord = texture.chordAt(note.start());
      if (chord >= 0 && piece.chord(chord).hasRoot()) {
        all += note.length();
        fitting +=
            piece.chord(chord).pitchClasses().contains(RootedCode.pitchClass(note.pitch()))
                ? note.length()
                : 0;
      }
    }
    return all == 0 ? 0 : fitting / all;
  }

  /** The better of those two ways, however badly the chords fit. */
  public static Piece closest(Piece piece, Score score) {
    List<String> printed =
        score.writing().bars().values().stream().map(Writing.PrintedBar::number).toList();
    List<String> counted =
        score.bars().values().stream().map(bar -> String.valueOf(bar.number())).toList();
    return Stream.of(printed, counted)
        .distinct()
        .map(names -> anchored(piece, score, anchors(piece, names)))
        .max(Comparator.comparingDouble(Alignment::shareOfChordTones))
        .orElseThrow();
  }
}
