package org.harmolog.recognize.numeral;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.harmolog.Explanation;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.HarmologException;
import org.harmolog.Transcript;
import org.harmolog.cli.Cli;
import org.harmolog.explain.Claim;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.io.Bundled;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.Score;
import org.harmolog.recognize.Moments;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.numeral.cue.ChordSpan;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.StackedChord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralModelTest {
  private final Harmolog harmolog = new Harmolog(warning -> fail(warning));

  @Test
  void namesTheChromaticChordsOfAChorale() {
    Transcript found = harmolog.transcribe(Chorales.minor());
    assertEquals("C minor", found.piece().key().toString());
    assertEquals("i V6 i N6 i64 V i iv Ger65 i64 V7 i", String.join(" ", found.numerals()));
    assertEquals(
        "V I IV V65/V V I ii6 V V7 I",
        String.join(" ", harmolog.transcribe(Chorales.endings()).numerals()));
  }

  @ParameterizedTest
  @CsvSource({"N6, bar 2", "Ger65, bar 6", "i64 V, bar 3"})
  void findListsThemByBar(String pattern, String where) {
    harmolog.read(Chorales.minor());
    assertEquals(where, harmolog.find(pattern).get(0).where());
  }

  @Test
  void theNumeralsAreTheSameInEveryTransposition() {
    Score score = ScoreFile.read(Chorales.minor(), problem -> {});
    Set<List<String>> analyses = new HashSet<>();
    for (int shift = -5; shift <= 6; shift++) {
      int by = shift;
      List<Score.Tone> notes =
          score.notes().stream()
              .map(note -> new Score.Tone(note.pitch() + by, note.start(), note.end()))
              .toList();
      Transcription found =
          NumeralModel.shipped()
              .transcribe(
                  new Score(
                      "",
                      score.origin(),
                      HomeKey.UNKNOWN,
                      notes,
                      score.bars(),
                      score.chords(),
                      score.accents(),
                      score.clock()),
                  Optional.empty());
      assertEquals(Math.floorMod(shift, 12), found.piece().key().tonic().pitchClass());
      analyses.add(found.numerals());
    }
    assertEquals(1, analyses.size(), analyses::toString);
  }

  @Test
  void theHarmoniesInAScoreAreNotSeen() {
    String wrong =
        Chorales.musicXml(-3, Chorales.MINOR)
            .replace(
                "  <note><pitch>",
                "<harmony><root><root-step>E</root-step></root><kind>major</kind></harmony><note><pitch>");
    assertEquals(
        harmolog.transcribe(Chorales.minor()).numerals(),
        harmolog.transcribe(Fixtures.file("wrong.musicxml", wrong)).numerals());
  }

  @Test
  void theTermsAddUpToTheDifferenceOfTheScores() {
    NumeralWeights weights = NumeralWeights.read(Bundled.text("rules/scores/numerals.pl"));
    Moments moments = Moments.onBeats(ScoreFile.read(Chorales.minor(), problem -> {}));
    ChordSegments segments = new ChordSegments(weights.chords(), moments);
    List<ChordSpan> spans = segments.best(List.of());
    LocalKeys keys =
        new LocalKeys(
            weights.keys(), NumeralPieces.keyCues(moments, spans, HomeKey.UNKNOWN), spans.size());
    int[] path = keys.best(Map.of(5, 3, 6, 3));
    Random random = new Random(1);
    for (int i = 0; i < spans.size(); i++) {
      ChordSpan span = spans.get(i);
      StackedChord rival =
          new StackedChord(
              random.nextInt(12), random.nextInt(StackedChord.KINDS.size()), random.nextInt(3));
      assertEquals(
          segments.score(span.start(), span.end(), span.chord().code())
              - segments.score(span.start(), span.end(), rival.code()),
          sum(segments.margin(span, rival)),
          1e-3);
      int[] region = LocalKeys.region(path, i);
      int key = random.nextInt(KeyCode.COUNT);
      assertEquals(
          keys.score(path, region, path[i]) - keys.score(path, region, key),
          sum(keys.margin(path, region, key)),
          1e-3);
    }
  }

  private static double sum(Map<String, Double> terms) {
    return terms.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  @Test
  void aRivalMayBeANumeralOrAKey() {
    Transcript found = harmolog.transcribe(Chorales.minor());
    Explanation numeral = found.explainAgainst(3, "iv");
    assertEquals(Chord.parse("Fm"), numeral.rival().orElseThrow());
    assertTrue(numeral.margin().orElseThrow().share() > 0);
    Claim key = found.explainAgainst(3, "Ab major").keyReasons().get(0);
    assertEquals("C minor against Ab major", key.rule());
    assertTrue(key.share() > 0);
    assertTrue(
        numeral.toString().contains("The dominant of C minor goes to its tonic in bars 2, 4, 8."),
        numeral.toString());
    assertThrows(HarmologException.class, () -> found.explainAgainst(3, "nonsense"));
  }

  @Test
  void aCorrectionIsHeldAndTheRestIsInferredAgain() {
    Transcript found = harmolog.transcribe(Chorales.endings());
    Transcript corrected = found.corrected(3, "G: V65");
    assertEquals("V65", corrected.numerals().get(3));
    assertEquals("G major", corrected.piece().localKey(3).toString());
    assertEquals("I", corrected.numerals().get(corrected.numerals().size() - 1));
    assertEquals("V65/V", found.numerals().get(3));
  }

  @Test
  void aGivenKeyIsTheHomeKey() {
    Transcript found = harmolog.transcribe(Chorales.endings(), Key.parse("F major"));
    assertEquals("V", found.numerals().get(found.numerals().size() - 1));
  }

  @Test
  void barsHaveTheirPrintedNumbers() {
    Path file = Chorales.endings();
    assertEquals("0 1 2 3 4a 4b 5", bars(harmolog.transcribe(file).piece(), Position::printedBar));
    assertEquals("0 1 2 3 4 5 6", bars(harmolog.transcribe(file).piece(), Position::bar));
    harmolog.read(file);
    assertEquals(
        List.of(Map.of("N", "'4b'")),
        harmolog.query("position(1, _I, 5, _), printed_bar(1, _I, N)").toList());
    assertTrue(Cli.run("explain", file, "--at", "4b").out().contains(" is V7"));
    assertTrue(Cli.run("explain", file, "--at", "m5").out().contains(" is I in "));
    assertTrue(
        Cli.run("explain", file, "--at", "5").err().contains("--at m5 is the bar that is printed"));
    harmolog.followRepeats(true);
    assertTrue(
        bars(harmolog.transcribe(file).piece(), at -> at.bar() + "=" + at.printedBar())
            .contains("8=3 9=4b 10=5"));
  }

  private static String bars(Piece piece, Function<Position, Object> name) {
    return piece.events().stream()
        .map(event -> String.valueOf(name.apply(event.place().position())))
        .distinct()
        .collect(joining(" "));
  }

  @Test
  void aModelIsTrainedOnScoresWithAnalyses(@TempDir Path folder) throws IOException {
    Files.copy(Chorales.minor(), folder.resolve("minor.musicxml"));
    Files.writeString(
        folder.resolve("minor.rntxt"),
        "m1 c: i b3 V6\nm2 i b3 N6\nm3 i64 b3 V\nm4 i\nm5 i b3 iv\nm6 Ger65\nm7 i64 b3 V7\nm8 i\n");
    Files.copy(Chorales.minor(), folder.resolve("misfit.musicxml"));
    Files.writeString(folder.resolve("misfit.rntxt"), "m1 E: I\nm8 V\n");
    Path model = folder.resolve("model.pl");
    Fixtures.Run run = Cli.run("train", folder, "--model", "numerals", "-o", model);
    assertTrue(run.err().contains("misfit.rntxt: its chords do not fit the notes"), run.err());
    harmolog.useRecognizer(model.toString());
    assertTrue(
        harmolog
                .evaluate(folder.resolve("minor.rntxt"), folder.resolve("minor.musicxml"))
                .get("root")
            > 0.8);
  }

  @Test
  void evaluateComparesTwoAnalysesByDuration() {
    Path reference = Fixtures.file("a.rntxt", "m1 C: I\nm2 IV b3 V7\nm3a vi\nm3b ii\nm4 I\n");
    Path estimate = Fixtures.file("b.rntxt", "m1 C: I b3 I6\nm2 IV b3 V\nm3 G: ii\nm4 V\n");
    Map<String, Double> expected =
        Map.of(
            "root",
            0.75,
            "quality",
            0.875,
            "inversion",
            0.875,
            "chord",
            0.5,
            "key",
            0.5,
            "numeral",
            0.25);
    assertEquals(expected, harmolog.evaluate(reference, estimate));
  }
}
