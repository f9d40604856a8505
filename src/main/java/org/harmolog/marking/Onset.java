package org.harmolog.marking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.harmolog.music.Score;

/** A time at which notes are struck, with those that sound on through it. */
record Onset(double time, List<Score.Tone> struck, List<Score.Tone> sounding) {
  static List<Onset> of(List<Score.Tone> notes) {
    NavigableMap<Double, List<Score.Tone>> byStart = new TreeMap<>();
    notes.forEach(
        note -> byStart.computeIfAbsent(note.start(), start -> new ArrayList<>()).add(note));
    List<Onset> onsets = new ArrayList<>();
    List<Score.Tone> sounding = new ArrayList<>();
    byStart.forEach(
        (time, struck) -> {
          sounding.removeIf(note -> note.end() <= time);
          sounding.addAll(struck);
          onsets.add(new Onset(time, struck, List.copyOf(sounding)));
        });
    return onsets;
  }

  Score.Tone bass() {
    return Collections.min(sounding, Comparator.comparingInt(Score.Tone::pitch));
  }
}
