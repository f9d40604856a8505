package org.harmolog.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;

/**
 * The folder of results. A part is a file of one name in each table. Each is written under a hidden
 * name and then renamed, and that of the pieces comes last, so a part is finished just when it has
 * one there.
 */
final class Results {
  /** The folder of the same chords as zipped JAMS, which Harmolog's commands read. */
  private static final String JAMS = "jams";

  /** What a task has found. */
  static final class Part {
    final List<Group> pieces = new ArrayList<>();
    final List<Group> chords = new ArrayList<>();
    final List<Group> errors = new ArrayList<>();
    final Map<String, String> jams = new LinkedHashMap<>();
  }

  @FunctionalInterface
  private interface Writing {
    void to(Path file) throws IOException;
  }

  private final Configuration hadoop;
  private final Path folder;
  private final FileSystem files;

  Results(Configuration hadoop, String folder) throws IOException {
    this.hadoop = hadoop;
    this.folder = new Path(folder);
    files = this.folder.getFileSystem(hadoop);
  }

  private Path file(Table table, String part) {
    return new Path(new Path(folder, table.name()), part + ".parquet");
  }

  private static String partOf(FileStatus file) {
    return file.getPath().getName().replaceFirst("\\.\\w+$", "");
  }

  /** Deletes what a run that was stopped has left half done, and names the other parts. */
  List<String> finishedParts() throws IOException {
    Set<String> finished = new TreeSet<>();
    for (String table :
        List.of(Table.PIECES.name(), Table.CHORDS.name(), Table.ERRORS.name(), JAMS)) {
      files.mkdirs(new Path(folder, table));
      for (FileStatus file :
          files.listStatus(
              new Path(folder, table),
              path -> path.getName().matches("\\.?[-0-9a-f]{36}\\.\\w+"))) {
        if (table.equals(Table.PIECES.name()) && !file.getPath().getName().startsWith(".")) {
          finished.add(partOf(file));
        } else if (!finished.contains(partOf(file))) {
          files.delete(file.getPath(), false);
        }
      }
    }
    return new ArrayList<>(finished);
  }

  /** The recordings of a finished part, the bad ones too unless their table has been deleted. */
  List<String> paths(String part) throws IOException {
    List<String> paths = new ArrayList<>();
    for (Table table : List.of(Table.PIECES, Table.ERRORS)) {
      if (files.exists(file(table, part))) {
        Table.read(hadoop, file(table, part)).forEach(row -> paths.add(row.getString("path", 0)));
      }
    }
    return paths;
  }

  /** A task that runs twice writes the same files twice. */
  void store(String name, Part part) throws IOException {
    replace(file(Table.CHORDS, name), file -> Table.CHORDS.write(hadoop, file, part.chords));
    replace(file(Table.ERRORS, name), file -> Table.ERRORS.write(hadoop, file, part.errors));
    if (!part.jams.isEmpty()) {
      replace(new Path(new Path(folder, JAMS), name + ".zip"), file -> zip(part.jams, file));
    }
    replace(file(Table.PIECES, name), file -> Table.PIECES.write(hadoop, file, part.pieces));
  }

  private void zip(Map<String, String> texts, Path file) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(files.create(file))) {
      for (Map.Entry<String, String> text : texts.entrySet()) {
        // An archive's only folder is not taken as a label, so the library's own folders lie one
        // deeper.
        out.putNextEntry(new ZipEntry("library/" + text.getKey()));
        out.write(text.getValue().getBytes(UTF_8));
      }
    }
  }

  private void replace(Path target, Writing writing) throws IOException {
    Path hidden = new Path(target.getParent(), "." + UUID.randomUUID() + ".tmp");
    writing.to(hidden);
    files.delete(target, false);
    if (!files.rename(hidden, target)) {
      throw new IOException(hidden + " could not be renamed to " + target);
    }
  }
}
