package org.harmolog.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.io.CsvWriter;
import org.harmolog.io.DelimitedFile;
import org.harmolog.io.InputGuard;
import org.harmolog.io.OutputFile;
import org.harmolog.io.TextFile;

/** Edits as CSV. The marks among them are also a table that {@code --marks} takes. */
final class EditTable {
  private static final List<String> COLUMNS =
      List.of("step", "document", "id", "title", "file", "from", "to", "name", "value", "was");

  private EditTable() {}

  /** A file that is absent has no rows. {@code names} are those allowed, or empty for any. */
  static List<Edit> read(Path path, List<String> names) {
    if (!Files.exists(path)) {
      return List.of();
    }
    TextFile file = TextFile.read(path, problem -> {});
    DelimitedFile table = DelimitedFile.read(file, Set.of("step"));
    for (String column : COLUMNS) {
      if (!table.columns().contains(column)) {
        throw file.error(1, "there is no column '" + column + "'");
      }
    }
    return table.rows().stream().map(row -> edit(file, row, names)).toList();
  }

  private static Edit edit(TextFile file, DelimitedFile.Row row, List<String> names) {
    String name = cell(row, "name").toLowerCase(Locale.ROOT);
    if (name.isEmpty() || (!names.isEmpty() && !names.contains(name))) {
      throw file.error(
          row.line(),
          name.isEmpty()
              ? "the row has no name"
              : "'" + name + "' is none of " + String.join(", ", names));
    }
    return new Edit(
        number(file, row, "step"),
        new Edit.Target(
            cell(row, "document"), number(file, row, "id"), cell(row, "title"), cell(row, "file")),
        cell(row, "from"),
        cell(row, "to"),
        name,
        cell(row, "value"),
        cell(row, "was"));
  }

  private static int number(TextFile file, DelimitedFile.Row row, String column) {
    String text = DelimitedFile.wholeNumber(cell(row, column));
    if (!text.matches("\\d{1,9}")) {
      throw file.error(row.line(), "the " + column + " must be a whole number");
    }
    return Integer.parseInt(text);
  }

  private static String cell(DelimitedFile.Row row, String column) {
    return CsvWriter.unguarded(row.cells().getOrDefault(column, ""));
  }

  static void write(Path path, List<Edit> edits) {
    Stream<List<?>> rows = Stream.concat(Stream.of(COLUMNS), edits.stream().map(EditTable::row));
    new OutputFile(path, InputGuard.NONE).write(out -> CsvWriter.write(rows, out));
  }

  private static List<?> row(Edit edit) {
    Edit.Target piece = edit.piece();
    return List.of(
        edit.step(),
        piece.document(),
        piece.number(),
        piece.title(),
        piece.file(),
        edit.from(),
        edit.to(),
        edit.name(),
        edit.value(),
        edit.was());
  }
}
