package org.harmolog.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.harmolog.Fixtures;
import org.harmolog.cli.Cli;
import org.harmolog.explain.Claim;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.workspace.AnalysisService;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.Test;

class ChordExplanationTest {
  private static final List<List<String>> PALETTES =
      List.of(
          List.of("C", "Am", "F", "G", "G7", "Dm", "Em", "E7", "Bb", "Fm", "C/G", "D7"),
          List.of("Cmaj7", "Dm7", "G7", "Db7", "A7", "Em7", "C#dim7", "Fmaj7", "Gm7", "C7", "Bb7"));

  /** Charts with sections, held chords, silence and bars of one to four chords. */
  private static String chart(Random random) {
    List<String> palette = Fixtures.pick(random, PALETTES);
    StringBuilder chart = new StringBuilder();
    for (String section : List.of("Verse", "Chorus")) {
      chart.append("[" + section + "]\n| " + palette.get(0) + " |");
      for (int bar = 2 + random.nextInt(4); bar > 0; bar--) {
        for (int chord = Fixtures.pick(random, List.of(1, 1, 1, 2, 4)); chord > 0; chord--) {
          chart.append(" " + (random.nextInt(20) == 0 ? "N.C." : Fixtures.pick(random, palette)));
        }
        chart.append(" |");
      }
      chart.append("\n");
    }
    return chart.toString();
  }

  private static List<?> said(Analysis analysis, int place) {
    org.harmolog.grammar.Reading reading = analysis.readings().get(place);
    return List.of(
        reading.key(),
        reading.figured(),
        reading.function(),
        reading.rules(),
        reading.leadsTo(),
        reading.label().cadence());
  }

  @Test
  void aChordAgainstItselfTiesAndIsReadAsOnTheSheet() {
    Random random = new Random(30);
    Workspace workspace = Fixtures.workspace("C");
    AnalysisService service = workspace.analysis();
    for (int round = 0; round < 8; round++) {
      String chart = chart(random);
      Piece piece = Fixtures.corpus(chart).pieces().get(0);
      Analysis sheet = service.analyse(piece);
      for (int place = 0; place < sheet.readings().size(); place++) {
        ChordExplanation why =
            service.explain(sheet, place, Optional.of(sheet.readings().get(place).chord()));
        ChordExplanation.Rival rival = why.rival().orElseThrow();
        assertEquals(List.of(), rival.margin().parts(), chart);
        assertEquals(said(sheet, place), said(rival.analysis(), rival.place()), chart);
        assertEquals(why.sentences(), rival.sentences(), chart);
      }
    }
  }

  @Test
  void aRivalIsReadAsAnalyzeReadsTheChartThatHasItAndTheMarginIsMutual() {
    Random random = new Random(31);
    AnalysisService service = Fixtures.workspace("C").analysis();
    service.useGrammar("jazz", Optional.empty());
    for (int round = 0; round < 12; round++) {
      String frame = "Key: C major\nCmaj7 | Em7 A7 | Dm7 ~ | C6 | F6 Fm6 | C";
      List<String> pair = new ArrayList<>(List.of("G7", "Db7", "Bb7", "Bdim7", "F#m7", "E7"));
      Collections.shuffle(pair, random);
      Analysis one =
          service.analyse(Fixtures.corpus(frame.replace("~", pair.get(0))).pieces().get(0));
      Analysis other =
          service.analyse(Fixtures.corpus(frame.replace("~", pair.get(1))).pieces().get(0));
      ChordExplanation.Rival there =
          service.explain(one, 4, Optional.of(Chord.parse(pair.get(1)))).rival().orElseThrow();
      ChordExplanation.Rival back =
          service.explain(other, 4, Optional.of(Chord.parse(pair.get(0)))).rival().orElseThrow();
      assertEquals(said(other, 4), said(there.analysis(), there.place()), pair.toString());
      assertEquals(
          -back.margin().share(),
          there.margin().parts().stream().mapToDouble(Claim::share).sum(),
          1e-6);
    }
  }

  @Test
  void thePlainAnswerIsShortHasTheSheetsNumeralAndNoJargon() {
    Random random = new Random(32);
    AnalysisService service = Fixtures.workspace("C").analysis();
    for (int round = 0; round < 8; round++) {
      Analysis sheet = service.analyse(Fixtures.corpus(chart(random)).pieces().get(0));
      int place = random.nextInt(sheet.readings().size());
      org.harmolog.grammar.Reading reading = sheet.readings().get(place);
      ChordExplanation why = service.explain(sheet, place, Optional.empty());
      String text = String.join("\n", why.plain());
      assertTrue(text.startsWith(reading.chord() + " is " + reading.figured() + " in "), text);
      assertTrue(why.plain().size() >= 3 && why.plain().size() <= 8, text);
      assertFalse(Pattern.compile("\\d\\.\\d\\d|term|cases|_").matcher(text).find(), text);
      org.harmolog.grammar.Reading rival = why.rival().orElseThrow().reading();
      assertNotEquals(reading.chord().root(), rival.chord().root(), text);
      assertTrue(text.contains(rival.chord() + " (" + rival.figured()), text);
    }
  }

  @Test
  void noReasonGivesAChordASecondNumeral() {
    String why =
        Cli.run("explain", "-c", "Cmaj7 | C#dim7 | Dm7 | G7 | Cmaj7", "--at", 3, "--verbose").out();
    assertTrue(why.contains("follows Cmaj7 C#dim7") && !why.contains("bii°"), why);
  }

  @Test
  void aRivalThatRepeatsItsNeighbourMergesWithIt() {
    JsonObject why =
        Cli.run(
                "explain",
                "-c",
                "Key: C major\nC | F | G | C",
                "--at",
                3,
                "--instead",
                "F",
                "--json")
            .json();
    Cli.assertHas("{index: 2, numeral: 'IV', leadsTo: 4}", why.getAsJsonObject("instead"));
  }

  @Test
  void amongCandidatesTheRivalIsTheNextBestCandidate() {
    String why = Cli.run("explain", "-c", "C {F:0.9 Dm:0.1} G7 C", "--at", 2).out();
    assertTrue(why.contains("F is likelier here than Dm (ii): it was given more confidence"), why);
  }

  @Test
  void aDoubtfulKeyIsSaidAndAStatedOneIsNot() {
    assertTrue(
        Cli.run("explain", "-c", "Am F C G", "--at", "#2").out().contains("The key is in doubt"));
    assertFalse(
        Cli.run("explain", "-c", "Am F C G", "--at", "#2", "--key", "C major")
            .out()
            .contains("doubt"));
  }

  @Test
  void prologAndJsonHaveTheLinesOfTheText() {
    String chart = "Dm7 | Db7 | Cmaj7";
    List<String> lines =
        Cli.run("explain", "-c", chart, "--at", 2, "--instead", "Gb7")
            .out()
            .lines()
            .skip(1)
            .map(String::strip)
            .toList();
    assertEquals(
        new Gson().toJsonTree(lines),
        Cli.run("explain", "-c", chart, "--at", 2, "--instead", "Gb7", "--json")
            .json()
            .get("plain"));
    Workspace workspace = Fixtures.workspace(chart);
    Term answer = workspace.queries().prolog().facts("chord_reason(_, 2, 'Gb7', _)").get(0);
    assertEquals(Lists.of(lines.stream().<Term>map(Atom::new).toList()), answer.arg(3));
    assertEquals(3, workspace.queries().prolog().facts("chord_reason(_, _, _)").size());
    assertTrue(Cli.run("query", "chord_reason(_, 2, fish, _)", "-c", chart).err().contains("fish"));
  }
}
