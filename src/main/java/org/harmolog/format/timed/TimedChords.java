package org.harmolog.format.timed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.harmolog.format.PieceBuilder;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.TimeSpan;

/** Chords at times in a recording, with whatever is known there of keys, sections and beats. */
final class TimedChords {
  /** Gaps and overlaps up to this many seconds are rounding, and are closed without a word. */
  static final double ROUNDING = 0.05;

  private record Row(int line, double start, double end, Chord chord) {}

  private final TextFile file;
  private final Consumer<Problem> warnings;
  private final List<Row> rows = new ArrayList<>();
  final Marks marks = new Marks();

  TimedChords(TextFile file, Consumer<Problem> warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  void chord(int line, double start, double end, Chord chord) {
    if (!Double.isFinite(start) || !Double.isFinite(end)) {
      throw file.error(line, "a time is out of range");
    }
    if (end < start) {
      warnings.accept(file.unread(line, "the row ends before it starts, and is left out"));
    } else {
      rows.add(new Row(line, start, end, chord));
    }
  }

  /** The home key is the one that lasts longest. */
  Piece piece(String title, Map<String, String> labels) {
    rows.sort(Comparator.comparingDouble(Row::start));

    List<Event> events = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double next = i + 1 < rows.size() ? rows.get(i + 1).start() : row.end();
      if (row.end() - next > ROUNDING) {
        warnings.accept(file.problem(row.line(), "the row overlaps the next, and is cut short"));
      }
      TimeSpan time = new TimeSpan(row.start(), next - row.end() > ROUNDING ? row.end() : next);
      events.add(new Event(row.chord(), marks.place(time)));
    }
    HomeKey home = marks.homeKey().map(HomeKey::given).orElse(HomeKey.UNKNOWN);
    return PieceBuilder.piece(file, 1, title, labels, home, events);
  }
}
