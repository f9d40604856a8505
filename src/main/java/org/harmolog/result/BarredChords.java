package org.harmolog.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmolog.analysis.Analysis;
import org.harmolog.grammar.Reading;
import org.harmolog.io.Columns;
import org.harmolog.music.Position;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.TextTable;

/** The chords and numerals of an analysis, in their bars. */
final class BarredChords {
  /** A line has so many bars, or half as many if they average more than one chord. */
  private static final int BARS_A_LINE = 8;

  private static final int MOST_A_LINE = 12;

  /** A chord over its numeral, or a sign over itself. */
  private record Cell(String chord, String numeral) {}

  private static final Cell BAR_LINE = new Cell("|", "|");
  private static final Cell HELD = new Cell("%", "");

  private final List<List<Cell>> bars = new ArrayList<>();

  BarredChords(Analysis analysis) {
    int last = 0;
    for (Reading reading : analysis.readings()) {
      Position at = analysis.piece().place(reading.index()).position();
      int bar = at == null ? last + 1 : at.bar();
      for (int held = last + 1; !bars.isEmpty() && held < bar; held++) {
        bars.add(List.of(HELD));
      }
      if (bars.isEmpty() || bar != last) {
        bars.add(new ArrayList<>());
        if (bars.size() > 1 && at != null && at.beat() > 1) {
          bars.get(bars.size() - 1).add(HELD);
        }
      }
      bars.get(bars.size() - 1).add(new Cell(reading.chord().toString(), reading.figured()));
      last = bar;
    }
  }

  /** The chords on one line. */
  String chords() {
    return bars.stream()
        .map(bar -> bar.stream().map(Cell::chord).collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" | "));
  }

  /** Prints lines of chords, each over a line of numerals. */
  void print(Page page, String indent) {
    int perLine =
        bars.stream().mapToInt(List::size).sum() > bars.size() ? BARS_A_LINE / 2 : BARS_A_LINE;
    List<Cell> line = new ArrayList<>();
    int chords = 0;
    for (int i = 0; i < bars.size(); i++) {
      line.add(BAR_LINE);
      for (Cell cell : bars.get(i)) {
        if (chords++ == MOST_A_LINE) {
          flush(line, page, indent);
          chords = 1;
        }
        line.add(cell);
      }
      if ((i + 1) % perLine == 0
          || i + 1 == bars.size()
          || chords + bars.get(i + 1).size() > MOST_A_LINE) {
        line.add(BAR_LINE);
        flush(line, page, indent);
        chords = 0;
      }
    }
  }

  private static void flush(List<Cell> line, Page page, String indent) {
    Columns.aligned(
            List.of(
                line.stream().map(Cell::chord).toList(), line.stream().map(Cell::numeral).toList()),
            TextTable.WIDEST_PADDING,
            Set.of())
        .forEach(row -> page.line(indent + String.join(" ", row)));
    line.clear();
  }
}
