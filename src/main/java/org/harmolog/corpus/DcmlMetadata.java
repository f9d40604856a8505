package org.harmolog.corpus;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.format.Entry;
import org.harmolog.io.Archive;
import org.harmolog.io.DelimitedFile;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;

/** The titles, composers and years in the {@code metadata.tsv} of a DCML corpus. */
final class DcmlMetadata {
  private static final String NAME = "metadata.tsv";
  private static final Set<String> PIECE = Set.of("piece", "fname", "fnames");

  /** By the path of a table, its rows by the names of their pieces. */
  private final Map<Path, Map<String, Map<String, String>>> tables = new HashMap<>();

  /** Whether a file is such a table, and so no piece. */
  static boolean isOne(Path file) {
    return file.endsWith(NAME) && Files.isDirectory(file.resolveSibling("harmonies"));
  }

  /** Where the table that describes a file would be, if the file may be one of harmonies. */
  static Optional<Path> tableFor(Path file) {
    return file.toString().endsWith(".tsv")
        ? Optional.of(file.toAbsolutePath().resolveSibling("").resolveSibling(NAME))
        : Optional.empty();
  }

  /** The entry of a file of harmonies, with what the table beside its folder says of it. */
  Entry described(Entry entry, Path file) {
    Map<String, String> row =
        tableFor(file)
            .map(table -> tables.computeIfAbsent(table, DcmlMetadata::read).get(entry.title()))
            .orElse(null);
    if (row == null) {
      return entry;
    }
    Map<String, String> labels = new HashMap<>();
    Optional.ofNullable(row.get("composer")).ifPresent(name -> labels.put("composer", name));
    Stream.of("composed_end", "composed_start")
        .map(row::get)
        .filter(year -> year != null && year.matches("\\d{4}"))
        .findFirst()
        .ifPresent(year -> labels.put("year", year));
    String named =
        Stream.of("worktitle", "worknumber", "movementnumber", "movementtitle")
            .map(row::get)
            .filter(Objects::nonNull)
            .distinct()
            .collect(joining(", "));
    String title =
        row.containsKey("worktitle") || row.containsKey("movementtitle") ? named : entry.title();
    return new Entry(
        title,
        entry.line(),
        entry.reader().andThen(piece -> piece.withTitle(title).withLabels(labels)));
  }

  private static Map<String, Map<String, String>> read(Path table) {
    Map<String, Map<String, String>> rows = new HashMap<>();
    try {
      TextFile text =
          Archive.holding(table)
              .map(archive -> Archive.textInside(archive, table, problem -> {}))
              .orElseGet(() -> TextFile.read(table, problem -> {}));
      for (DelimitedFile.Row row : DelimitedFile.read(text, PIECE).rows()) {
        PIECE.stream()
            .flatMap(column -> Stream.ofNullable(row.cells().get(column)))
            .forEach(name -> rows.put(name, row.cells()));
      }
      return rows;
    } catch (InputException none) {
      return rows; // The pieces then keep the names of their files.
    }
  }
}
