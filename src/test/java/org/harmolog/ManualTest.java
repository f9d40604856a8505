package org.harmolog;

import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.io.Folders;
import org.harmolog.knowledge.Manual;
import org.junit.jupiter.api.Test;

class ManualTest {
  private static final Map<String, String> SECTION_TITLES =
      Map.ofEntries(
          Map.entry("prolog/corpus.pl", "Pieces and their chords"),
          Map.entry("prolog/texture.pl", "Notes, bars and marks"),
          Map.entry("prolog/analysis.pl", "Functional analysis"),
          Map.entry("prolog/research.pl", "Counts and similar tunes"),
          Map.entry("prolog/proofs.pl", "Proofs"),
          Map.entry("prolog/theory.pl", "Intervals, keys and chord types"),
          Map.entry("prolog/patterns.pl", "Patterns of chords"),
          Map.entry("prolog/context.pl", "Local keys, basses and sections in patterns"),
          Map.entry("prolog/idioms.pl", "Cadences and idioms"),
          Map.entry("prolog/catalogue.pl", "Named progressions"),
          Map.entry("prolog/keys.pl", "Modes and evidence for keys"),
          Map.entry("prolog/notation.pl", "Patterns as numerals"),
          Map.entry("prolog/words.pl", "Patterns in English"),
          Map.entry("prolog/substitutions.pl", "Chord substitutions"),
          Map.entry("prolog/voices.pl", "Voices and their motion"),
          Map.entry("prolog/figuration.pl", "Non-chord notes"),
          Map.entry("prolog/lines.pl", "Melody, bass and rhythm in patterns"),
          Map.entry("prolog/galant.pl", "Galant schemata"),
          Map.entry("prolog/devices.pl", "Devices of the bass and of one voice"),
          Map.entry("prolog/passages.pl", "Passages"),
          Map.entry("prolog/form.pl", "Form in patterns"),
          Map.entry("prolog/passage_words.pl", "Tests of passages in English"),
          Map.entry("prolog/measures.pl", "Measures of a piece"),
          Map.entry("prolog/concepts.pl", "Words for learning from a few marks"),
          Map.entry("prolog/marking.pl", "Marking exercises"),
          Map.entry("prolog/part_writing.pl", "Faults of part-writing"),
          Map.entry("prolog/numeral_fit.pl", "Whether a numeral fits its notes"),
          Map.entry("prolog/lists.pl", "Lists"));

  /** The page is made from the commands' help. A fresh copy is left in {@code target/}. */
  @Test
  void theCommandReferenceIsCurrent() throws IOException {
    assertCurrent("commands.md", CommandReference.page());
  }

  /**
   * The page is made from the comments in {@code prolog/}. A fresh copy is left in {@code target/}.
   */
  @Test
  void thePredicateReferenceIsCurrent() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
        # Predicate reference

        These are the predicates that [queries](queries.md) can use besides ISO Prolog's. The shell's `help NAME` prints the same text.

        `//` marks a non-terminal: a word of a pattern, for use in `contains/2`, in `phrase/2` or after `-->`. An argument
        with `+` must be given, one with `-` is a result, and one with `?` may be either. A `det` predicate has one answer,
        a `semidet` one has at most one, and a `nondet` one has any number.
        """);
    new Manual()
        .topics()
        .collect(groupingBy(Manual.Topic::source, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (source, topics) -> {
              page.append("\n## " + SECTION_TITLES.getOrDefault(source, source) + "\n\n");
              page.append("From [`" + source + "`](../" + source + ").\n\n");
              page.append("| Predicate | Meaning |\n| --- | --- |\n");
              topics.forEach(
                  topic ->
                      page.append(
                          "| `"
                              + cell(topic.signature().replaceFirst("\\.$", ""))
                              + "` | "
                              + cell(topic.text())
                              + " |\n"));
            });
    assertCurrent("predicates.md", page.toString());
  }

  private static void assertCurrent(String name, String page) throws IOException {
    Files.writeString(Path.of("target", name), page);
    assertEquals(
        page, Files.readString(Path.of("docs", name)), "copy target/" + name + " to docs/");
  }

  static String cell(String text) {
    return text.replace("\n", " ").replace("|", "\\|");
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page :
        Stream.concat(Stream.of(Path.of("README.md")), Folders.filesUnder(Path.of("docs")).stream())
            .filter(file -> file.toString().endsWith(".md"))
            .toList()) {
      for (Matcher link =
              Pattern.compile("]\\((?!https?:)([\\w./-]+)(?:#([\\w-]+))?\\)")
                  .matcher(Files.readString(page));
          link.find(); ) {
        Path target = page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null
                && !Files.readString(target)
                    .toLowerCase(Locale.ROOT)
                    .replace(' ', '-')
                    .contains("#-" + link.group(2) + "\n"))) {
          broken.add(page + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void prologFitsAHundredColumns() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("prolog"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertEquals(
            List.of(),
            Files.readAllLines(file).stream().filter(line -> line.length() > 100).toList(),
            file.toString());
      }
    }
  }
}
