package org.harmolog.corpus;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmolog.format.Entry;
import org.harmolog.io.Archive;
import org.harmolog.io.DelimitedFile;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;

/**
 * A table that lists pieces: {@code file} is relative to the manifest, {@code title} picks one tune
 * from a file of many, {@code key} overrides the key, and every other column is a label.
 */
public final class Manifest {
  private static final Set<String> FILE_COLUMN = Set.of("file");

  private final TextFile manifest;
  private final Path folder;
  private final Function<Path, List<Entry>> opener;
  private final Map<Path, List<Entry>> opened = new HashMap<>();

  Manifest(TextFile manifest, Path folder, Function<Path, List<Entry>> opener) {
    this.manifest = manifest;
    this.folder = folder;
    this.opener = opener;
  }

  static boolean recognises(TextFile file) {
    return DelimitedFile.hasColumn(file, FILE_COLUMN);
  }

  List<DelimitedFile.Row> rows() {
    List<DelimitedFile.Row> rows = DelimitedFile.read(manifest, FILE_COLUMN).rows();
    if (rows.isEmpty()) {
      throw manifest.error(1, "the manifest lists no files");
    }
    return rows;
  }

  /** The pieces that a row names, with its labels. */
  List<Entry> entries(DelimitedFile.Row row) {
    Map<String, String> labels = new HashMap<>(row.cells());
    String name = labels.remove("file");
    String title = labels.remove("title");
    String keyName = labels.remove("key");
    if (name == null) {
      throw manifest.error(row.line(), "the row names no file");
    }
    labels.replaceAll((column, value) -> DelimitedFile.wholeNumber(value));
    Optional<HomeKey> key =
        Optional.ofNullable(keyName)
            .map(text -> manifest.at(row.line(), () -> HomeKey.given(Key.parse(text))));
    List<Entry> all = open(name, row.line());
    return (title == null ? all : List.of(pick(all, title, name, row.line())))
        .stream()
            .map(
                entry ->
                    new Entry(
                        entry.title(),
                        entry.line(),
                        warnings -> {
                          // Two rows may name one piece, whose reader serves one thread at a time.
                          synchronized (all.size() == 1 ? all : entry) {
                            Piece piece = entry.reader().apply(warnings);
                            return key.map(piece::withKey).orElse(piece).withLabels(labels);
                          }
                        }))
            .toList();
  }

  /** The files that the rows name. */
  List<Path> files() {
    return rows().stream()
        .flatMap(row -> Stream.ofNullable(row.cells().get("file")))
        .distinct()
        .flatMap(name -> path(name).stream())
        .toList();
  }

  private Optional<Path> path(String name) {
    try {
      Path path = folder.resolve(name.replace('\\', '/'));
      return Optional.of(Files.isDirectory(folder) ? path : path.normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private List<Entry> open(String name, int line) {
    Path path = path(name).orElseThrow(() -> manifest.error(line, "'" + name + "' is not a path"));
    if (!Files.isRegularFile(path) && Archive.holding(path).isEmpty()) {
      throw InputException.missing(manifest.name(), line, "there is no file '" + path + "'");
    }
    return opened.computeIfAbsent(path, opener);
  }

  private Entry pick(List<Entry> all, String title, String name, int line) {
    List<Entry> found = all.stream().filter(entry -> entry.title().equals(title)).toList();
    if (found.isEmpty()) {
      found = all.stream().filter(entry -> loosely(entry.title()).equals(loosely(title))).toList();
    }
    if (found.size() > 1) {
      throw manifest.error(
          line,
          found.size()
              + " pieces in '"
              + name
              + "' are called '"
              + title
              + "', at lines "
              + found.stream().map(Entry::line).toList());
    }
    if (found.isEmpty() && all.size() > 1) {
      throw manifest.error(line, "no piece in '" + name + "' is called '" + title + "'");
    }
    if (found.isEmpty()) {
      Entry only = all.get(0);
      return new Entry(title, only.line(), only.reader().andThen(piece -> piece.withTitle(title)));
    }
    return found.get(0);
  }

  private static String loosely(String title) {
    return title
        .toLowerCase(Locale.ROOT)
        .replace('’', '\'')
        .replace('‘', '\'')
        .replaceAll("\\s+", " ");
  }
}
