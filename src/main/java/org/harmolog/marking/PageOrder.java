package org.harmolog.marking;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.harmolog.music.Score;
import org.harmolog.music.Writing;

/**
 * The notes of a piece as they stand on a page: each bar once, and each note at its full length.
 */
final class PageOrder {
  /** Played times are rounded to this fraction of a quarter, which has semiquavers and triplets. */
  private static final double GRID = 12;

  /** A key that comes up within this share of a note's value is no rest. */
  private static final double DETACHED = 0.35;

  private final Score played;

  /** By the start of each bar as it is played, how far it moves; not a number for a repetition. */
  private final NavigableMap<Double, Double> shifts = new TreeMap<>();

  PageOrder(Score played) {
    this.played = played;
    Set<Integer> seen = new HashSet<>();
    double shift = 0;
    for (double start : played.bars().keySet()) {
      Writing.PrintedBar bar = played.writing().bars().get(start);
      boolean again = bar != null && !seen.add(bar.index()) && bar.index() >= 0;
      shifts.put(start, again ? Double.NaN : shift);
      if (again) {
        shift -= Objects.requireNonNullElse(played.bars().higherKey(start), start) - start;
      }
    }
  }

  /** Where a time lies on the page, unless its bar has been played before. */
  OptionalDouble time(double time) {
    double shift =
        Objects.requireNonNullElse(shifts.floorEntry(time + 1e-6), shifts.firstEntry()).getValue();
    return Double.isNaN(shift)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Score.snapped(time + shift));
  }

  Score score() {
    Writing writing = played.writing();
    List<Score.Tone> notes = new ArrayList<>();
    for (Score.Tone note : writing.bars().isEmpty() ? legato(played.notes()) : played.notes()) {
      time(note.start())
          .ifPresent(
              start ->
                  notes.add(
                      new Score.Tone(note.pitch(), start, start + note.length(), note.head())));
    }
    Set<Double> fermatas = new HashSet<>();
    writing.fermatas().forEach(held -> time(held).ifPresent(fermatas::add));
    List<Writing.Sign> signs = new ArrayList<>();
    for (Writing.Sign sign : writing.signs()) {
      time(sign.time())
          .ifPresent(
              at -> signs.add(new Writing.Sign(sign.name(), sign.value(), at, sign.closes())));
    }
    // A performance has no bars on a page, so its own are taken for them.
    NavigableMap<Double, Score.Measure> bars = moved(played.everyBar());
    NavigableMap<Double, Writing.PrintedBar> printed = moved(writing.bars());
    bars.forEach(
        (start, bar) ->
            printed.putIfAbsent(
                start, new Writing.PrintedBar(printed.size(), String.valueOf(bar.number()))));
    return new Score(
        played.title(),
        played.origin(),
        played.key(),
        notes,
        bars,
        new TreeMap<>(),
        moved(played.accents()),
        new TreeMap<>(),
        new Writing(Map.of(), moved(writing.signatures()), fermatas, printed, signs));
  }

  private <T> NavigableMap<Double, T> moved(NavigableMap<Double, T> byTime) {
    NavigableMap<Double, T> moved = new TreeMap<>();
    byTime.forEach((time, value) -> time(time).ifPresent(at -> moved.put(at, value)));
    return moved;
  }

  /** Players and programs let go of a note a little before the next, or a little after. */
  private static List<Score.Tone> legato(List<Score.Tone> notes) {
    NavigableSet<Double> onsets = new TreeSet<>();
    notes.forEach(note -> onsets.add(rounded(note.start())));
    List<Score.Tone> joined = new ArrayList<>();
    for (Score.Tone note : notes) {
      double start = rounded(note.start());
      double end = Math.max(rounded(note.end()), start + 1 / GRID);
      double earlier = Objects.requireNonNullElse(onsets.floor(note.end()), start);
      Double later = onsets.ceiling(note.end());
      if (earlier > start && note.end() - earlier < Math.min(0.2, DETACHED * (earlier - start))) {
        end = earlier;
      } else if (later != null && later - note.end() < Math.min(0.45, DETACHED * (later - start))) {
        end = later;
      }
      joined.add(new Score.Tone(note.pitch(), start, end, note.head()));
    }
    return joined;
  }

  private static double rounded(double time) {
    return Math.rint(time * GRID) / GRID;
  }
}
