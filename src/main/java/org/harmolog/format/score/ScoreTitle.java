package org.harmolog.format.score;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.io.TextFile;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;

/**
 * What a score is called, given the titles of its work and of its movement. A song of a cycle has a
 * name of its own, and an Allegro or a No. 3 means nothing without its work.
 *
 * @param work the work that it is a part of, if the file names both
 */
record ScoreTitle(String title, Optional<String> work) {
  private static final Pattern NUMBER =
      Pattern.compile("\\d+(?:[a-z]|st|nd|rd|th)?|x{0,3}(?:ix|iv|v?i{0,3})");

  private static final Set<String> GENERAL_WORDS =
      new FactFile(Bundled.text("prolog/titles.pl"))
          .of("movement_words", 2).stream()
              .flatMap(fact -> Lists.items(fact.arg(1)).stream())
              .map(Expect::text)
              .collect(Collectors.toUnmodifiableSet());

  static ScoreTitle of(Optional<String> work, Optional<String> movement, TextFile file) {
    if (work.isEmpty() || movement.isEmpty() || work.get().equalsIgnoreCase(movement.get())) {
      return new ScoreTitle(work.or(() -> movement).orElse(file.stem()), Optional.empty());
    }
    if (isFileName(movement.get())) {
      return new ScoreTitle(work.get(), Optional.empty());
    }
    return isGeneral(movement.get())
        ? within(work.get(), movement.get())
        : new ScoreTitle(movement.get(), work);
  }

  /** For a movement that has no name of its own. */
  static ScoreTitle within(String work, String movement) {
    return new ScoreTitle(work + ": " + movement, Optional.of(work));
  }

  /** Some programs put the name of the file where a movement has no title. */
  private static boolean isFileName(String movement) {
    return movement.matches("(?i).*\\.(?:mxl|xml|musicxml|krn|midi?|msc[xz]|abc)");
  }

  private static boolean isGeneral(String movement) {
    String plain = Normalizer.normalize(movement, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return Stream.of(plain.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+", -1))
        .allMatch(word -> GENERAL_WORDS.contains(word) || NUMBER.matcher(word).matches());
  }

  /** The label {@code work}, if there is one. */
  Map<String, String> labels() {
    return work.map(name -> Map.of("work", name)).orElse(Map.of());
  }
}
