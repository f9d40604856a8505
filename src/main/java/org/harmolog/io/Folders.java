package org.harmolog.io;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Which files of a folder may hold music, and what labels their places give them. */
public final class Folders {
  /** The labels that the first and second level of subfolders give. */
  private static final List<String> LABELS = List.of("genre", "subgenre");

  private static final Pattern NOT_MUSIC =
      Pattern.compile("(?i)(?:readme|licen[cs]e|copying)(?:\\..*)?|thumbs\\.db|desktop\\.ini");

  private Folders() {}

  /** The files in and below a folder that may hold music, in order. */
  public static List<Path> filesUnder(Path folder) {
    try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(path -> !Files.isDirectory(path) && mayBeMusic(parts(folder, path)))
          .sorted(Comparator.comparing(Path::toString))
          .toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.of(folder, requireNonNull(e.getCause()));
    }
  }

  public static Map<String, String> labels(Path folder, Path file) {
    List<String> parts = parts(folder, file);
    return IntStream.range(0, Math.min(parts.size() - 1, LABELS.size()))
        .boxed()
        .collect(toMap(LABELS::get, parts::get));
  }

  private static List<String> parts(Path folder, Path file) {
    return StreamSupport.stream(folder.relativize(file).spliterator(), false)
        .map(Path::toString)
        .toList();
  }

  static boolean mayBeMusic(List<String> path) {
    return !NOT_MUSIC.matcher(path.get(path.size() - 1)).matches()
        && path.stream().noneMatch(name -> name.startsWith(".") || name.equals("__MACOSX"));
  }
}
