package org.harmolog.format.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.harmolog.music.Score;

/** One voice of one bar in note values. Notes that overlap in it become tied chords. */
final class WrittenVoice {
  /** A value with the notes that sound in it, from the lowest. */
  record Cell(Rhythm.Value value, List<Score.Tone> notes) {}

  final Rhythm rhythm;
  final List<Cell> cells = new ArrayList<>();
  private final double start;

  /** A rest is cut at each of {@code marks}, which are quarter notes into the bar. */
  WrittenVoice(PageBar bar, List<Score.Tone> notes, List<Double> marks) {
    start = bar.start();
    rhythm =
        new Rhythm(
            bar.metre(),
            bar.lead(),
            bar.quarters(),
            notes.stream()
                .flatMapToDouble(note -> DoubleStream.of(note.start() - start, note.end() - start))
                .distinct());
    NavigableSet<Integer> changes = new TreeSet<>();
    notes.forEach(note -> changes.addAll(List.of(from(note), to(note))));
    marks.stream()
        .map(rhythm::snapped)
        .filter(time -> notes.stream().noneMatch(note -> from(note) < time && time < to(note)))
        .forEach(changes::add);
    for (Rhythm.Value value : rhythm.values(changes)) {
      Map<Integer, Score.Tone> sounding = new TreeMap<>();
      notes.stream()
          .filter(note -> from(note) <= value.start() && to(note) > value.start())
          .forEach(note -> sounding.put(note.pitch(), note));
      cells.add(new Cell(value, List.copyOf(sounding.values())));
    }
  }

  private int from(Score.Tone note) {
    return rhythm.snapped(note.start() - start);
  }

  private int to(Score.Tone note) {
    return rhythm.snapped(note.end() - start);
  }

  boolean isSilent() {
    return cells.stream().allMatch(cell -> cell.notes.isEmpty());
  }

  boolean isTiedFrom(Cell cell, Score.Tone note) {
    return (note.start() - start) * Rhythm.DIVISIONS < -Rhythm.SLACK
        || from(note) < cell.value.start();
  }

  boolean isTiedOn(Cell cell, Score.Tone note) {
    return to(note) > cell.value.end()
        || (note.end() - start) * Rhythm.DIVISIONS > rhythm.length() + Rhythm.SLACK;
  }

  /** How many beams the cell beside one has, if the two may be beamed together. */
  int beamsBeside(int index, int other) {
    boolean joined =
        other >= 0
            && other < cells.size()
            && !cells.get(other).notes.isEmpty()
            && rhythm.shareBeat(cells.get(index).value, cells.get(other).value);
    return joined ? cells.get(other).value.beams() : 0;
  }
}
