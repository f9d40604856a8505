package org.harmolog.corpus;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.harmolog.io.Bundled;
import org.harmolog.io.DelimitedFile;
import org.harmolog.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A public corpus that can be downloaded.
 *
 * @param sources GitHub repositories at their commits, as {@code owner/name/commit}
 * @param files the SHA-256 of each file, by its path in the corpus's folder
 */
public record PublicCorpus(
    String name, String credit, String licence, List<String> sources, Map<String, String> files) {
  public static List<PublicCorpus> all() {
    return DelimitedFile.read(Bundled.text("experiments/corpora/index.tsv"), Set.of("sources"))
        .rows()
        .stream()
        .map(
            row -> {
              UnaryOperator<String> cell = column -> requireNonNull(row.cells().get(column));
              Map<String, String> files =
                  Bundled.text("experiments/corpora/" + cell.apply("name") + ".sha256")
                      .lines()
                      .map(line -> line.text().split("  ", 2))
                      .collect(toMap(line -> line[1], line -> line[0]));
              return new PublicCorpus(
                  cell.apply("name"),
                  cell.apply("credit"),
                  cell.apply("licence"),
                  List.of(cell.apply("sources").split(" ")),
                  files);
            })
        .toList();
  }

  /** The files that the folder lacks, or has with other content. */
  public List<String> missing(Path folder) {
    return files.keySet().stream()
        .filter(file -> !holds(folder.resolve(file), files.get(file)))
        .sorted()
        .toList();
  }

  private static boolean holds(Path file, @Nullable String digest) {
    try {
      return Files.isRegularFile(file) && digest(Files.readAllBytes(file)).equals(digest);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  static String digest(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
