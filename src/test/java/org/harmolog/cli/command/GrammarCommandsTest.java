package org.harmolog.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.harmolog.Fixtures;
import org.harmolog.cli.Cli;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class GrammarCommandsTest {
  @TempDir Path folder;

  @Test
  void analyzePrintsJsonPrologAndSvg() throws Exception {
    String chart = "Title: <b> & co\nDm7 Db7 | Cmaj7";
    Cli.assertHas(
        "{numeral: 'ii7', function: 'subdominant', leadsTo: 2}",
        Cli.first(Cli.first(Cli.run("analyze", "-c", chart, "--json").json(), "pieces"), "chords"));
    assertTrue(
        Cli.run("analyze", "-c", chart, "--prolog")
            .out()
            .contains("node(dominant, tritone_substitution, 2, 2"));
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(
                new InputSource(new StringReader(Cli.run("analyze", "-c", chart, "--svg").out())))
            .getDocumentElement()
            .getTextContent();
    assertTrue(text.contains("<b> & co") && text.contains("bII7"), text);
  }

  @Test
  void prologSeesTheParse() {
    Workspace workspace = Fixtures.workspace("Dm7 | Db7 | Db7 | Cmaj7");
    assertEquals(
        List.of("F,A,B", "dominant,2,3"),
        Cli.run(
                "query",
                "constituent(_, F, tritone_substitution, A, B)",
                "-c",
                "Dm7 | Db7 | Db7 | Cmaj7",
                "--csv")
            .out()
            .lines()
            .toList());
    assertEquals(2, workspace.queries().prolog().facts("function_motion(_, _, _)").size());
  }

  @Test
  void evidenceOutweighsTheGrammarAndAnyChordIsFilledIn() {
    Cli.assertHas(
        "{numerals: ['I', 'IV', 'V', 'I']}",
        Cli.first(Cli.run("choose", "-c", "C {F:0.9 Dm:0.01} ? C", "--json").json(), "ranking"));
    Fixtures.Run unclosed = Cli.run("choose", "-c", "C\n{F G7");
    assertTrue(unclosed.status() == 1 && unclosed.err().contains(":2: braces"), unclosed.err());
  }

  @Test
  void explainNamesTheRuleAndTheGoal() {
    JsonObject why =
        Cli.run("explain", "-c", "Dm7 Db7 | Cmaj7", "--at", "1:3", "--instead", "Gb7", "--json")
            .json();
    Cli.assertHas(
        "{numeral: 'bII7', leadsTo: 3, rules: ['tritone_substitution', 'authentic_cadence']}", why);
    assertTrue(why.get("margin").getAsDouble() > 0);
  }

  @Test
  void trainedWeightsFavourWhatTheyWereTrainedOn() throws IOException {
    Path weights = folder.resolve("weights.pl");
    Path counts = folder.resolve("counts.pl");
    Path chart =
        Files.writeString(
            folder.resolve("tune.txt"),
            "Genre: pop\nKey: C major\n" + "C | Am | G7 | ".repeat(150));
    assertEquals(
        0,
        Cli.run("train", chart, "--model", "grammar", "--grammar", "pop", "-o", weights).status());
    assertEquals(0, Cli.run("train", chart, "--model", "sequence", "-o", counts).status());
    Object[] choose = {
      "choose",
      "--grammar",
      "pop",
      "--key",
      "C major",
      "-c",
      "C {Dm Am} G7 C",
      "--json",
      "--weights",
      weights,
      "--weights",
      counts
    };
    Cli.assertHas(
        "{numerals: ['I', 'ii', 'V7', 'I']}",
        Cli.first(Cli.run(Arrays.copyOf(choose, 8)).json(), "ranking"));
    Cli.assertHas(
        "{numerals: ['I', 'vi', 'V7', 'I']}", Cli.first(Cli.run(choose).json(), "ranking"));
    assertTrue(
        Cli.run("analyze", "-c", "C G7 C", "--grammar", "jazz", "--weights", weights)
            .err()
            .contains("rules that the grammar jazz lacks"));
  }
}
