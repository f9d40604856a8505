package org.harmolog.rearrange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.harmolog.Harmolog;
import org.harmolog.cli.Cli;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code classify --instead} promises, judged by reading its results back. */
class RearrangerTest {
  private static final Harmolog HARMOLOG = new Harmolog();

  private static List<Chord> revised(Piece piece, String genre) {
    return HARMOLOG
        .reharmonise(piece, HARMOLOG.shippedRules("genre"), genre)
        .revised()
        .orElseThrow()
        .piece()
        .events()
        .stream()
        .map(Event::chord)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "A C#m D E F G A, jazz",
    "G Em C D G Em C D, academic",
    "Fmaj7 D7 Gm7 C7 Am7 D7 Gm7 C7 F6, popular"
  })
  void aResultIsClearlyOfItsGenreAndInItsKeyWhenTypedBack(String chart, String genre) {
    Piece piece = HARMOLOG.readChart(chart).piece(0);
    List<Chord> chords = revised(piece, genre);
    Piece typed =
        HARMOLOG
            .readChart(chords.stream().map(Chord::toString).collect(Collectors.joining(" ")))
            .piece(0);
    assertTrue(HARMOLOG.classify().get(0).probabilities().get(genre) >= 0.7, chords.toString());
    assertEquals(piece.key(), typed.key());
    assertFalse(HARMOLOG.analyse(typed).functions().contains("unexplained"));
  }

  @Test
  void aRepeatGetsTheSameChanges() {
    List<Chord> chords =
        revised(HARMOLOG.readChart("C Em F G Am F Dm G ".repeat(3)).piece(0), "jazz");
    assertEquals(chords.subList(0, 8), chords.subList(8, 16));
    assertEquals(chords.subList(0, 8), chords.subList(16, 24));
  }

  @Test
  void aSubstituteSuitsTheMelody(@TempDir Path folder) throws IOException {
    Path tune =
        Files.writeString(
            folder.resolve("tune.abc"),
            "X:1\nT:Roots\nM:4/4\nL:1/1\nK:C\n\"C\"c|\"Am\"c|\"F\"f|\"G\"d|\"C\"c|\"F\"f|\"G\"g|\"C\"c|]\n");
    Piece piece = HARMOLOG.read(tune).piece(0);
    int[] melody = {0, 0, 5, 2, 0, 5, 7, 0};
    List<Chord> chords = revised(piece, "jazz");
    for (int bar = 0; bar < melody.length; bar++) {
      assertFalse(
          chords.get(bar).pitchClasses().contains((melody[bar] + 11) % 12), chords.toString());
    }
  }

  @Test
  void aForestSteersToo() {

    Path tree = Path.of("src/test/resources/released/1.0.0/forest.pl");
    JsonObject instead =
        Cli.first(
                Cli.run(
                        "classify",
                        "-c",
                        "C G Am F C G F C",
                        "--rules",
                        tree,
                        "--instead",
                        "jazz",
                        "--json")
                    .json(),
                "pieces")
            .getAsJsonObject("instead");
    assertTrue(
        instead.getAsJsonObject("probabilities").get("jazz").getAsDouble() > 0.5,
        instead.toString());
  }
}
