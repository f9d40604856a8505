package org.harmolog.mln;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.inference.Effort;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.MapSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomNetworksTest {
  private static final String HEAD =
      "t = {A, B, C}\nu = {R, S, T}\nP(t)\nQ(t)\nState(t, u!)\nE(t, t)\nM(u, u)\nN(t, u)\nW(t, u)\n";
  private static final List<String> OPEN = List.of("P", "Q", "State");
  private static final List<String> PARTS =
      List.of(
          "P(x)",
          "P(y)",
          "Q(x)",
          "Q(B)",
          "State(x,a)",
          "State(y,b)",
          "State(y,a)",
          "State(x,R)",
          "E(x,y)",
          "E(x,x)",
          "E(y,z)",
          "M(a,b)",
          "N(x,a)",
          "(E(x,y) v x = y)",
          "(M(a,b) ^ a != b)",
          "(EXIST w (E(x,w) ^ P(w)))",
          "(FORALL w (State(w,a) v Q(w)))");

  /** Each {@code #} is for a constant of the first type, and each {@code %} of the second. */
  private static final List<String> PARTS_WITH_CONSTANTS =
      List.of(
          "P(#)",
          "P(x)",
          "State(x,%)",
          "State(y,%)",
          "State(#,a)",
          "State(#,%)",
          "E(#,x)",
          "E(#,#)",
          "E(x,y)",
          "M(a,%)",
          "N(x,%)",
          "N(#,a)",
          "(EXIST w (E(x,w) ^ P(w)))");

  private static String formula(Random random, List<String> parts, int depth) {
    return depth == 0
        ? (random.nextInt(4) == 0 ? "!" : "") + Fixtures.pick(random, parts)
        : "("
            + formula(random, parts, depth - 1)
            + Fixtures.pick(random, List.of(" ^ ", " ^ ", " v ", " => ", " <=> "))
            + formula(random, parts, random.nextInt(depth))
            + ")";
  }

  private static String line(Random random, String formula, boolean hard) {
    return hard
        ? formula + " v P(y).\n"
        : (float) (random.nextGaussian() / 2) + " " + formula + "\n";
  }

  @Test
  void smallNetworksAgreeWithEnumeration() {
    assertAgreeWithEnumeration(
        24,
        true,
        random -> {
          String formula = formula(random, PARTS, 1 + random.nextInt(2));
          return line(random, formula, random.nextInt(7) == 0);
        });
  }

  @Test
  void soDoFormulasThatDifferOnlyInTheirConstants() {
    assertAgreeWithEnumeration(
        36,
        false,
        random -> {
          Matcher outline =
              Pattern.compile("[#%]")
                  .matcher(formula(random, PARTS_WITH_CONSTANTS, 1 + random.nextInt(2)));
          boolean hard = random.nextInt(12) == 0;
          return Stream.generate(
                  () ->
                      outline.replaceAll(
                          mark ->
                              Fixtures.pick(
                                  random,
                                  mark.group().equals("#")
                                      ? List.of("A", "B")
                                      : List.of("R", "S", "T"))))
              .limit(4)
              .map(formula -> line(random, formula, hard))
              .collect(joining());
        });
  }

  private static void assertAgreeWithEnumeration(
      int seeds, boolean sampled, Function<Random, String> lines) {
    int possible = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder(HEAD + "0.7 State(x,a) * W(x,a)\n");
      for (int i = 0; i < 4; i++) {
        text.append(lines.apply(random));
      }
      Network network = Network.parse("seed " + seed, text.toString());
      assertEquals(network.text(), Network.parse("again", network.text()).text());
      Set<String> facts = new TreeSet<>();
      Map<String, Double> values = new TreeMap<>();
      for (int i = 0; i < 5; i++) {
        Supplier<String> t = () -> Fixtures.pick(random, List.of("A", "B", "C"));
        Supplier<String> u = () -> Fixtures.pick(random, List.of("R", "S", "T"));
        facts.addAll(
            List.of(
                "E(" + t.get() + "," + t.get() + ")",
                "M(" + u.get() + "," + u.get() + ")",
                "N(" + t.get() + "," + u.get() + ")"));
        values.put("W(" + t.get() + "," + u.get() + ")", random.nextGaussian());
      }
      String db =
          String.join("\n", facts)
              + values.entrySet().stream()
                  .map(e -> "\n" + e.getKey() + " = " + e.getValue())
                  .collect(joining())
              + "\n!Q(C)\n0.8 P(A)";
      Enumeration all = new Enumeration(network, OPEN, facts, values);
      ToDoubleFunction<Set<String>> score =
          world ->
              world.contains("Q(C)")
                  ? Double.NEGATIVE_INFINITY
                  : all.score(world) + Math.log(world.contains("P(A)") ? 0.8 : 0.2);
      double[] scores = all.worlds.stream().mapToDouble(score).toArray();
      Supplier<GroundNetwork> grounding =
          () ->
              new GroundNetwork(network, Evidence.parse("db", db), OPEN, warning -> fail(warning));
      if (LogScores.max(scores) == Double.NEGATIVE_INFINITY) {
        assertThrows(MlnException.class, () -> grounding.get().best(Effort.USUAL));
        continue;
      }
      possible++;
      GroundNetwork ground = grounding.get();
      double[] shares = LogScores.softmax(scores);
      for (Effort effort :
          seed % 6 == 0 && sampled
              ? List.of(Effort.USUAL, new Effort(1, 2e7, 1))
              : List.of(Effort.USUAL)) {
        GroundNetwork.Probabilities found = ground.marginals(effort);
        assertEquals(effort.equals(Effort.USUAL), found.isExact());
        for (String atom : all.atoms) {
          double expected =
              IntStream.range(0, shares.length)
                  .filter(i -> all.worlds.get(i).contains(atom))
                  .mapToDouble(i -> shares[i])
                  .sum();
          assertEquals(
              expected,
              found.atoms().get(atom),
              found.isExact() ? 1e-9 : 0.06,
              atom + " in " + text);
        }
        assertEquals(
            LogScores.max(scores),
            score.applyAsDouble(Set.copyOf(ground.trueAtoms(ground.best(effort).world))),
            1e-9,
            text.toString());
      }
      Counterfactual why = Counterfactual.of(ground, "State(B,S)", Effort.USUAL);
      double rival =
          IntStream.range(0, scores.length)
              .filter(i -> all.worlds.get(i).contains("State(B,S)") != why.holds())
              .mapToDouble(i -> scores[i])
              .max()
              .orElseThrow();
      assertEquals(
          LogScores.max(scores) - rival,
          why.forced() ? Double.POSITIVE_INFINITY : why.margin(),
          1e-9);
    }
    assertTrue(possible > 15);
  }

  /** Nodes with three colours each, and a weight for each pair of colours on each edge. */
  @ParameterizedTest
  @CsvSource({"1, 300, 0, true", "2, 40, 25, true", "3, 36, 130, false", "4, 40, 120, false"})
  void largerNetworksAgreeWithToulbar2(
      int seed, int nodes, int extraEdges, boolean exact, @TempDir Path folder) throws Exception {
    Random random = new Random(seed);
    Set<List<Integer>> edges = new LinkedHashSet<>();
    for (int i = 1; edges.size() < nodes - 1 + extraEdges; i++) {
      int node = i < nodes ? i : 1 + random.nextInt(nodes - 1);
      edges.add(List.of(random.nextInt(node), node));
    }
    StringBuilder mln =
        new StringBuilder(
            "node = {0, ..., " + (nodes - 1) + "}\nhue = {0, 1, 2}\nHue(node, hue!)\n");
    StringBuilder wcsp =
        new StringBuilder(
            "random " + nodes + " 3 " + edges.size() + " 10000000\n" + "3 ".repeat(nodes) + "\n");
    Map<List<String>, Integer> costs = new HashMap<>();
    for (List<Integer> edge : edges) {
      wcsp.append("2 " + edge.get(0) + " " + edge.get(1) + " 0 9\n");
      for (int cell = 0; cell < 9; cell++) {
        int cost = random.nextInt(100);
        List<String> pair =
            List.of(
                "Hue(" + edge.get(0) + "," + cell / 3 + ")",
                "Hue(" + edge.get(1) + "," + cell % 3 + ")");
        costs.put(pair, cost);
        wcsp.append(cell / 3 + " " + cell % 3 + " " + cost + "\n");
        mln.append(-cost / 100.0 + " " + String.join(" ^ ", pair) + "\n");
      }
    }
    Files.writeString(folder.resolve("random.wcsp"), wcsp);
    Matcher optimum =
        Pattern.compile("Optimum: (\\d+)")
            .matcher(Fixtures.exec(folder, Fixtures.program("toulbar2"), "random.wcsp").out());
    assertTrue(optimum.find());
    GroundNetwork ground =
        new GroundNetwork(
            Network.parse("mln", mln.toString()), new Evidence("db"), List.of(), warning -> {});
    MapSolver.Best best = ground.best(exact ? Effort.USUAL : new Effort(1e4, 1e8, 1));
    Set<String> world = Set.copyOf(ground.trueAtoms(best.world));
    assertEquals(
        Integer.parseInt(optimum.group(1)),
        costs.entrySet().stream()
            .filter(e -> world.containsAll(e.getKey()))
            .mapToInt(Map.Entry::getValue)
            .sum());
    assertEquals(exact, best.gap == 0);
  }
}
