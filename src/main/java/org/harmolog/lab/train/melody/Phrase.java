package org.harmolog.lab.train.melody;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harmolog.harmonize.CellCues;
import org.harmolog.harmonize.Melody;
import org.harmolog.harmonize.Triads;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;

/** Some cells of a lesson that are in one key, and all have chords. */
record Phrase(Lesson lesson, int first, int end, Key key) {
  private static final int MOST_BARS = 8;
  static final int MOST_CELLS = 40;

  /** The phrases of a lesson, in the keys of its bars. One that is only a repeat is left out. */
  static List<Phrase> of(Lesson lesson, List<Key> keys) {
    Map<List<Object>, Phrase> distinct = new LinkedHashMap<>();
    List<Melody.Cell> cells = lesson.cells();
    for (int first = 0, end = 1; first < cells.size(); first = end++) {
      Key key = keys.get(cells.get(first).bar());
      if (lesson.chords().get(first).hasRoot()) {
        while (end < cells.size()
            && end - first < MOST_CELLS
            && lesson.chords().get(end).hasRoot()
            && keys.get(cells.get(end).bar()).equals(key)
            && !opensPhrase(lesson, end)) {
          end++;
        }
        List<Integer> pitches =
            lesson.melody().pitches(cells.get(first).start(), cells.get(end - 1).end());
        if (!pitches.isEmpty()) {
          distinct.putIfAbsent(
              List.of(pitches, lesson.chords().subList(first, end)),
              new Phrase(lesson, first, end, key));
        }
      }
    }
    return List.copyOf(distinct.values());
  }

  private static boolean opensPhrase(Lesson lesson, int cell) {
    int bar = lesson.cells().get(cell).bar();
    return bar != lesson.cells().get(cell - 1).bar()
        && lesson.melody().bars().get(bar).count() % MOST_BARS == 0;
  }

  int size() {
    return end - first;
  }

  boolean minor() {
    return key.mode().hasMinorThird();
  }

  Chord chord(int step) {
    return lesson.chords().get(first + step);
  }

  int triad(int step) {
    return Triads.of(chord(step), Triads.frame(key));
  }

  CellCues cues(int step) {
    return lesson.cues().get(first + step);
  }
}
