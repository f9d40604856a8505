package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.harmolog.Classification;
import org.harmolog.Explanation;
import org.harmolog.Harmolog;
import org.harmolog.HarmologException;
import org.harmolog.Learning;
import org.harmolog.Parse;
import org.harmolog.Rules;
import org.harmolog.Transcript;
import org.harmolog.explain.Claim;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
  private final List<String> warnings = new ArrayList<>();
  private final Harmolog harmolog = new Harmolog(warnings::add);

  @TempDir Path folder;

  @Test
  void readsFindsAndQueries() throws IOException {
    Files.writeString(folder.resolve("tune.txt"), "Key: C major\nC | Dm7 G7 | C | Em7 A7 | D");
    Files.writeString(folder.resolve("bad.txt"), "");
    assertEquals(1, harmolog.read(folder).size());
    assertTrue(warnings.get(0).contains("bad.txt:1"), warnings.toString());

    assertEquals(
        List.of("bars 2-3"), harmolog.find("ii7 V7 I").stream().map(Passage::where).toList());
    assertEquals(2, harmolog.find("ii7 V7 I", Harmolog.Frame.ANY_KEY).size());

    harmolog.consult("mine", "two_five --> degree(2, min7), degree(5, 7).");
    for (Harmolog.Engine engine : Harmolog.Engine.values()) {
      assertEquals(
          List.of(Map.of("Title", "tune")),
          harmolog.query("contains(_P, two_five), title(_P, Title)", engine).toList());
    }
  }

  @Test
  void learnsSavesAndClassifies() {
    harmolog.readExamples();
    assertTrue(harmolog.crossValidate(Learning.forest().withTrees(10).withSeed(2)) > 0.6);
    harmolog.learn(Learning.tree()).save(folder.resolve("genre.pl"));

    Harmolog other = new Harmolog();
    Rules rules = other.rules(folder.resolve("genre.pl"));
    other.readChart("Key: C major\nCmaj7 A7 | Dm7 G7 | Em7b5 A7 | Dm7 G7 | Cmaj7");
    Classification result = other.classify(rules).get(0);
    assertEquals(List.of("academic", "jazz", "popular"), rules.classes());
    assertEquals("jazz", result.label());
    assertEquals(result.probabilities().get("jazz"), result.reasons().share(), 1e-9);
    assertEquals("jazz", other.classify().get(0).label());
  }

  @Test
  void analysesChoosesAndExplains() {
    Piece piece = harmolog.readChart("Dm7 | Db7 | Cmaj7").piece(0);
    Parse parse = harmolog.analyse(piece);
    assertEquals(List.of("ii7", "bII7", "Imaj7"), parse.numerals());
    assertEquals(List.of("subdominant", "dominant", "tonic"), parse.functions());
    assertEquals(3, parse.tree().children().get(0).passage().orElseThrow().chords().size());

    assertEquals(
        Chord.parse("G7"), harmolog.choose("C Dm7 {Gb7:0.6 G7:0.4} C", 2).get(0).piece().chord(2));

    Explanation why = harmolog.explain(piece, 1, Chord.parse("Gb7"));
    assertTrue(why.toString().contains("Tritone substitution"));
    assertTrue(why.margin().orElseThrow().share() > 0);
  }

  @Test
  void transcribesAndSaysWhy() {
    Path midi = folder.resolve("cadence.mid");
    harmolog.write(harmolog.readChart("C | F | G7 | C").pieces(), Harmolog.Format.MIDI, midi);
    Transcript transcript = harmolog.transcribe(midi, Key.parse("C major"));
    assertEquals("I IV V7 I", harmolog.choose(transcript.piece(), 1).get(0).toString());
    assertTrue(transcript.confidence(1).orElseThrow() > 0.5);

    Claim margin = transcript.explain(1, Chord.parse("Dm")).margin().orElseThrow();
    assertTrue(margin.share() > 0);
    assertEquals(margin.share(), margin.parts().stream().mapToDouble(Claim::share).sum(), 1e-9);
  }

  @Test
  void everyMistakeIsOneKindOfException() {
    harmolog.setTimeLimit(Duration.ofMillis(200));
    assertThrows(HarmologException.class, () -> harmolog.read(folder.resolve("absent.txt")));
    assertThrows(HarmologException.class, () -> harmolog.find("ii7 (V7"));
    assertThrows(HarmologException.class, () -> harmolog.query("repeat, fail").toList());
    assertThrows(HarmologException.class, () -> harmolog.learn(Learning.tree()));
  }
}
