package org.harmolog.prolog;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.PrologError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablingTest {
  private static final int NODES = 7;

  private static final String PROGRAM =
      """
      :- table left/2, right/2, double/2, cheapest(_, _, min).
      :- dynamic edge/3.
      left(X, Y) :- left(X, Z), edge(Z, Y, _).
      left(X, Y) :- edge(X, Y, _).
      right(X, Y) :- edge(X, Z, _), right(Z, Y).
      right(X, Y) :- edge(X, Y, _).
      double(X, Y) :- double(X, Z), double(Z, Y).
      double(X, Y) :- edge(X, Y, _).
      cheapest(X, Y, C) :- edge(X, Z, A), cheapest(Z, Y, B), C is A + B.
      cheapest(X, Y, C) :- edge(X, Y, C).
      """;

  private static String answer(Prolog prolog, String goal, Engine engine) {
    Sentence sentence = prolog.read("goal", goal);
    return prolog.solve(sentence.variables().get("L"), sentence.term(), engine).next().toString();
  }

  @ParameterizedTest
  @CsvSource({"NATIVE, 200", "TUPROLOG, 2"})
  void closuresEqualFloydAndWarshalls(Engine engine, int graphs) {
    Random random = new Random(5);
    Prolog prolog = ConformanceTest.withLibrary();
    prolog.consult("p.pl", PROGRAM, Layer.USER, warning -> {});
    for (int graph = 0; graph < graphs; graph++) {
      prolog.holds(TermReader.parse("abolish_all_tables, retractall(edge(_, _, _))"));
      int[][] cost = new int[NODES][NODES];
      Stream.of(cost).forEach(row -> Arrays.fill(row, 999));
      for (int edges = engine == Engine.NATIVE ? random.nextInt(14) : 5; edges > 0; edges--) {
        int from = random.nextInt(NODES);
        int to = random.nextInt(NODES);
        int own = 1 + random.nextInt(9);
        cost[from][to] = Math.min(cost[from][to], own);
        prolog.holds(TermReader.parse("assertz(edge(%d, %d, %d))".formatted(from, to, own)));
      }
      for (int via = 0; via < NODES; via++) {
        for (int[] row : cost) {
          for (int to = 0; to < NODES; to++) {
            row[to] = Math.min(row[to], row[via] + cost[via][to]);
          }
        }
      }
      for (int from = 0; from < NODES; from++) {
        int[] row = cost[from];
        List<Integer> reached =
            IntStream.range(0, NODES).filter(to -> row[to] < 999).boxed().toList();
        for (String name : List.of("left", "right", "double")) {
          assertEquals(
              reached.toString().replace(" ", ""),
              answer(prolog, "findall(Y, " + name + "(" + from + ", Y), A), msort(A, L)", engine));
        }
        assertEquals(
            reached.stream().map(to -> to + "-" + row[to]).collect(joining(",", "[", "]")),
            answer(prolog, "findall(Y-C, cheapest(" + from + ", Y, C), A), msort(A, L)", engine));
      }
    }
  }

  @Test
  void anExceptionLeavesNoTableHalfFilled() {
    Prolog prolog = ConformanceTest.withLibrary();
    prolog.consult(
        "p.pl",
        ":- table n/1. :- dynamic trap/0. trap. n(1). n(X) :- n(Y), Y < 3, (trap -> throw(x) ; X is Y + 1).",
        Layer.USER,
        warning -> {});
    assertThrows(PrologError.class, () -> prolog.holds(TermReader.parse("n(_)")));
    assertEquals(
        "[1,2,3]",
        answer(prolog, "catch(n(_), x, retract(trap)), setof(X, n(X), L)", Engine.NATIVE));
  }

  @Test
  void associationListsStayBalancedAndEqualATreeMap() {
    Prolog prolog = ConformanceTest.withLibrary();
    prolog.consult(
        "p.pl",
        """
        depth(t, 0).
        depth(t(_, _, B, L, R), D) :- depth(L, A), depth(R, C), E is A - C, memberchk(E-B, [0-(-), 1-(<), -1-(>)]), D is 1 + max(A, C).
        flip(K, A, B) :- ( del_assoc(K, A, _, B) -> true ; put_assoc(K, A, x, B) ), depth(B, _).
        """,
        Layer.USER,
        warning -> {});
    List<Integer> keys = new Random(2).ints(1500, 0, 120).boxed().toList();
    Set<Integer> expected = new TreeSet<>();
    keys.stream().filter(key -> !expected.remove(key)).forEach(expected::add);
    assertEquals(
        expected.toString().replace(" ", ""),
        answer(prolog, "foldl(flip, " + keys + ", t, T), assoc_to_keys(T, L)", Engine.NATIVE));
  }
}
