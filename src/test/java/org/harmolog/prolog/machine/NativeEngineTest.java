package org.harmolog.prolog.machine;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.prolog.ConformanceTest;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.limit.LimitExceeded;
import org.harmolog.prolog.limit.Limits;
import org.harmolog.prolog.limit.PrologException;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.SyntaxError;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NativeEngineTest {
  private static final String PROGRAM =
      """
      len([], 0).
      len([_|T], N) :- len(T, M), N is M + 1.
      count(N) :- ( step(N, M) -> count(M) ; true ).
      step(N, M) :- N > 0, M is N - 1.
      left(0, 0) :- !.
      left(N, T + 1) :- M is N - 1, left(M, T).
      endless(X) :- endless(X), true, fail.
      grow(L) :- grow([L, L, x, y|L]).
      spin :- spin.
      """;

  private final Prolog prolog = ConformanceTest.withLibrary();
  private final List<String> warnings = new ArrayList<>();

  private void consult(String source, String text) {
    prolog.consult(source, text, Layer.USER, warnings::add);
  }

  private String x(String goal) {
    Sentence sentence = prolog.read("goal", goal);
    return prolog.findAll(sentence.variables().get("X"), sentence.term()).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "numlist(1, 300000, L), len(L, X)",
        "length(L, 300000), copy_term(L, M), L = M, L == M, msort(M, S), term_variables(S, V), length(V, X)",
        "length(L, 300000), assertz(long(L)), long(M), length(M, X)",
        "left(300000, T), copy_term(T, U), T = U, term_to_atom(T, A), term_to_atom(V, A), X is V",
        "catch((numlist(1, 300000, L), len(L, N), throw(n(N))), n(X), true)"
      })
  void neitherLengthNorDepthUsesTheJavaStack(String goal) throws InterruptedException {
    consult("p.pl", PROGRAM);
    AtomicReference<String> answer = new AtomicReference<>();
    Thread small = new Thread(null, () -> answer.set(x(goal)), "small stack", 256 << 10);
    small.start();
    small.join();
    assertEquals("[300000]", answer.get());
  }

  @Test
  void aLastCallLeavesNeitherFrameNorTrail() {
    consult("p.pl", PROGRAM);
    Machine machine =
        new Machine(
            prolog.engine,
            TermReader.parse("(true ; true), count(1000000)"),
            new Limits(Duration.ofMinutes(5), 20, 1L << 30));
    assertTrue(machine.watchdog.guard(machine::next));
    assertTrue(machine.trailCapacity() < 1000, "trail of " + machine.trailCapacity());
  }

  @Test
  void theFirstArgumentPicksAClauseWithoutAChoicePoint() {
    consult(
        "p.pl",
        IntStream.range(0, 50)
            .mapToObj(i -> "f(k" + i + ", " + i + "). f(" + i + ", n).")
            .collect(joining("\n")));
    Machine machine =
        new Machine(
            prolog.engine,
            TermReader.parse("f(k7, 7), f(7, n), append([a], [], _)"),
            Limits.DEFAULT);
    assertTrue(machine.watchdog.guard(machine::next));
    assertEquals(0, machine.height);
  }

  @ParameterizedTest
  @CsvSource({
    "endless(X), depth limit, 600000",
    "grow(X), memory limit, 600000",
    "'X = 1, spin', time limit, 200",
    "'repeat, X = 1, fail', time limit, 200"
  })
  void aRunawayQueryEndsWithAMessageThatCatchCannotStop(String goal, String limit, int millis) {
    consult("p.pl", PROGRAM);
    prolog.setLimits(new Limits(Duration.ofMillis(millis), 100_000, 50 << 20));
    assertTrue(
        assertThrows(LimitExceeded.class, () -> x("catch((" + goal + "), _, true)"))
            .getMessage()
            .contains(limit));
    assertEquals("[2]", x("X is 1 + 1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X = f(X)",
        "L = [a|L], length(L, X)",
        "A = f(A), B = f(B), A = B, X = 1",
        "A = 1 + A, X is A"
      })
  void aCyclicTermIsAnErrorAndNotAHang(String goal) {
    assertTrue(assertThrows(PrologError.class, () -> x(goal)).getMessage().contains("cyclic"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a.~b :- c d.|p.pl:2:8: syntax error: expected an operator",
            "a.~~b(c.|p.pl:3:4: syntax error", "a('b).|p.pl:1:3: syntax error: this quotation",
        "a.~b :- c~~|p.pl:2:6: syntax error: expected a full stop",
            "/* a|p.pl:1:1: syntax error: this comment", "a.~b :- 1.|p.pl:2: expected callable",
        "a.~atom(x).|p.pl:2: no permission to modify",
            ":- nothing.|p.pl:1: unknown procedure nothing/0"
      })
  void aBadProgramIsRefusedAtItsLine(String text, String message) {
    String found =
        assertThrows(PrologException.class, () -> consult("p.pl", text.replace('~', '\n')))
            .getMessage();
    assertTrue(found.startsWith(message), found);
  }

  @Test
  void consultingAgainReplacesAndASyntaxErrorChangesNothing() {
    consult("p.pl", "f(1). g(1).");
    consult("p.pl", "f(2).");
    assertThrows(SyntaxError.class, () -> consult("p.pl", "f(3). f("));
    assertEquals("[2]", x("f(X)"));
    assertThrows(PrologError.class, () -> x("g(X)"));
    consult("q.pl", "f(Lonely).");
    assertEquals(
        List.of("q.pl:1: this replaces f/1 of p.pl", "q.pl:1: used only once: Lonely"), warnings);
  }

  @Test
  void aUsersPredicateHidesTheLibrarysWithoutBreakingIt() {
    consult("p.pl", "append(_, _, mine).");
    assertEquals("[mine]", x("append([], [], X)"));
    assertEquals("[[a,b]]", x("union([a], [b], X)"));
  }

  @Test
  void whatIsWrittenReadsBack() {
    Random random = new Random(3);
    for (int i = 0; i < 20_000; i++) {
      Term term = randomTerm(random, 3);
      assertEquals(term, TermReader.parse(TermWriter.SPACED.clause(term)));
      assertEquals(term, TermReader.parse(term + " "));
    }
  }

  private static Term randomTerm(Random random, int depth) {
    List<String> names =
        List.of(
            "a", "B c", "it's", "", "[]", "{}", "[|]", ",", "|", ";", "-", "+", "^", "\\+", ":-",
            "=", "mod", "dynamic", ".", "é\n", "!");
    return switch (random.nextInt(depth == 0 ? 3 : 7)) {
      case 0 -> new Atom(Fixtures.pick(random, names));
      case 1 -> Int.of(random.nextInt(7) - 3);
      case 2 -> new Real(random.nextGaussian() * Math.pow(10, random.nextInt(50) - 25));
      default ->
          Struct.of(
              Fixtures.pick(random, names),
              Stream.generate(() -> randomTerm(random, depth - 1))
                  .limit(1 + random.nextInt(5) / 2)
                  .toList());
    };
  }
}
