package org.harmolog.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.harmolog.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightedRulesTest {
  @TempDir Path folder;

  private static JsonObject classified(String chart) {
    return Cli.first(Cli.run("classify", "--key", "C", "--json", "-c", chart).json(), "pieces");
  }

  private static double jazz(String chart) {
    return classified(chart).getAsJsonObject("probabilities").get("jazz").getAsDouble();
  }

  @Test
  void prologAndMarkovLogicGiveClassifysProbabilities() {
    Path program = folder.resolve("rules.pl");
    Path network = folder.resolve("rules.mln");
    Path evidence = folder.resolve("pieces.db");
    JsonObject learned =
        Cli.run(
                "learn",
                "--model",
                "weighted",
                "--max-rules",
                12,
                "--trees",
                20,
                "-o",
                program,
                "-o",
                network,
                "--json")
            .json();
    assertEquals(12, learned.getAsJsonArray("rules").size());
    assertEquals(0, Cli.run("export", "--to", "db", "--rules", program, "-o", evidence).status());
    JsonObject marginals =
        Cli.run("mln", "infer", network, evidence, "--json").json().getAsJsonObject("marginals");
    JsonArray answers =
        Cli.run(
                "query",
                "probabilities(_P, _Ps), memberchk(jazz-X, _Ps)",
                "--consult",
                program,
                "--json")
            .json()
            .getAsJsonArray("answers");
    JsonArray pieces =
        Cli.run("classify", "--rules", program, "--json").json().getAsJsonArray("pieces");
    assertEquals(90, pieces.size());
    for (int i = 0; i < pieces.size(); i++) {
      double jazz =
          pieces
              .get(i)
              .getAsJsonObject()
              .getAsJsonObject("probabilities")
              .get("jazz")
              .getAsDouble();
      assertEquals(jazz, marginals.get("Genre(" + (i + 1) + ",\"jazz\")").getAsDouble(), 1e-9);
      assertEquals(jazz, answers.get(i).getAsJsonObject().get("X").getAsDouble(), 1e-9);
    }
  }

  @Test
  void theSharesAddUpToTheLogOdds() {
    JsonObject piece = classified("Dm7 G7 | Cmaj7 | Am7 D7b9 | G6");
    List<Double> probabilities =
        piece.getAsJsonObject("probabilities").asMap().values().stream()
            .map(JsonElement::getAsDouble)
            .toList();
    double sum =
        piece.getAsJsonArray("reasons").asList().stream()
            .mapToDouble(reason -> reason.getAsJsonObject().get("share").getAsDouble())
            .sum();
    assertEquals(Math.log(probabilities.get(0) / probabilities.get(1)), sum, 1e-9);
  }

  @Test
  void candidatesAreWeighedOverEverySequence() {
    assertEquals(classified("Dm7 G7 | Cmaj7"), classified("{Dm7:1} {G7} | {Cmaj7:0.4}"));
    double mixed = 0.75 * jazz("Dm7 G7 | Cmaj7 | C") + 0.25 * jazz("Dm7 G7 | C | C");
    assertEquals(mixed, jazz("Dm7 G7 | {Cmaj7:0.9 C:0.3} | C"), 1e-12);
    assertNotEquals(mixed, jazz("Dm7 G7 | Cmaj7 | C"), 1e-3);
  }

  @Test
  void aLearnedNetworkIsReadBackAndExplained() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.mln"), "Smokes(person)\nCancer(person)\nSmokes(x) => Cancer(x)\n");
    Path data =
        Files.writeString(
            folder.resolve("d.db"), "Smokes(A)\nSmokes(B)\nSmokes(C)\nCancer(A)\nCancer(B)\n");
    Path learned = folder.resolve("learned.mln");
    assertEquals(
        0,
        Cli.run("mln", "learn", model, data, "--query", "Cancer", "--l2", 0, "-o", learned)
            .status());
    Files.writeString(data, "Smokes(D)\n");
    assertEquals(
        2 / 3.0,
        Cli.run("mln", "infer", learned, data, "--json")
            .json()
            .getAsJsonObject("marginals")
            .get("Cancer(D)")
            .getAsDouble(),
        1e-4);
    Cli.assertHas(
        "{exact: true, map: ['Cancer(D)']}",
        Cli.run("mln", "infer", learned, data, "--map", "--json").json());
    Cli.assertHas(
        "{formula: 'Smokes(D) => Cancer(D)', holds: true}",
        Cli.first(
            Cli.run("mln", "infer", learned, data, "--explain", "Cancer(D)", "--json").json(),
            "terms"));
  }
}
