package org.harmolog.prolog;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.prolog.term.Atom;
import org.harmolog.workspace.QueryService;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Model-written goals and programs in everyday style, against SWI-Prolog. */
class EverydayPrologTest {
  private static final Path FOLDER =
      Path.of("src/test/resources/org/harmolog/prolog").toAbsolutePath();

  /** The manual lists the goals that differ, each in backquotes in its table. */
  @ParameterizedTest
  @ValueSource(strings = {"string", "codes"})
  void goalsAgreeOrAreListed(String quotes) throws Exception {
    List<String> goals = Files.readAllLines(FOLDER.resolve("everyday.txt"));
    Path program =
        Fixtures.file(
                "goals.pl",
                ":- encoding(utf8).\n"
                    + Files.readString(FOLDER.resolve("everyday.pl"))
                    + goals.stream()
                        .map(goal -> "goal(" + new Atom(goal) + ").\n")
                        .collect(joining())
                    + "main :- set_prolog_flag(double_quotes, "
                    + quotes
                    + "), forall(goal(Text), report(Text)).\n")
            .toAbsolutePath();
    List<String> expected = swi(program).lines().toList();
    List<String> found = ours(program, 20_000).lines().toList();
    assertTrue(goals.size() >= 500);
    assertEquals(List.of(goals.size(), goals.size()), List.of(expected.size(), found.size()));
    int[] differing =
        IntStream.range(0, goals.size())
            .filter(i -> !expected.get(i).equals(found.get(i)))
            // Harmolog takes a list of codes for text where SWI-Prolog wants a string.
            .filter(
                i ->
                    quotes.equals("string")
                        || !goals.get(i).contains("\"")
                        || !expected.get(i).contains("type_error"))
            .toArray();
    String manual = Files.readString(Path.of("docs/prolog.md"));
    assertEquals(
        "",
        IntStream.of(differing)
            .filter(i -> !manual.contains("`" + goals.get(i) + "`"))
            .mapToObj(
                i ->
                    goals.get(i)
                        + "\n  SWI: "
                        + expected.get(i)
                        + "\n  own: "
                        + found.get(i)
                        + "\n")
            .collect(joining()));
    assertTrue(
        differing.length <= 0.02 * goals.size(),
        differing.length + " of " + goals.size() + " differ");
    assertEquals(found, ours(program, 0).lines().toList());
  }

  static Stream<Path> programs() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER.resolve("programs"))) {
      return files.filter(Files::isRegularFile).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void programsPrintTheSame(Path program) throws Exception {
    String expected = swi(program);
    assertFalse(expected.isBlank());
    assertEquals(expected, ours(program, 20_000));
    assertEquals(expected, ours(program, 0));
  }

  private static String swi(Path program) throws Exception {
    return Fixtures.exec(
            FOLDER, Fixtures.program("swipl"), "-q", "-g", "main", "-t", "halt", program.toString())
        .out();
  }

  private static String ours(Path program, int compileAfter) {
    StringBuilder out = new StringBuilder();
    QueryService queries = new Workspace(warning -> {}).queries();
    queries.prolog().engine.compileAfter = compileAfter;
    queries.prolog().setOutput(out::append);
    queries.prolog().setErrorOutput(text -> {});
    queries.consult(program);
    // Only the output is compared, since a program may end by halting.
    queries.start("main", Engine.NATIVE).forEachRemaining(answer -> {});
    return out.toString();
  }
}
