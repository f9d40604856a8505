package org.harmolog.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.harmolog.Fixtures;
import org.harmolog.cli.Cli;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Alternative;
import org.harmolog.theory.KeyCode;
import org.harmolog.tonal.TonalAnalyser;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyRivalryTest {
  private static final String CHART = "C | F | G7 | C | Am | D7 | G | G7 | C | F | G7 | C";
  private static final Key C_MAJOR = Key.parse("C major");

  private static JsonObject explain(String chart, String instead) {
    return Cli.run("explain", "-c", chart, "--at", 6, "--instead", instead, "--json").json();
  }

  @ParameterizedTest
  @CsvSource({
    "d, D minor",
    "B-flat major, Bb major",
    "B flat minor, Bb minor",
    "f#, F# minor",
    "bb, Bb minor",
    "b, B minor",
    "E♭ major, Eb major",
    "D dorian, D dorian"
  })
  void aKeyMayBeWrittenInManyWays(String written, String key) {
    assertEquals(key, Key.parse(written).toString());
    assertEquals(
        new Alternative(Optional.empty(), Optional.of(Key.parse(key))),
        Alternative.parse(written, C_MAJOR));
  }

  @ParameterizedTest
  @CsvSource({"D, D", "Bb, Bb", "Dm, Dm", "bVII, Bb", "V7/V, D7"})
  void aBareCapitalIsAChord(String written, String chord) {
    assertEquals(
        Alternative.of(Optional.of(Chord.parse(chord))), Alternative.parse(written, C_MAJOR));
  }

  @Test
  void aKeyIsAnsweredAboutTheKey() {
    JsonObject why = explain(CHART, "G major");
    String plain = why.get("plain").toString();
    assertTrue(
        plain.contains("In G major it would be V7.")
            && plain.contains("C major fits better than G major"),
        plain);
    assertFalse(why.has("instead"));
    assertEquals(2, why.getAsJsonArray("keyReasons").size());
    Cli.assertHas("{rule: 'C major against G major'}", Cli.first(why, "keyReasons"));
    assertEquals(why, explain(CHART, "G: V7"));
  }

  @Test
  void theOddsOfAHomeKeyAreTheModelsOwn() {
    Piece piece = TonalAnalyser.SHIPPED.complete(Fixtures.corpus(CHART).piece(0));
    double[] scores = TonalAnalyser.SHIPPED.homeScores(piece);
    Key rival = Key.parse("G major");
    assertEquals(
        scores[KeyCode.of(C_MAJOR)] - scores[KeyCode.of(rival)],
        TonalAnalyser.SHIPPED.homeReasons(piece, rival).share(),
        1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CHART,
        "Am F C G Am F C G Am F C G N.C.",
        "N.C. | Dm7 | G7 | N.C. | C | C",
        "C",
        "Key: C\nC G\nKey: E\nE B"
      })
  void anyChordCanBeWeighedInAnyKey(String chart) {
    Workspace workspace = Fixtures.workspace(chart);
    Analysis analysis = workspace.analysis().analyse(workspace.corpus().piece(0));
    for (int place = 0; place < analysis.readings().size(); place++) {
      for (String key : List.of("C major", "a", "F# major", "C mixolydian")) {
        ChordExplanation why = workspace.analysis().explain(analysis, place, key);
        assertTrue(why.plain().get(1).contains(Key.parse(key).toString()), why.plain().toString());
        int index = why.reading().index();
        why.keys().stream()
            .flatMap(margin -> margin.places().stream())
            .forEach(passage -> assertTrue(passage.first() <= index && index <= passage.last()));
      }
    }
  }

  @Test
  void aNumeralCountsFromTheLocalKeyAndMayComeWithAKey() {
    Cli.assertHas("{name: 'Dm'}", explain(CHART, "ii").getAsJsonObject("instead"));
    JsonObject both = explain("C F G7 C Am {D7:0.9 Dm:0.1} G7 C", "G: ii");
    Cli.assertHas("{name: 'Am'}", both.getAsJsonObject("instead"));
    assertTrue(both.get("plain").toString().contains("than G major"));
  }
}
