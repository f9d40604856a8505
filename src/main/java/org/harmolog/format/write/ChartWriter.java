package org.harmolog.format.write;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.format.sheet.Sheet;
import org.harmolog.io.CsvWriter;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;

/** Writes text charts, tables of them, and ChordPro. */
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

  private static Stream<Map.Entry<String, String>> labels(Piece piece) {
    return new TreeMap<>(piece.labels())
        .entrySet().stream()
            .map(label -> Map.entry(label.getKey(), WrittenBar.oneLine(label.getValue())));
  }

  private static String sectionName(String section) {
    String name = WrittenBar.oneLine(section).replaceAll("[\\[\\]|<>]", " ").strip();
    return name.matches("\\p{L}.*") ? name : ("Part " + name).strip();
  }

  /** The fewest equal cells that put every chord on its beat. */
  private static String cells(WrittenBar bar) {
    return cells(bar, "/", 1);
  }

  /** The same with a sign for a held cell, and at least so many cells. */
  private static String cells(WrittenBar bar, String held, int least) {
    return cells(bar, least).stream()
        .map(cell -> cell.map(Chord::toString).orElse(held))
        .collect(joining(" "));
  }

  /** The chord that begins in each cell. */
  static List<Optional<Chord>> cells(WrittenBar bar, int least) {
    int beats = bar.metre().beats();
    int count =
        IntStream.rangeClosed(least, FINEST * beats)
            .filter(cells -> beats % cells == 0 || cells % beats == 0)
            .filter(
                cells ->
                    bar.chords().keySet().stream()
                        .allMatch(
                            beat ->
                                Math.abs(beat * cells / beats - Math.round(beat * cells / beats))
                                    < 0.011 * cells / beats))
            .findFirst()
            .orElse(FINEST * beats);
    List<Optional<Chord>> cells = new ArrayList<>(Collections.nCopies(count, Optional.empty()));
    bar.chords()
        .forEach(
            (beat, event) -> {
              int cell = (int) Math.round(beat * count / beats);
              if (cell < count && cells.get(cell).isEmpty()) {
                cells.set(cell, Optional.of(event.chord()));
              } else {
                cells.add(Optional.of(event.chord())); // An overfull bar keeps its chords.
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

  static String chordPro(Piece piece) {
    StringBuilder out =
        new StringBuilder(
            "{title: "
                + WrittenBar.oneLine(piece.title())
                + "}\n{key: "
                + shortName(piece.key())
                + "}\n");
    labels(piece)
        .forEach(
            label ->
                out.append(
                    "{meta: "
                        + label.getKey().replaceAll("\\s", "_")
                        + " "
                        + label.getValue()
                        + "}\n"));
    WrittenBar before = new WrittenBar(0, Metre.COMMON, piece.key(), "", new TreeMap<>());
    int onLine = 0;
    boolean first = true;
    for (WrittenBar bar : WrittenBar.of(piece)) {
      String directives =
          (bar.metre().equals(before.metre()) ? "" : "{time: " + bar.metre() + "}\n")
              + (first || bar.key().equals(before.key())
                  ? ""
                  : "{key: " + shortName(bar.key()) + "}\n");
      if (first || !directives.isEmpty() || !bar.section().equals(before.section())) {
        String label =
            bar.section().isEmpty()
                ? ""
                : ": label=\"" + sectionName(bar.section()).replaceAll("[\"'{}]", " ") + "\"";
        out.append(first ? "" : "|\n{end_of_grid}\n")
            .append(directives)
            .append("{start_of_grid" + label + "}\n");
        onLine = 0;
      } else if (onLine == BARS_A_LINE) {
        out.append("|\n");
        onLine = 0;
      }
      out.append("| ").append(cells(bar, ".", bar.metre().beats())).append(' ');
      onLine++;
      before =
          first ? new WrittenBar(0, bar.metre(), piece.key(), bar.section(), bar.chords()) : bar;
      first = false;
    }
    return out.append("|\n{end_of_grid}\n").toString();
  }

  private static String shortName(Key key) {
    return key.toString().replace(" major", "").replace(" minor", "m");
  }
}
