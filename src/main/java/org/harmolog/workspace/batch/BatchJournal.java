package org.harmolog.workspace.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.harmolog.io.InputException;

/**
 * Which files of a folder a batch has finished, and from what, so that it can go on where it
 * stopped.
 */
public final class BatchJournal {
  private final Path file;
  private final Map<String, String> done = new HashMap<>();

  public BatchJournal(Path folder) {
    file = folder.resolve(".harmolog-batch");
    try {
      Files.createDirectories(folder);
      if (Files.exists(file)) {
        new String(Files.readAllBytes(file), UTF_8)
            .lines()
            .map(line -> line.split("\t", 2))
            .filter(fields -> fields.length == 2)
            .forEach(fields -> done.put(fields[1], fields[0]));
      }
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** A digest that changes with the settings, and with the size or the date of any of the files. */
  public static String stamp(String settings, List<Path> files) {
    String state =
        files.stream()
            .map(Path::toFile)
            .map(one -> one.getAbsolutePath() + " " + one.length() + " " + one.lastModified())
            .collect(joining("\n"));
    return UUID.nameUUIDFromBytes((settings + state).getBytes(UTF_8)).toString();
  }

  public boolean has(String name, String stamp) {
    return stamp.equals(done.get(name)) && Files.exists(file.resolveSibling(name));
  }

  public void add(String name, String stamp) {
    try {
      Files.writeString(
          file, stamp + "\t" + name + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** The path of a result in the folder. */
  public Path resolve(String name) {
    return file.resolveSibling(name);
  }
}
