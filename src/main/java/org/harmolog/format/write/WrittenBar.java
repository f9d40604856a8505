package org.harmolog.format.write;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.harmolog.music.Event;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;

/**
 * A bar for a writer: the chords that begin in it, by their beats from 0, and what is in force at
 * its start.
 */
record WrittenBar(
    int number, Metre metre, Key key, String section, NavigableMap<Double, Event> chords) {
  /** A chord that shares its beat with the one before is written this much later, and not lost. */
  static final double LEAST_BEATS = 0.25;

  /** A piece without bars gets a bar of 4/4 for each chord. */
  static List<WrittenBar> of(Piece piece) {
    List<WrittenBar> bars = new ArrayList<>();
    List<Event> events = piece.events();
    for (int i = 0; i < events.size(); i++) {
      Position at =
          Objects.requireNonNullElse(
              piece.place(i).position(), new Position(i + 1, 1, 4, Metre.COMMON));
      holdUntil(bars, at.bar());
      if (bars.isEmpty() || last(bars).number != at.bar()) {
        bars.add(
            new WrittenBar(
                at.bar(),
                at.metre(),
                piece.markedKey(i),
                piece.place(i).section(),
                new TreeMap<>()));
      }
      NavigableMap<Double, Event> chords = last(bars).chords;
      chords.put(
          chords.isEmpty() || chords.lastKey() < at.beat() - 1
              ? at.beat() - 1
              : chords.lastKey() + LEAST_BEATS,
          events.get(i));
      if (i == events.size() - 1) {
        holdUntil(
            bars,
            at.bar() + (int) Math.ceil((at.beat() - 1 + at.length()) / at.metre().beats() - 1e-3));
      }
    }
    return bars;
  }

  private static WrittenBar last(List<WrittenBar> bars) {
    return bars.get(bars.size() - 1);
  }

  private static void holdUntil(List<WrittenBar> bars, int number) {
    while (!bars.isEmpty() && last(bars).number + 1 < number) {
      WrittenBar held = last(bars);
      bars.add(
          new WrittenBar(held.number + 1, held.metre, held.key, held.section, new TreeMap<>()));
    }
  }

  /** The length of a beat in quarter notes. */
  double quarters() {
    return 4.0 * metre.count() / metre.unit() / metre.beats();
  }

  /** Text as one line, for a format in which a line end would start something else. */
  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
  }
}
