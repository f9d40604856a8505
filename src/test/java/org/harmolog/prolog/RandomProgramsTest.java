package org.harmolog.prolog;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Var;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded programs with cut, negation, if-then-else and exceptions, against SWI-Prolog. */
class RandomProgramsTest {
  private static final int PROGRAMS = 600;
  private static final int ON_TUPROLOG = 150;
  private static final int PREDICATES = 4;
  private static final String DRIVER =
      """
      :- dynamic seen/1.
      n(1). n(2). n(3).
      run(Goal, Answers) :-
          retractall(seen(_)),
          catch(forall(Goal, assertz(seen(Goal))), Ball, thrown(Ball)),
          findall(Answer, seen(Answer), Answers),
          numbervars(Answers, 0, _).
      thrown(Ball) :- ( Ball = error(Formal, _) -> functor(Formal, Name, _), assertz(seen(Name)) ; assertz(seen(Ball)) ).
      """;

  private final Random random = new Random(11);

  private String term() {
    return Fixtures.pick(random, List.of("X", "Y", "Z", "X", "Y", "W", "1", "2", "a", "f(1)", "_"));
  }

  /**
   * Calls go only to earlier predicates, so every program ends. Compounds are ground, so no term is
   * cyclic.
   */
  private String goal(String prefix, int predicate, int depth) {
    Supplier<String> inner = () -> body(prefix, predicate, depth - 1);
    return switch (random.nextInt(depth == 0 ? 13 : 22)) {
      case 0, 1, 2 -> "n(" + term() + ")";
      case 3, 4, 5, 6 ->
          predicate == 0
              ? "true"
              : prefix + random.nextInt(predicate) + "(" + term() + ", " + term() + ")";
      case 7, 8 -> "!";
      case 9, 10 ->
          "call("
              + Fixtures.pick(random, List.of("=", "=", "\\=", "=="))
              + ", "
              + term()
              + ", "
              + term()
              + ")";
      case 11 ->
          Fixtures.pick(
              random, List.of("(n(W), W > 1)", "(n(Z), Y is Z + 1)", "X = Y", "Z = 2", "fail"));
      case 12 -> random.nextBoolean() ? "throw(b(" + term() + "))" : "call(<, " + term() + ", 2)";
      case 13, 14 -> "(" + inner.get() + " ; " + inner.get() + ")";
      case 15, 16 -> "(" + inner.get() + " -> " + inner.get() + " ; " + inner.get() + ")";
      case 17 -> "(" + inner.get() + " *-> " + inner.get() + " ; " + inner.get() + ")";
      case 18 -> "\\+ (" + inner.get() + ")";
      case 19 ->
          Fixtures.pick(random, List.of("call", "once", "ignore")) + "((" + inner.get() + "))";
      default ->
          "catch(("
              + inner.get()
              + "), "
              + Fixtures.pick(random, List.of("_", "b(" + term() + ")", "error(_, _)"))
              + ", ("
              + inner.get()
              + "))";
    };
  }

  private String body(String prefix, int predicate, int depth) {
    return Stream.generate(() -> goal(prefix, predicate, depth))
        .limit(1 + random.nextInt(2 + depth / 2))
        .collect(joining(", "));
  }

  @Test
  void bothEnginesAnswerAsSwiPrologDoes(@TempDir Path folder) throws Exception {
    List<String> programs = new ArrayList<>();
    for (int program = 0; program < PROGRAMS; program++) {
      StringBuilder text = new StringBuilder();
      String prefix = "p" + program + "_";
      for (int predicate = 0; predicate < PREDICATES; predicate++) {
        for (int clause = random.nextInt(3); clause >= 0; clause--) {
          text.append(
              prefix
                  + predicate
                  + "("
                  + term()
                  + ", "
                  + term()
                  + ") :- "
                  + body(prefix, predicate, 2)
                  + ".\n");
        }
      }
      programs.add(
          text
              + "all("
              + program
              + ", L) :- findall(A, (member(P, ["
              + prefix
              + "1, "
              + prefix
              + "2, "
              + prefix
              + "3]), G =.. [P, _, _], run(G, A)), L).\n");
    }
    Files.writeString(
        folder.resolve("all.pl"),
        ":- style_check(-singleton), style_check(-discontiguous), set_prolog_flag(optimise_unify, false).\n"
            + DRIVER
            + String.join("", programs));
    Fixtures.Run swi =
        Fixtures.exec(
            folder,
            Fixtures.program("swipl"),
            "-q",
            "-g",
            "forall(all(_, L), (writeq(L), nl))",
            "-t",
            "halt",
            "all.pl");
    List<String> expected = swi.out().lines().toList();
    assertEquals(PROGRAMS, expected.size());
    assertTrue(
        expected.stream().filter(answers -> answers.contains("),p")).count() > PROGRAMS / 2,
        "most programs should have several answers");
    for (int way = 0; way < 4; way++) {
      Engine engine = way == 0 ? Engine.TUPROLOG : Engine.NATIVE;
      List<String> run = programs.subList(0, engine == Engine.NATIVE ? PROGRAMS : ON_TUPROLOG);
      Prolog prolog = ConformanceTest.withLibrary();
      // Interpreted, compiled at once, and compiled while calls are open.
      prolog.engine.compileAfter = new int[] {-1, -1, 0, 3}[way];
      prolog.consult("all.pl", DRIVER + String.join("", run), Layer.USER, warning -> {});
      for (int program = 0; program < run.size(); program++) {
        Var answers = new Var();
        assertEquals(
            expected.get(program),
            prolog
                .solve(answers, Struct.of("all", Int.of(program), answers), engine)
                .next()
                .toString(),
            engine + "\n" + run.get(program));
      }
    }
  }
}
