package org.harmolog.format.write;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.format.sheet.Sheet;
import org.harmolog.io.CsvWriter;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;

/** Writes text charts, and tables of them. */
final class ChartWriter {
  private static final int BARS_A_LINE = 4;
  private static final int FINEST = 48;

  private ChartWriter() {}

  static String chart(Piece piece) {
    StringBuilder out =
        new StringBuilder(
            "Title: " + WrittenBar.oneLine(piece.title()) + "\nKey: " + piece.key() + "\n");
    labels(piece)
        .filter(label -> Sheet.LABELS.contains(label.getKey()))
        .forEach(
            label ->
                out.append(
                    Character.toUpperCase(label.getKey().charAt(0))
                        + label.getKey().substring(1)
                        + ": "
                        + label.getValue()
                        + "\n"));
    WrittenBar before = new WrittenBar(0, Metre.COMMON, piece.key(), "", new TreeMap<>());
    int onLine = 0;
    boolean first = true;
    for (WrittenBar bar : WrittenBar.of(piece)) {
      // A key line above the first chord would set the home key.
      String headers =
          (bar.metre().equals(before.metre()) ? "" : "Time: " + bar.metre() + "\n")
              + (first || bar.key().equals(before.key()) ? "" : "Key: " + bar.key() + "\n")
              + (bar.section().equals(before.section())
                  ? ""
                  : "[" + sectionName(bar.section()) + "]\n");
      if (onLine == BARS_A_LINE || (onLine > 0 && !headers.isEmpty())) {
        out.append("|\n");
        onLine = 0;
      }
      out.append(headers).append("| ").append(cells(bar)).append(' ');
      onLine++;
      before =
          first ? new WrittenBar(0, bar.metre(), piece.key(), bar.section(), bar.chords()) : bar;
      first = false;
    }
    return out.append("|\n").toString();
  }

  static Stream<Map.Entry<String, String>> labels(Piece piece) {
    return new TreeMap<>(piece.labels())
        .entrySet().stream()
            .map(label -> Map.entry(label.getKey(), WrittenBar.oneLine(label.getValue())));
  }

  static String sectionName(String section) {
    String name = WrittenBar.oneLine(section).replaceAll("[\\[\\]|<>]", " ").strip();
    return name.matches("\\p{L}.*") ? name : ("Part " + name).strip();
  }

  /** The fewest equal cells that put every chord on its beat. */
  private static String cells(WrittenBar bar) {
    return cells(bar, 1).stream()
        .map(cell -> cell.map(Chord::toString).orElse("/"))
        .collect(joining(" "));
  }

  /** The chord that begins in each cell. */
  static List<Optional<Chord>> cells(WrittenBar bar, int least) {
    return cells(bar.chords(), bar.metre().beats(), least).stream()
        .map(cell -> cell.map(Event::chord))
        .toList();
  }

  /** What begins in each of at least so many cells, given by its beats from 0. */
  static <T> List<Optional<T>> cells(NavigableMap<Double, T> chords, int beats, int least) {
    int count =
        IntStream.rangeClosed(least, FINEST * beats)
            .filter(cells -> beats % cells == 0 || cells % beats == 0)
            .filter(
                cells ->
                    chords.keySet().stream()
                        .allMatch(
                            beat ->
                                Math.abs(beat * cells / beats - Math.round(beat * cells / beats))
                                    < 0.011 * cells / beats))
            .findFirst()
            .orElse(FINEST * beats);
    List<Optional<T>> cells = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
    chords.forEach(
        (beat, event) -> {
          int cell = (int) Math.round(beat * count / beats);
          if (cell < count && cells.get(cell).isEmpty()) {
            cells.set(cell, Optional.of(event));
          } else {
            cells.add(Optional.of(event)); // An overfull bar keeps its chords.
          }
        });
    return cells;
  }

  static String table(List<Piece> pieces) {
    List<String> labels =
        pieces.stream()
            .flatMap(piece -> piece.labels().keySet().stream())
            .filter(name -> !name.matches("title|key|chords|file"))
            .distinct()
            .sorted()
            .toList();
    Stream<List<String>> rows =
        pieces.stream()
            .map(
                piece ->
                    Stream.concat(
                            Stream.of(piece.title(), piece.key().toString(), progression(piece)),
                            labels.stream().map(name -> piece.label(name).orElse("")))
                        .toList());
    return Stream.concat(
            Stream.of(Stream.concat(Stream.of("title", "key", "chords"), labels.stream()).toList()),
            rows)
        .map(row -> CsvWriter.row(row) + "\n")
        .collect(joining());
  }

  private static String progression(Piece piece) {
    StringBuilder out = new StringBuilder();
    Metre metre = Metre.COMMON;
    String section = "";
    for (WrittenBar bar : WrittenBar.of(piece)) {
      out.append(
          bar.section().equals(section)
              ? ""
              : (out.isEmpty() ? "" : "| ") + "<" + sectionName(bar.section()) + "> ");
      out.append("| ")
          .append(bar.metre().equals(metre) ? "" : bar.metre() + " ")
          .append(cells(bar))
          .append(' ');
      metre = bar.metre();
      section = bar.section();
    }
    return out + "|";
  }
}
