package org.harmolog.format.write;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;
import org.harmolog.theory.StackedChord;

/** Writes a chart that has a line of numerals under each line of chords. */
final class NumeralChartWriter {
  private static final int BARS_A_LINE = 4;
  private static final int WIDTH = 100;
  private static final int MARGIN = 8;

  private final NumberedScore analysis;
  private final StringBuilder out = new StringBuilder();
  private final StringBuilder chords = new StringBuilder();
  private final StringBuilder numerals = new StringBuilder();
  private int onLine;
  private int next;

  private NumeralChartWriter(NumberedScore analysis) {
    this.analysis = analysis;
  }

  static String text(NumberedScore analysis) {
    return new NumeralChartWriter(analysis).write();
  }

  private String write() {
    Piece piece = analysis.piece();
    out.append("Title: ")
        .append(WrittenBar.oneLine(piece.title()))
        .append("\nKey: ")
        .append(piece.key())
        .append('\n');
    Map<Integer, String> printed = new HashMap<>();
    analysis.score().bars().keySet().stream()
        .map(start -> analysis.score().position(start, start))
        .forEach(at -> printed.putIfAbsent(at.bar(), at.printedBar()));
    Metre metre = Metre.COMMON;
    Key key = piece.key();
    for (WrittenBar bar : WrittenBar.of(piece)) {
      // A key line above the first chord would set the home key.
      Key stated = next == 0 ? key : bar.key();
      String headers =
          (bar.metre().equals(metre) ? "" : "Time: " + bar.metre() + "\n")
              + (stated.equals(key) ? "" : "Key: " + stated + "\n");
      if (!headers.isEmpty()) {
        endLine();
        out.append(headers);
      }
      add(bar, printed.getOrDefault(bar.number(), String.valueOf(bar.number())));
      metre = bar.metre();
      key = stated;
    }
    endLine();
    return out.toString();
  }

  private void add(WrittenBar bar, String number) {
    StringBuilder upper = new StringBuilder("| ");
    StringBuilder lower = new StringBuilder("| ");
    for (Optional<Chord> cell : ChartWriter.cells(bar, 1)) {
      String chord = cell.map(StackedChord::asOnLeadSheet).map(Chord::toString).orElse("/");
      String numeral = cell.isPresent() ? analysis.label(next++) : "";
      int width = Math.max(chord.length(), numeral.length()) + 1;
      upper.append(padded(chord, width));
      lower.append(padded(numeral, width));
    }
    if (onLine == BARS_A_LINE || chords.length() + upper.length() > WIDTH) {
      endLine();
    }
    if (onLine++ == 0) {
      chords.append(padded("", MARGIN));
      numerals.append(padded("# m" + number, MARGIN));
    }
    chords.append(upper);
    numerals.append(lower);
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }

  private void endLine() {
    if (onLine > 0) {
      out.append(chords).append("|\n").append(numerals).append("|\n");
    }
    chords.setLength(0);
    numerals.setLength(0);
    onLine = 0;
  }
}
