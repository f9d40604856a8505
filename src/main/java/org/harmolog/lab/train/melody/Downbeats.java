package org.harmolog.lab.train.melody;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.harmonize.Harmoniser;
import org.harmolog.harmonize.Triads;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.prolog.term.Expect;
import org.harmolog.tonal.feature.ChordKinds;

/**
 * The triads on the downbeats of a lead sheet, and of a harmonisation of its melody. A triad is a
 * root with what {@code chord_triad/2} gives, so a sus or an augmented chord is one of its own.
 */
public record Downbeats(List<String> original, List<String> chosen) {
  private static final Map<String, String> TRIADS =
      new FactFile(
              new TextFile(
                  "prolog/theory.pl",
                  Bundled.text("prolog/theory.pl")
                      .text()
                      .lines()
                      .filter(line -> line.startsWith("category_triad("))
                      .collect(Collectors.joining("\n"))))
          .of("category_triad", 2).stream()
              .collect(
                  Collectors.toMap(
                      fact -> Expect.text(fact.arg(0)), fact -> Expect.text(fact.arg(1))));

  /** A downbeat's chord is read so many quarters after it, since times are rounded. */
  public static final double JUST_AFTER = 0.01;

  /** The downbeats at which the original has a chord. */
  public static Downbeats of(Lesson lesson, DoubleFunction<Chord> chosen) {
    DoubleFunction<Chord> original = chordsOf(lesson.piece());
    double[] times =
        lesson.melody().bars().stream()
            .filter(bar -> bar.downbeat() > bar.start() - JUST_AFTER)
            .mapToDouble(bar -> bar.start() + JUST_AFTER)
            .filter(time -> original.apply(time).hasRoot())
            .toArray();
    return new Downbeats(
        DoubleStream.of(times).mapToObj(original).map(Downbeats::triad).toList(),
        DoubleStream.of(times).mapToObj(chosen).map(Downbeats::triad).toList());
  }

  /** The chord of a piece at each time. */
  public static DoubleFunction<Chord> chordsOf(Piece piece) {
    Texture texture = piece.texture().orElseThrow();
    return time -> texture.chordAt(time) < 0 ? Chord.NONE : piece.chord(texture.chordAt(time));
  }

  /**
   * A lesson's piece as it would be read without its chords: a silence in each bar, and no
   * estimated key.
   */
  public static Piece bare(Lesson lesson) {
    Piece piece = lesson.piece();
    Score score = piece.score().orElseThrow().withChords(new TreeMap<>());
    List<Event> events =
        lesson.melody().bars().stream()
            .map(
                bar ->
                    new Event(
                        Chord.NONE,
                        new Place(
                            score.position(bar.start(), bar.end()),
                            null,
                            bar.marked(),
                            bar.section())))
            .toList();
    return new Piece(piece.title(), Map.of(), Harmoniser.statedKey(piece), piece.origin(), events)
        .withNotes(() -> score);
  }

  private static String triad(Chord chord) {
    return chord.hasRoot()
        ? chord.root().pitchClass()
            + TRIADS.getOrDefault(ChordKinds.CATEGORIES.names().get(Triads.form(chord)), "maj")
        : "";
  }

  private long right() {
    return IntStream.range(0, original.size())
        .filter(i -> original.get(i).equals(chosen.get(i)))
        .count();
  }

  /** The share of all downbeats that have the original's triad. */
  public static double accuracy(List<Downbeats> tunes) {
    return (double) tunes.stream().mapToLong(Downbeats::right).sum()
        / tunes.stream().mapToInt(tune -> tune.original.size()).sum();
  }

  /** The mean entropy of a tune's chosen triads, over that of the original ones. */
  public static double variety(List<Downbeats> tunes) {
    return tunes.stream().mapToDouble(tune -> entropy(tune.chosen)).sum()
        / tunes.stream().mapToDouble(tune -> entropy(tune.original)).sum();
  }

  private static double entropy(List<String> triads) {
    return triads.stream()
        .collect(Collectors.groupingBy(triad -> triad, TreeMap::new, Collectors.counting()))
        .values()
        .stream()
        .mapToDouble(count -> (double) count / triads.size())
        .map(share -> -share * Math.log(share))
        .sum();
  }

  /**
   * The fold of a lesson, from 0. It depends on the letters of the title alone, without what is in
   * brackets or an opening article, so that two versions of a tune share one.
   */
  public static int fold(Lesson lesson, int folds) {
    String title =
        lesson
            .piece()
            .title()
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\(.*?\\)|^(?:the|an?)\\s", "")
            .replaceAll("\\P{L}", "");
    return new SplittableRandom(title.hashCode()).nextInt(folds);
  }
}
