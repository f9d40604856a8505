package org.harmolog.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.harmolog.Fixtures;
import org.harmolog.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void chordsPrintsTheContractsJson() {
    JsonObject piece =
        Cli.first(
            Cli.withInput("Dm7 N.C. | C", "chords", "-", "--json", "--key", "Bb major").json(),
            "pieces");
    Cli.assertHas("{title: stdin, key: 'Bb major', keyEstimated: false}", piece);
    Cli.assertHas(
        "{symbol: 'D:min7', root: 2, bass: 2, notes: [0,2,5,9], bar: 1, beat: 1}",
        Cli.first(piece, "chords"));
    Cli.assertHas(
        "{symbol: N, root: null, notes: [], beat: 3}",
        piece.getAsJsonArray("chords").get(1).getAsJsonObject());
  }

  @Test
  void anEstimatedKeySaysSo() {
    assertEquals(
        "chart    C major (estimated)\n  1    | Dm7 G7  | C\n\n",
        Cli.run("chords", "-c", "Dm7 G7 | C").out());
  }

  @Test
  void queryPrintsAnswersAsWriteqDoesAndKeepsOutputOutOfTheJson() {
    Fixtures.Run run =
        Cli.run(
            "query", "write(hello), member(X, ['A b', f(1)]), _Hidden = 1", "-c", "C", "--json");
    assertEquals("{\"answers\":[{\"X\":\"'A b'\"},{\"X\":\"f(1)\"}]}\n", run.out());
    assertTrue(run.err().contains("hello"));
    assertEquals(
        "C    K\nDm7  C major\n",
        Cli.run("query", "chord(1, 1, C), key(1, K)", "-c", "Dm7 G7 C").out());
    assertEquals("false\n", Cli.run("query", "fail").out());
    assertEquals("X\n1\n2\n", Cli.run("query", "between(1, inf, X)", "--limit", 2, "--csv").out());
  }

  @Test
  void learnSavesWhatClassifyAndQueryRead() {
    Path rules = folder.resolve("rules.pl");
    JsonObject learned =
        Cli.run("learn", "--label", "Subgenre", "--cv", "--json", "-o", rules).json();
    assertEquals(9, learned.getAsJsonObject("confusion").size());
    assertTrue(learned.get("accuracy").getAsDouble() > learned.get("majority").getAsDouble());
    String blues = "A7 | D7 | A7 | % | D7 | % | A7 | % | E7 | D7 | A7 | E7";
    Cli.assertHas(
        "{label: blues}",
        Cli.first(Cli.run("classify", "-c", blues, "--rules", rules, "--json").json(), "pieces"));
    assertEquals(
        "L\nblues\n", Cli.run("query", "predicted(1, L)", "-c", blues, "--consult", rules).out());
  }

  @Test
  void classifyNamesTheBarsAndChordsThatDecided() {
    String out = Cli.run("classify", "-c", "Dm7 | G7 | Cmaj7").out();
    assertTrue(
        out.startsWith("chart    jazz") && out.matches("(?s).*bars \\d-\\d: [^\n]*G7.*"), out);
  }

  @Test
  void badInputGetsOneLineWithFileAndLine() throws IOException {
    Path symbol = Files.writeString(folder.resolve("symbol.txt"), "C | G\nF | Qm\n");
    Path empty = Files.writeString(folder.resolve("empty.txt"), "");
    Path oneClass =
        Files.writeString(
            folder.resolve("one.txt"), "Genre: pop\nKey: Am\nTitle: A\nC\nTitle: B\nD\n");
    Path program = Files.writeString(folder.resolve("bad.pl"), "a.\nb :- (.\n");
    Map.of(
            symbol + ":2: 'Qm'",
            Cli.run("chords", symbol, "--strict"),
            empty + ":1: the file is empty",
            Cli.run("classify", empty),
            oneClass + ":3: this piece and every other",
            Cli.run("learn", oneClass),
            program + ":2:7: syntax error",
            Cli.run("query", "a", "--consult", program),
            "goal:1:2: syntax error",
            Cli.run("query", "f("),
            "unknown procedure nothing/0",
            Cli.run("query", "nothing"),
            "gone.txt: no such file",
            Cli.run("chords", "gone.txt"))
        .forEach(
            (message, run) -> {
              assertEquals(1, run.status());
              assertTrue(
                  run.err().startsWith("harmolog: " + message) && run.err().lines().count() == 1,
                  run.err());
              assertEquals("", run.out());
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nothing",
        "query",
        "chords --nothing",
        "chords --json --csv",
        "chords --key Q",
        "learn --min-leaf 0",
        "learn --model nothing",
        "query true --time-limit 0"
      })
  void badUsageExitsWithTwo(String line) {
    Fixtures.Run run = Cli.run((Object[]) line.split(" ", -1));
    assertEquals(2, run.status(), run.err());
  }
}
