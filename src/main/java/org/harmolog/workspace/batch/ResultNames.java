package org.harmolog.workspace.batch;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.harmolog.audio.Recording;
import org.harmolog.io.Folders;
import org.harmolog.io.InputException;

/** What the results of a batch of recordings and scores are called. */
public final class ResultNames {
  private ResultNames() {}

  /** Each file with the name of its results. Files of one title are told apart by their folders. */
  public static Map<Path, String> of(List<Path> inputs, Predicate<Path> wanted) {
    List<Path> files = new ArrayList<>();
    for (Path input : inputs) {
      List<Path> found =
          Files.isDirectory(input)
              ? Folders.filesUnder(input).stream().filter(wanted).toList()
              : List.of(input);
      if (found.isEmpty()) {
        throw new InputException(input.toString(), 0, "there are no recordings or scores here");
      }
      files.addAll(found);
    }
    Map<String, Set<Path>> folders =
        files.stream()
            .collect(
                groupingBy(
                    Recording::titleOf,
                    Collectors.mapping(file -> file.resolveSibling(""), toSet())));
    Map<Path, String> names = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Path file : files.stream().distinct().toList()) {
      String title = Recording.titleOf(file);
      String stem =
          folders.getOrDefault(title, Set.of()).size() > 1
              ? file.toAbsolutePath().resolveSibling("").getFileName() + " " + title
              : title;
      String name = stem;
      for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
        name = stem + " " + copy;
      }
      names.put(file, name);
    }
    return names;
  }
}
