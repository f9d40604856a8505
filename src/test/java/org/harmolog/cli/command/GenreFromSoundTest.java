package org.harmolog.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.harmolog.Fixtures;
import org.harmolog.cli.Cli;
import org.harmolog.cli.Recordings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenreFromSoundTest {
  @TempDir static Path folder;
  private static Path songs;

  @BeforeAll
  static void record() throws IOException {
    songs = folder.resolve("songs");
    List<String> jazz =
        List.of(
            "Dm7 G7 Cmaj7 Am7 Dm7 G7 Cmaj7",
            "Gm7 C7 Fmaj7 Dm7 Gm7 C7 Fmaj7",
            "Am7 D7 Gmaj7 Em7 Am7 D7 Gmaj7");
    List<String> rock = List.of("C Bb F C Bb F C", "D C G D C G D", "A G D A G D A");
    for (int i = 0; i < jazz.size(); i++) {
      Recordings.play(songs.resolve("jazz/jazz" + i + ".wav"), 0, jazz.get(i));
      Recordings.play(songs.resolve("rock/rock" + i + ".wav"), 0, rock.get(i));
    }
  }

  private static double sum(JsonArray claims) {
    return claims.asList().stream()
        .mapToDouble(claim -> claim.getAsJsonObject().get("share").getAsDouble())
        .sum();
  }

  private static double jazz(JsonObject piece) {
    return piece.getAsJsonObject("probabilities").get("jazz").getAsDouble();
  }

  private static double logOdds(JsonObject piece) {
    List<JsonElement> probabilities =
        List.copyOf(piece.getAsJsonObject("probabilities").asMap().values());
    return Math.log(probabilities.get(0).getAsDouble() / probabilities.get(1).getAsDouble());
  }

  @Test
  void aRecordingIsClassifiedWithTimesToListenAt() {
    Path song = songs.resolve("jazz/jazz0.wav");
    JsonObject piece = Cli.first(Cli.run("classify", song, "--json").json(), "pieces");
    JsonObject rock =
        Cli.first(Cli.run("classify", songs.resolve("rock/rock0.wav"), "--json").json(), "pieces");
    assertEquals("popular", rock.get("label").getAsString());
    assertTrue(jazz(piece) > 3 * jazz(rock));
    assertEquals(logOdds(piece), sum(piece.getAsJsonArray("reasons")), 0.1);
    assertTrue(
        Pattern.compile("0:\\d\\d-0:\\d\\d").matcher(Cli.run("classify", songs).out()).find());
  }

  @Test
  void aReasonThatIsInDoubtHasItsProbability() {
    StringBuilder rows = new StringBuilder("time,C,Am,G,Gm\n");
    List<String> bars = List.of("1,0,0,0", "0,1,0,0", "0,0,0.5,0.5", "1,0,0,0");
    for (int frame = 0; frame < 80; frame++) {
      rows.append(frame / 10.0).append(',').append(bars.get(frame / 20)).append('\n');
    }
    String out = Cli.run("classify", Fixtures.file("doubt.csv", rows.toString())).out();
    assertTrue(Pattern.compile("0:\\d\\d.*probability 0\\.\\d\\d").matcher(out).find(), out);
  }

  @Test
  void aMatchInARecordingHasAProbability() {
    JsonObject match =
        Cli.first(
            Cli.run("find", "bVII IV I", songs.resolve("rock/rock0.wav"), "--key", "C", "--json")
                .json(),
            "matches");
    double probability = match.get("probability").getAsDouble();
    assertTrue(probability > 0.5 && probability <= 1, match.toString());
  }

  @Test
  void rulesAndACombinedModelAreLearnedFromRecordingsAndReadBack() throws IOException {
    Path song = Recordings.play(folder.resolve("new.wav"), 0, "Cm7 F7 Bbmaj7 Gm7 Cm7 F7 Bbmaj7");
    for (String kind : List.of("tree", "combined")) {
      Path model = folder.resolve(kind + ".pl");
      Fixtures.Run learned = Cli.run("learn", songs, "--model", kind, "-o", model);
      assertEquals(0, learned.status(), learned.err());
      JsonObject piece =
          Cli.first(Cli.run("classify", song, "--rules", model, "--json").json(), "pieces");
      assertEquals("jazz", piece.get("label").getAsString());
      Cli.assertHas(
          "{X: 'jazz'}",
          Cli.first(
              Cli.run("query", "predicted(1, X)", song, "--consult", model, "--json").json(),
              "answers"));
    }
    assertTrue(
        Cli.run("classify", "-c", "C G", "--rules", folder.resolve("combined.pl"))
            .err()
            .contains("needs its timbre"));
  }
}
