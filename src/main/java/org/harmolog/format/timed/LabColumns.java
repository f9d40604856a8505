package org.harmolog.format.timed;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.io.DelimitedFile;
import org.harmolog.io.TextFile;

/** A table of timed chords whose header names its columns, in any order and among others. */
final class LabColumns {
  private static final Set<String> CHORD = Set.of("chord", "label");
  private static final String START =
      "(?:start|onset|time)(?:[ _]?time)?(?:[ _]?\\(?s(?:ec(?:onds)?)?\\)?)?";
  private static final String END =
      "(?:end|stop|duration)(?:[ _]?time)?(?:[ _]?\\(?s(?:ec(?:onds)?)?\\)?)?";

  /** Such a column may tell several pieces apart. */
  private static final String PIECE = "title|song|piece|track|file";

  private LabColumns() {}

  /** Each row as start, end and chord, with tabs between. Any other file gives its own lines. */
  static Stream<TextFile.Line> lines(TextFile file) {
    List<String> columns = DelimitedFile.columnsOf(file, CHORD);
    Optional<String> start = named(columns, START);
    if (start.isEmpty() || named(columns, PIECE).isPresent()) {
      return file.lines();
    }
    List<String> wanted =
        Stream.of(
                start,
                named(columns, END),
                named(columns, "chord").or(() -> named(columns, "label")))
            .flatMap(Optional::stream)
            .toList();
    return DelimitedFile.read(file, CHORD).rows().stream()
        .map(
            row ->
                new TextFile.Line(
                    row.line(),
                    wanted.stream()
                        .map(column -> row.cells().getOrDefault(column, ""))
                        .collect(Collectors.joining("\t"))));
  }

  static boolean namesDurations(TextFile file) {
    return named(DelimitedFile.columnsOf(file, CHORD), END)
        .filter(column -> column.startsWith("duration"))
        .isPresent();
  }

  private static Optional<String> named(List<String> columns, String pattern) {
    return columns.stream().filter(column -> column.matches(pattern)).findFirst();
  }
}
