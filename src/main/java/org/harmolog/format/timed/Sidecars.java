package org.harmolog.format.timed;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;

/** The files of keys, sections and beats that lie beside a {@code .lab} file of chords. */
public final class Sidecars {
  private static final Pattern SIDECAR =
      Pattern.compile("(?i)(.*?)[._-](keys?|segments?|sections?|beats?)(?:\\.(?:lab|txt))?");
  private static final Pattern CHORDS =
      Pattern.compile("(?i)(.*?)(?:[._-](?:[a-z]+-)?chords?)?\\.lab");

  private Sidecars() {}

  private static Optional<String> stem(Pattern form, Path file) {
    return Optional.of(form.matcher(String.valueOf(file.getFileName())))
        .filter(Matcher::matches)
        .map(name -> name.group(1));
  }

  /** Those of these files that go with a chord file among them, and so are no pieces. */
  public static Map<Path, List<Path>> byChordFile(List<Path> files) {
    Map<Path, List<Path>> byStem =
        files.stream()
            .filter(file -> stem(SIDECAR, file).isPresent())
            .collect(
                groupingBy(file -> file.resolveSibling(stem(SIDECAR, file).orElseThrow() + ".")));
    Map<Path, List<Path>> found = new HashMap<>();
    files.stream()
        .filter(file -> stem(SIDECAR, file).isEmpty())
        .forEach(
            file ->
                stem(CHORDS, file)
                    .map(stem -> byStem.get(file.resolveSibling(stem + ".")))
                    .ifPresent(beside -> found.put(file, beside)));
    return found;
  }

  public static List<Path> of(Path file) {
    if (stem(CHORDS, file).isEmpty()) {
      return List.of();
    }
    try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      return byChordFile(
              siblings.map(sibling -> file.resolveSibling(sibling.getFileName())).sorted().toList())
          .getOrDefault(file, List.of());
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  static void read(TextFile file, Marks marks) {
    MarkFile.read(
        file, SIDECAR.matcher(file.name()).replaceFirst("$2").toLowerCase(Locale.ROOT), marks);
  }

  /** Whether a file's name says that it holds keys, sections or beats. */
  public static boolean isOne(Path file) {
    return stem(SIDECAR, file).isPresent();
  }
}
