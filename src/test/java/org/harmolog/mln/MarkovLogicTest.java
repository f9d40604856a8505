package org.harmolog.mln;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.inference.Block;
import org.harmolog.inference.Effort;
import org.harmolog.inference.FactorGraph;
import org.harmolog.inference.Optimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkovLogicTest {
  private static final String SMOKERS =
      "person = {A, B}\nSmokes(person)\nCancer(person)\nFriends(person, person)\n";

  private static GroundNetwork ground(String network, String evidence, String... query) {
    return new GroundNetwork(
        Network.parse("m.mln", network),
        Evidence.parse("e.db", evidence),
        List.of(query),
        warning -> {});
  }

  private static Map<String, Double> marginals(String network, String evidence, String... query) {
    return ground(network, evidence, query).marginals(Effort.USUAL).atoms();
  }

  @Test
  void smokers() {
    Map<String, Double> found =
        marginals(
            SMOKERS
                + "1.126769 Smokes(x) => Cancer(x)\n1.577776 Friends(x,y) => (Smokes(x) <=> Smokes(y))",
            "");
    assertEquals(0.3537297, found.get("Smokes(A)"), 1e-7);
    assertEquals(0.5902867, found.get("Cancer(B)"), 1e-7);
  }

  @Test
  void tableOneOfThePaper() {
    String text =
        """
        chord = {CM, GM}
        IsMajor(chord)
        IsHappyMood(chord)
        AreNeighbors(chord, chord)
        0.5 IsMajor(x) => IsHappyMood(x)
        1.1 AreNeighbors(x, y) =>
            (IsMajor(x) <=> IsMajor(y))
        """;
    Map<String, Double> found =
        marginals(
            text,
            "IsMajor(CM)\nAreNeighbors(CM,GM)\nAreNeighbors(GM,CM)",
            "IsMajor",
            "IsHappyMood");
    double major = Math.exp(2.2) * (Math.exp(0.5) + 1);
    assertEquals(major / (major + 2 * Math.exp(0.5)), found.get("IsMajor(GM)"), 1e-12);
    assertEquals(1 / (1 + Math.exp(-0.5)), found.get("IsHappyMood(CM)"), 1e-12);
  }

  @Test
  void aChainDecodesToViterbisPath() {
    ChainText chain = new ChainText(24, 1000);
    assertEquals(chain.viterbi(), chain.decode());
  }

  @Test
  void anAtomThatStandsTwiceSaysNothingOfTheNextFormula() {
    String head = "t = {A, B}\nP(t)\nE(t, t)\n";
    Map<String, Double> found =
        marginals(head + "0 (E(A,x) v E(A,x)) ^ P(x)\n1 (E(A,x) v E(B,x)) ^ P(x)", "E(B,A)");
    assertEquals(1 / (1 + Math.exp(-1)), found.get("P(A)"), 1e-12);
  }

  @Test
  void numbersEndWhereTheirGrammarSays() {
    Pattern number =
        Pattern.compile("[-+]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d+)?(?![\\p{L}\\d_])");
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      String text =
          random
              .ints(random.nextInt(1, 8), 0, 12)
              .mapToObj(at -> "0179..-+eEé_".substring(at, at + 1))
              .collect(joining());
      Matcher expected = number.matcher(text);
      Tokens tokens = new Tokens("text", text);
      assertEquals(
          expected.lookingAt() ? expected.group() : "",
          tokens.kind == Tokens.Kind.NUMBER ? tokens.token : "",
          text);
    }
  }

  @Test
  void anExistentialOverManyAtomsIsExact() {
    GroundNetwork.Probabilities found =
        ground("t = {1, ..., 60}\nP(t)\n-5 P(x)\nEXIST x P(x).", "").marginals(Effort.USUAL);
    double alone = 1 / (1 + Math.exp(5));
    assertTrue(found.isExact());
    assertEquals(alone / (1 - Math.pow(1 - alone, 60)), found.atoms().get("P(7)"), 1e-12);
  }

  @Test
  void hugeWeightsDoNotUnderflow() {
    Map<String, Double> found =
        marginals("t = {A, B}\nP(t)\n2000 P(A)\n2000 !P(B)\n2000 P(A) <=> P(B)", "");
    assertEquals(2 / 3.0, found.get("P(A)"), 1e-9);
  }

  /** The two possible worlds differ in every atom, so no block leads from one to the other. */
  @Test
  void samplingCrossesBetweenIslands() {
    GroundNetwork.Probabilities found =
        ground("t = {1, ..., 14}\nP(t)\nP(x) => P(y).\n0.1 P(x)", "")
            .marginals(new Effort(100, 1e8, 1));
    assertFalse(found.isExact());
    assertEquals(1 / (1 + Math.exp(-1.4)), found.atoms().get("P(3)"), 0.05);
  }

  @Test
  void softEvidenceOnOneValueLeavesTheRestToTheOthers() {
    Map<String, Double> found =
        marginals("u = {R, S, T}\nState(t, u!)\nlog(2) State(x, T)", "0.4 State(A, R)", "State");
    assertEquals(0.6 / 1.3, found.get("State(A,T)"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1 Smokes(x) => Cancer(x)~1 Drinks(x)||m.mln:6: Drinks is not declared
      1 Friends(x)||m.mln:5: Friends has 1 arguments here
      1,5 Smokes(x)||m.mln:5: expected a formula, and found ','; numbers take a decimal point
      1 Smokes(x).||m.mln:5: a full stop makes a formula hard
      Smokes(x) => Cancer(x)||m.mln:5: this formula has no weight
      1 Smokes(x) ^ EXIST x Cancer(x)||m.mln:5: x is quantified
      1 Smokes(x)|Cancer(A)~!Cancer(A)|e.db:2: !Cancer(A) contradicts Cancer(A) on line 1
      1 Smokes(x)|Smokes(A) = 0.5|e.db:1: Smokes is true or false in the network
      Friends(x,y) => Friends(y,x).|Friends(A,B)|m.mln:5: the evidence breaks this hard formula: Friends(A,B) => Friends(B,A)
      Smokes(A).~Friends(A,B).~Smokes(x) => Cancer(x).~!Cancer(y).||m.mln:5: these hard formulas cannot all hold:~  line 5: Smokes(A).~  line 7: Smokes(x) => Cancer(x).~  line 8:
      person = {1, ..., 90000}~1 Friends(x,y)||m.mln:4: the ground network is too large: about 8,100,
      person = {1, ..., 9000}~1 Smokes(x) ^ Smokes(y) ^ Cancer(z)|Friends(A,B)|m.mln:6: the ground network is too large
      // harmolog_model(mln, 2)||m.mln:5: this network has format 2
      """)
  void badInputIsNamed(String formulas, String facts, String message) {
    String said =
        assertThrows(
                MlnException.class,
                () ->
                    marginals(
                        SMOKERS + formulas.replace('~', '\n'),
                        Objects.toString(facts, "").replace('~', '\n')))
            .getMessage();
    assertTrue(said.startsWith(message.replace('~', '\n')), said);
  }

  private static WeightLearner.Learned learn(
      String network, String db, double l1, double work, String query) {
    return WeightLearner.learn(
        Network.parse("m", network),
        List.of(Evidence.parse("d", db)),
        List.of(query),
        new WeightLearner.Settings(new Optimizer.Penalty(l1, 0), 300, work),
        warning -> {},
        pass -> {});
  }

  @Test
  void aWeightPerConstantIsItsLogOddsAndL1DropsTheIdleOne() {
    String network = "Kind(thing, kind)\nGood(thing)\nKind(x, +k) => Good(x)";
    String db =
        IntStream.range(0, 80)
            .mapToObj(
                i ->
                    "Kind("
                        + i
                        + (i < 40 ? ",A)\n" : ",B)\n")
                        + (i < 30 || i > 58 ? "" : "!")
                        + "Good("
                        + i
                        + ")\n")
            .collect(joining());
    List<WeightedFormula> plain = learn(network, db, 0, 1e6, "Good").network().formulas();
    assertEquals("Kind(x,A) => Good(x)", plain.get(0).text());
    assertEquals(Math.log(3), plain.get(0).weight(), 1e-3);
    assertEquals(Math.log(21 / 19.0), plain.get(1).weight(), 1e-3);
    List<WeightedFormula> sparse = learn(network, db, 2, 1e6, "Good").network().formulas();
    assertEquals(Math.log(28 / 12.0), sparse.get(0).weight(), 1e-3);
    assertEquals(0, sparse.get(1).weight());
  }

  /**
   * Neighbours on a ring of cliques agree more often than not; both methods should say how much.
   */
  @Test
  void pseudoLikelihoodComesNearTheExactWeight() {
    String network = "t = {0, ..., 599}\nLink(t, t)\nHue(t, hue!)\nhue = {A, B, C, D, E, F, G}\n";
    String formula = "Link(x,y) ^ Hue(x,h) ^ Hue(y,h)";
    String links =
        IntStream.range(2, 600)
            .mapToObj(i -> "Link(" + i + "," + (i - 1) + ")\nLink(" + i + "," + (i - 2) + ")\n")
            .collect(joining());
    GroundNetwork truth = ground(network + "1 " + formula, links, "Hue");
    int[] world = truth.known();
    Block.exact(truth.graph(), FactorGraph.free(world), 1e9)
        .orElseThrow()
        .distribution(truth.graph(), world)
        .sample(world, new SplittableRandom(1));
    String db = links + String.join("\n", truth.trueAtoms(world));
    for (double work : new double[] {1e9, 10}) {
      WeightLearner.Learned learned = learn(network + formula, db, 0, work, "Hue");
      assertEquals(work > 10, learned.exact());
      assertEquals(1, learned.network().formulas().get(0).weight(), 0.12);
    }
  }

  /**
   * With 30 of 40 true, the loss is 30 log((e^w + e^m) / (e^w + e^-s)) + 10 log((1 + e^(w+m)) / (1
   * + e^(w-s))).
   */
  @Test
  void aMarginAndStrictnessMinimiseTheirOwnLoss() {
    String db =
        IntStream.range(0, 40)
            .mapToObj(i -> (i < 30 ? "" : "!") + "Good(" + i + ")\n")
            .collect(joining());
    double learned =
        WeightLearner.learn(
                Network.parse("m", "Good(thing)\nGood(x)"),
                List.of(Evidence.parse("d", db)),
                List.of("Good"),
                new WeightLearner.Settings(new Optimizer.Penalty(0, 2), 300, 1e6, 0.5, 0.8),
                warning -> {},
                pass -> {})
            .network()
            .formulas()
            .get(0)
            .weight();
    double best =
        IntStream.range(0, 5000)
            .mapToObj(i -> i / 1000.0)
            .min(
                Comparator.comparingDouble(
                    w ->
                        30
                                * Math.log(
                                    (Math.exp(w) + Math.exp(0.5)) / (Math.exp(w) + Math.exp(-0.8)))
                            + 10 * Math.log((1 + Math.exp(w + 0.5)) / (1 + Math.exp(w - 0.8)))
                            + w * w))
            .orElseThrow();
    assertEquals(best, learned, 2e-3);
  }
}
