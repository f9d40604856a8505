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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.io.Folders;
import org.harmolog.knowledge.Manual;
import org.junit.jupiter.api.Test;

class ManualTest {
  /**
   * The page is made from the comments in {@code prolog/}. A fresh copy is left in {@code target/}.
   */
  @Test
  void thePredicateReferenceIsCurrent() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
        # Predicate reference

        These are the predicates that [queries](queries.md) can use besides ISO Prolog's. `//` marks a non-terminal, `+` an argument
        that must be given, `-` one that is a result, and `?` either. The shell's `help NAME` prints the same text, which comes
        from the comments in `prolog/`.
        """);
    new Manual()
        .topics()
        .collect(groupingBy(Manual.Topic::source, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (source, topics) -> {
              page.append("\n## " + source + "\n\n| Predicate | Meaning |\n| --- | --- |\n");
              topics.forEach(
                  topic ->
                      page.append(
                          "| `"
                              + cell(topic.signature().replaceFirst("\\.$", ""))
                              + "` | "
                              + cell(topic.text())
                              + " |\n"));
            });
    Files.writeString(Path.of("target/predicates.md"), page);
    assertEquals(
        page.toString(),
        Files.readString(Path.of("docs/predicates.md")),
        "copy target/predicates.md to docs/");
  }

  private static String cell(String text) {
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
