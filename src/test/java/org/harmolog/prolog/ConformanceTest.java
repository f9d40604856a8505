package org.harmolog.prolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.io.Bundled;
import org.harmolog.prolog.limit.LimitExceeded;
import org.harmolog.prolog.limit.Limits;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.runtime.SystemLibrary;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

public class ConformanceTest {
  public static Prolog withLibrary() {
    Prolog prolog = new Prolog();
    prolog.consult(
        "lists.pl", Bundled.text("prolog/lists.pl").text(), Layer.LIBRARY, warning -> {});
    return prolog;
  }

  @TestFactory
  Stream<DynamicTest> everyCaseHasItsExpectedOutcomeOnBothEngines() {
    Prolog prolog = withLibrary();
    List<Sentence> suite =
        prolog.consult(
            "conformance.pl", SystemLibrary.text("conformance.pl"), Layer.USER, warning -> {});
    return Stream.of(Engine.values())
        .flatMap(
            engine ->
                suite.stream()
                    .filter(sentence -> sentence.term().is("case", 3))
                    .map(
                        sentence ->
                            DynamicTest.dynamicTest(
                                engine + " " + sentence.place(),
                                () -> {
                                  Term test = sentence.term();
                                  Var outcome = new Var();
                                  Term found =
                                      prolog
                                          .solve(
                                              outcome,
                                              Struct.of(
                                                  "outcome", test.arg(0), test.arg(1), outcome),
                                              engine)
                                          .next();
                                  assertEquals(
                                      Terms.variantKey(test.arg(2)),
                                      Terms.variantKey(found),
                                      engine + " " + sentence.place());
                                })));
  }

  @Test
  void swiPrologExpectsTheSame(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("suite.pl"), ":- encoding(utf8).\n" + SystemLibrary.text("conformance.pl"));
    Fixtures.Run run =
        Fixtures.exec(
            folder,
            Fixtures.program("swipl"),
            "-q",
            "-g",
            "forall(case(T, G, E), (outcome(T, G, O), (O =@= E -> write(.) ; print(G-O), nl)))",
            "-t",
            "halt",
            "suite.pl");
    assertEquals(
        "."
            .repeat(
                (int)
                    SystemLibrary.text("conformance.pl")
                        .lines()
                        .filter(line -> line.startsWith("case("))
                        .count()),
        run.out(),
        run.err());
  }

  @ParameterizedTest
  @CsvSource({"spin, time limit", "endless, depth limit"})
  void tuPrologIsStoppedToo(String goal, String limit) {
    Prolog prolog = withLibrary();
    prolog.consult(
        "p.pl", "spin :- repeat, fail. endless :- endless, fail.", Layer.USER, warning -> {});
    prolog.setLimits(
        new Limits(Duration.ofMillis(goal.equals("spin") ? 300 : 600_000), 100, 1L << 30));
    assertTrue(
        assertThrows(
                LimitExceeded.class,
                () -> prolog.solve(Atom.TRUE, new Atom(goal), Engine.TUPROLOG).hasNext())
            .getMessage()
            .contains(limit));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void nothingOpensFilesOrProcesses(Engine engine) {
    Prolog prolog = withLibrary();
    for (String goal :
        List.of("open(f, read, _)", "see(f)", "tell(f)", "consult(f)", "shell(ls)", "sleep(1)")) {
      assertTrue(
          assertThrows(
                  PrologError.class,
                  () -> prolog.solve(Atom.TRUE, TermReader.parse(goal), engine).hasNext())
              .getMessage()
              .startsWith("unknown procedure"),
          goal);
    }
  }
}
