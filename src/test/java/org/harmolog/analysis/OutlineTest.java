package org.harmolog.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.cli.Cli;
import org.harmolog.workspace.AnalysisService;
import org.junit.jupiter.api.Test;

class OutlineTest {
  private static final String EIGHT = "C | Am | Dm | G7 | C | F | G7 | C";

  private static String sheet(String chart, String... more) {
    return Cli.run(Stream.concat(Stream.of("analyze", "-c", chart), Stream.of(more)).toArray())
        .out()
        .replaceAll(" +", " ");
  }

  @Test
  void aSectionIsShownOnceAndAnotherEndingInFull() {
    String sheet =
        sheet(
            "Key: C major\n[Verse]\n"
                + EIGHT
                + "\n[Bridge]\nF | Em | Dm | G7\n[Verse]\n"
                + EIGHT
                + "\n[Coda]\nC | Am | Dm | G7 | C | F | Fm | C");
    assertTrue(sheet.contains(" Verse bars 13-20 as bars 1-8\n"), sheet);
    assertTrue(sheet.contains(" Coda bars 21-2") && sheet.contains(" bar 27 Fm iv "), sheet);
    assertFalse(
        sheet.contains("score") || sheet.contains("└─") || sheet.contains("bar 14 "), sheet);
  }

  @Test
  void aLoopIsCountedAndATransposedRepeatSaysWhere() {
    String loop = sheet("Key: C major\n" + "C | G | Am | F | ".repeat(5) + "C");
    assertTrue(loop.contains("bars 5-20 as bars 1-4, 4 times"), loop);
    String raised =
        sheet("Key: C major\n" + EIGHT + "\nKey: D major\nD | Bm | Em | A7 | D | G | A7 | D");
    assertTrue(
        raised.contains("bars 9-16 as bars 1-8, a tone higher, in D major: D Bm Em A7 D G A7 D"),
        raised);
  }

  @Test
  void theTreeAndTheRepeatsComeOnRequest() {
    String twice = "Key: C major\n" + EIGHT + " | " + EIGHT;
    String tree = sheet(twice, "--tree");
    assertTrue(tree.contains("as bars 1-8") && tree.contains("└─") && tree.contains("score"), tree);
    String all = sheet(twice, "--verbose");
    assertTrue(all.contains("bar 10 Am") && all.contains("└─") && !all.contains("as bars"), all);
  }

  /** Writing each repeat out from its source gives the analysis back. */
  @Test
  void foldingLosesNoChord() {
    Random random = new Random(30);
    AnalysisService service = Fixtures.workspace("C").analysis();
    List<String> groups =
        List.of(
            "C | Am | F | G",
            "C | C | F G | C",
            "Dm | G7 | C | N.C.",
            "D | Bm | G | A",
            "C | F",
            "E7");
    int repeats = 0;
    for (int round = 0; round < 25; round++) {
      StringBuilder chart = new StringBuilder();
      for (int group = 0; group < 9; group++) {
        chart
            .append(Fixtures.pick(random, List.of("", "", "", "[Verse]\n", "[Chorus]\n")))
            .append(Fixtures.pick(random, groups))
            .append("\n");
      }
      Analysis analysis = service.analyse(Fixtures.corpus(chart.toString()).pieces().get(0));
      Outline outline = new Outline(analysis);
      List<Outline.Stretch> folded = outline.stretches(true);
      assertEquals(
          IntStream.range(0, analysis.readings().size()).boxed().toList(),
          outline
              .placesIn(folded.stream().flatMap(own -> own.bars().stream()).toList())
              .boxed()
              .toList());
      for (Outline.Stretch stretch :
          folded.stream().filter(own -> own.repeat().isPresent()).toList()) {
        Outline.Repeat repeat = stretch.repeat().orElseThrow();
        List<Outline.Bar> played =
            Collections.nCopies(repeat.times(), repeat.source()).stream()
                .flatMap(List::stream)
                .toList();
        assertEquals(
            heard(analysis, outline, played, repeat.semitones()),
            heard(analysis, outline, stretch.bars(), 0),
            chart.toString());
        repeats++;
      }
    }
    assertTrue(repeats > 20, "only " + repeats);
  }

  private static List<List<String>> heard(
      Analysis analysis, Outline outline, List<Outline.Bar> bars, int up) {
    return bars.stream()
        .map(
            bar ->
                outline
                    .placesIn(List.of(bar))
                    .mapToObj(analysis.readings()::get)
                    .map(
                        own ->
                            (own.chord().root().pitchClass() + up) % 12
                                + own.figured()
                                + own.function())
                    .toList())
        .toList();
  }

  @Test
  void aRemarkOnARepeatIsListedWithItsSource() {
    String sheet =
        sheet("Key: C major\n[Verse]\n" + EIGHT + "\n[Bridge]\nF | Dm | G7 | C\n[Verse]\n" + EIGHT);
    assertTrue(Pattern.compile("bars 7-8 .*cadence.*; also 19-20\n").matcher(sheet).find(), sheet);
  }
}
