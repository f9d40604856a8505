package org.harmolog.io;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Which files of a folder may hold music, and what labels their places give them. */
public final class Folders {
  /** The labels that the first and second level of subfolders give. */
  private static final List<String> LABELS = List.of("genre", "subgenre");

  private static final Pattern NOT_MUSIC =
      Pattern.compile(
          "(?i)(?:readme|licen[cs]e|copying)(?:\\..*)?|thumbs\\.db|desktop\\.ini|.*\\.parquet");

  private static final Pattern KIND_OF_FILE =
      Pattern.compile(
          "(?i)harmonies|notes|measures|chords|chordlab|annotations?|analyses|scores|data|files|ms3|midi|kern|krn|(?:music)?xml|jams|lab|audio|wav|mp3");

  /** The file that makes a folder a project, whose files are not read one by one. */
  public static final String PROJECT_FILE = "harmolog-project.txt";

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** Folders such as 1960 and 1970 may be classes. More numbers than this are not. */
  private static final int MOST_NUMBERED_CLASSES = 20;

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

  /**
   * The labels that their folders give to some files. A folder that only says what kind of file it
   * holds gives none, and nor do folders that number the pieces.
   */
  public static Function<Path, Map<String, String>> labeller(Path folder, List<Path> files) {
    Set<String> numbers =
        files.stream()
            .flatMap(file -> parts(folder, file).stream())
            .filter(name -> NUMBER.matcher(name).matches())
            .collect(toSet());
    boolean numbered =
        numbers.size() > MOST_NUMBERED_CLASSES
            || numbers.stream().anyMatch(name -> name.matches("0\\d+"));
    return file -> {
      List<String> parts = parts(folder, file);
      List<String> names =
          parts.subList(0, parts.size() - 1).stream()
              .filter(
                  name ->
                      !KIND_OF_FILE.matcher(name).matches()
                          && !(numbered && numbers.contains(name)))
              .toList();
      return IntStream.range(0, Math.min(names.size(), LABELS.size()))
          .boxed()
          .collect(toMap(LABELS::get, names::get));
    };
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

  /**
   * The archive or folder that a file came from. As for labels, a folder that only says what kind
   * of file it holds, or that numbers a piece, is passed over.
   */
  public static String collectionOf(String file) {
    List<String> parts = List.of(file.split("[/\\\\]", -1));
    int end = parts.size() - 1;
    while (end > 0
        && (KIND_OF_FILE.matcher(parts.get(end - 1)).matches()
            || NUMBER.matcher(parts.get(end - 1)).matches())) {
      end--;
    }
    return end == 0 ? "." : String.join("/", parts.subList(0, end));
  }
}
