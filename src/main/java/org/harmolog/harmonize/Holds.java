package org.harmolog.harmonize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Position;
import org.harmolog.music.Score;

/** The times of the chords that a request holds. */
final class Holds {
  /** A held chord that has no length has an end that is its start. */
  private record Hold(double end, Chord chord) {}

  private final NavigableMap<Double, Hold> byStart = new TreeMap<>();
  private final List<Double> asked;

  /**
   * Finds each chord's time.
   *
   * @throws InputException if the melody has no such bar or beat
   */
  Holds(Harmoniser.Request request, Melody melody) {
    asked = request.nudges().stream().flatMap(nudge -> nudge.cuts().stream()).toList();
    Map<Integer, List<Melody.Span>> bars = new HashMap<>();
    for (Melody.Span bar : request.held().isEmpty() ? List.<Melody.Span>of() : melody.bars()) {
      bars.computeIfAbsent(
              melody.score.position(bar.start(), bar.end()).bar(), number -> new ArrayList<>())
          .add(bar);
    }
    for (Harmoniser.Held held : request.held()) {
      Position at = held.position();
      Melody.Span bar =
          bars.getOrDefault(at.bar(), List.of()).stream()
              .filter(own -> at.beat() >= 1 && time(own, at.beat()) < own.end() - Melody.NEAR)
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          request.piece().origin().file(),
                          0,
                          held.chord()
                              + " cannot be held, since the melody has no "
                              + (bars.containsKey(at.bar()) ? "such beat in " : "")
                              + "bar "
                              + at.printedBar()));
      double start = Math.max(bar.start(), time(bar, at.beat()));
      byStart.put(
          start, new Hold(Math.max(start, time(bar, at.beat() + at.length())), held.chord()));
    }
  }

  private static double time(Melody.Span bar, double beat) {
    return Score.snapped(
        bar.downbeat() + (beat - 1) * bar.metre().quarters() / bar.metre().beats());
  }

  /** The times at which a held chord begins or ends, and those that a nudge asks for. */
  NavigableSet<Double> cuts() {
    NavigableSet<Double> cuts = new TreeSet<>(byStart.keySet());
    byStart.values().forEach(hold -> cuts.add(hold.end));
    cuts.addAll(asked);
    return cuts;
  }

  Optional<Chord> at(Melody.Cell cell) {
    return Optional.ofNullable(byStart.floorEntry(cell.start() + Melody.NEAR))
        .filter(
            entry ->
                entry.getKey() > cell.start() - Melody.NEAR
                    || entry.getValue().end > cell.start() + Melody.NEAR)
        .map(entry -> entry.getValue().chord);
  }
}
