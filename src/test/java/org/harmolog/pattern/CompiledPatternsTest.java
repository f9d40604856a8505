package org.harmolog.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.harmolog.Fixtures;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The compiled matcher must agree with plain resolution in every start, every end and the first
 * end.
 */
class CompiledPatternsTest {
  private static final String RULES =
      """
      two_five(T) --> degree(2, min7), degree(5, 7), degree(1, T).
      sevenths --> category(7), sevenths.
      sevenths --> [].
      ping --> degree(1), pong.
      pong --> degree(5), ping.
      pong --> [].
      decided --> degree(1), !.
      decided --> degree(5, 7).
      same_root --> [A], [B], { chord_root(A, R), chord_root(B, R) }.
      twin --> [A, _, B], { A == B }.
      long --> [chord(_, _, _, _, _, at(_, Length, _, _))], { Length > 4 }.
      fourth_argument --> [C], { arg(4, C, key(c, _)) }.
      times(N, Body) --> ( { N =:= 0 } -> [] ; Body, { M is N - 1 }, times(M, Body) ).
      nested --> degree(1), nested, degree(5).
      nested --> [].
      greedy --> any, any, !, gap.
      greedy --> [].
      :- dynamic liked/1.
      liked(5).
      chosen --> degree(D), { liked(D) }.
      """;
  private static final List<String> REGULAR =
      List.of(
          "gap",
          "any",
          "end",
          "[]",
          "[_, _]",
          "degree(1)",
          "degree(5, 7)",
          "degree(2, min7)",
          "degree(D, _)",
          "degree(D, C)",
          "category(C)",
          "category(none)",
          "triad(maj)",
          "(relative(K, 2, min7), relative_triad(K, 5, maj))",
          "relative(K, 1)",
          "root(g)",
          "root_interval(4)",
          "root_interval(I)",
          "bass_interval(I, 7)",
          "two_five(C)",
          "sevenths",
          "ping",
          "decided",
          "same_root",
          "twin",
          "long",
          "fourth_argument",
          "times(2, category(_))",
          "{member(D, [1, 5])}",
          "call(degree, 5)");
  private static final List<String> CHORDS =
      List.of("C", "Cmaj7", "C7", "G7", "G7/B", "Dm7", "D7", "Am", "F", "C#dim7", "Db7", "N.C.");

  private final Random random = new Random(7);
  private final KnowledgeBase base = new KnowledgeBase();

  CompiledPatternsTest() {
    StringBuilder charts = new StringBuilder();
    // Lengths around 64 and 128 cross the words of the bit rows.
    for (int length : new int[] {1, 2, 5, 9, 14, 70, 72, 145}) {
      charts
          .append("Title: T\nKey: ")
          .append(Fixtures.pick(random, List.of("C major", "C major", "G major")))
          .append("\n| ");
      IntStream.range(0, length)
          .forEach(
              i ->
                  charts
                      .append(Fixtures.pick(random, CHORDS))
                      .append(random.nextBoolean() ? " | " : " "));
      charts.append('\n');
    }
    IntStream.of(63, 64, 65, 128)
        .forEach(
            length ->
                charts
                    .append("Title: T\nKey: C major\n")
                    .append("C G7 ".repeat(length / 2))
                    .append(length % 2 == 0 ? "\n" : "C\n"));
    base.use(Fixtures.corpus(charts.toString()));
    base.prolog().consult("rules.pl", RULES, Layer.USER, warning -> {});
  }

  private String randomPattern(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(8)) {
      case 0, 1 -> Fixtures.pick(random, REGULAR);
      case 2 -> "(" + randomPattern(depth - 1) + " ; " + randomPattern(depth - 1) + ")";
      case 3 -> "\\+ (" + randomPattern(depth - 1) + ")";
      default -> "(" + randomPattern(depth - 1) + ", " + randomPattern(depth - 1) + ")";
    };
  }

  private boolean agreesAndIsCompiled(String text) {
    Term pattern = TermReader.parse(text);
    Scanner fast = base.patterns().scanner(pattern);
    Scanner plain = base.patterns().byResolution(pattern);
    List<List<String>> expected = new ArrayList<>();
    boolean costly = text.split("gap|ping", -1).length > 2;
    for (int piece = 0; piece < (costly ? 5 : base.corpus().size()); piece++) {
      expected.add(describe(plain, piece));
    }
    // A scanner changes to its merged tables once it has been used enough, so both forms are tried.
    for (int round = 0; round < (fast instanceof BitScanner ? 24 : 1); round++) {
      for (int piece = 0; piece < base.corpus().size(); piece++) {
        if (piece < expected.size()) {
          assertEquals(expected.get(piece), describe(fast, piece), text + " in piece " + piece);
        }
        fast.scan(piece);
      }
    }
    return fast instanceof BitScanner;
  }

  private static List<String> describe(Scanner scanner, int piece) {
    List<String> matches = new ArrayList<>();
    scanner.scan(piece);
    for (int start = scanner.nextStart(0); start >= 0; start = scanner.nextStart(start + 1)) {
      matches.add(
          start + "-" + scanner.firstEnd(start) + (start % 8 == 0 ? scanner.ends(start) : ""));
    }
    return matches;
  }

  @Test
  void randomRegularPatternsAreCompiledAndAgree() {
    for (int i = 0; i < 300; i++) {
      String pattern = randomPattern(3);
      assertTrue(agreesAndIsCompiled(pattern), pattern);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nested, any",
        "greedy",
        "chosen, any",
        "[C], gap, [C]",
        "(degree(1) -> any ; category(7))"
      })
  void theRestAreLeftToResolution(String pattern) {
    assertFalse(agreesAndIsCompiled(pattern), pattern);
  }

  @Test
  void anErrorInAPatternIsNotHiddenByCompiling() {
    Scanner scanner = base.patterns().scanner(TermReader.parse("[C], { chord_root(C, R), R > 1 }"));
    assertThrows(PrologError.class, () -> scanner.occursIn(4));
  }

  @Test
  void redefiningAWordReachesTheCompiledMatcher() {
    Term pattern = TermReader.parse("category(anything)");
    assertFalse(base.patterns().scanner(pattern).occursIn(0));
    base.prolog().consult("mine.pl", "chord_category(_, anything).", Layer.USER, warning -> {});
    assertTrue(base.patterns().scanner(pattern).occursIn(0));
  }
}
