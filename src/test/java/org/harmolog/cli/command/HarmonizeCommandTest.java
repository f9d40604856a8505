package org.harmolog.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.Track;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.cli.Cli;
import org.harmolog.io.Folders;
import org.harmolog.music.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HarmonizeCommandTest {
  private static final String FERRY = "docs/ferry.abc";

  @TempDir Path folder;

  private static JsonElement chords(Object... args) {
    Fixtures.Run run = Cli.run(Stream.concat(Stream.of(args), Stream.of("--json")).toArray());
    assertEquals(0, run.status(), run.err());
    return Cli.first(run.json(), "pieces").get("chords");
  }

  /** The chords that sound, each with its bar and beat, where they change. */
  private static List<String> changes(JsonElement chords) {
    List<String> changes = new ArrayList<>();
    String before = "N";
    for (JsonElement each : chords.getAsJsonArray()) {
      JsonObject chord = each.getAsJsonObject();
      if (!chord.get("symbol").getAsString().equals(before)) {
        before = chord.get("symbol").getAsString();
        changes.add(before + " " + chord.get("bar") + ":" + chord.get("beat"));
      }
    }
    return changes;
  }

  @Test
  void aWrittenLeadSheetReadsBackAsTheVersionThatWasPicked() {
    Path file = folder.resolve("rich.musicxml");
    JsonElement picked = chords("harmonize", FERRY, "--pick", "rich", "-o", file);
    assertEquals(changes(picked), changes(chords("chords", file)));
    assertNotEquals(changes(picked), changes(chords("harmonize", FERRY)));
  }

  @Test
  void theMelodyIsFoundAgainInMusicXmlAndAmongThePartsOfMidi() throws Exception {
    Path midi = folder.resolve("ferry.mid");
    Path xml = folder.resolve("ferry.musicxml");
    JsonElement own = chords("harmonize", FERRY, "--style", "pop", "-o", midi);
    chords("harmonize", FERRY, "-o", xml);
    Files.writeString(xml, Files.readString(xml).replaceAll("(?s)<harmony.*?</harmony>", ""));
    assertEquals(changes(own), changes(chords("harmonize", xml, "--style", "pop")));

    // The melody's track goes last.
    Sequence parts = MidiSystem.getSequence(midi.toFile());
    Track melody = parts.getTracks()[1];
    Track last = parts.createTrack();
    IntStream.range(0, melody.size() - 1).mapToObj(melody::get).forEach(last::add);
    parts.deleteTrack(melody);
    MidiSystem.write(parts, 1, midi.toFile());
    Fixtures.Run run = Cli.run("harmonize", midi, "--to", "musicxml");
    assertTrue(
        run.err().contains("has 3 parts; the top line of number 3 is taken as the melody"),
        run.err());
    Harmolog harmolog = new Harmolog();
    assertEquals(
        harmolog.readMelodies(Path.of(FERRY)).get(0).score().orElseThrow().notes().stream()
            .map(Score.Tone::pitch)
            .toList(),
        harmolog.readChart(run.out()).pieces().get(0).score().orElseThrow().notes().stream()
            .map(Score.Tone::pitch)
            .toList());
  }

  @Test
  void versionsStandOneUnderAnotherAndHaveRowsOfTheirOwn() {
    String text = Cli.run("harmonize", FERRY, "--versions", 3, "--hold", "4=Bb7").out();
    // Bar 12 repeats bar 4, and so has the held chord too.
    assertEquals(6, text.lines().filter(line -> line.endsWith("| Bb7")).count(), text);
    assertEquals(
        3,
        Cli.run("harmonize", FERRY, "--versions", 3, "--csv")
            .out()
            .lines()
            .skip(1)
            .map(row -> row.split(",", -1)[3])
            .distinct()
            .count());
  }

  @Test
  void theTermsOfAReasonAddUp() {
    JsonObject reason =
        Cli.run("harmonize", FERRY, "--at", "3", "--instead", "F#m", "--json").json();
    assertEquals(
        reason.get("margin").getAsDouble(),
        reason.getAsJsonArray("terms").asList().stream()
            .mapToDouble(term -> term.getAsJsonObject().get("share").getAsDouble())
            .sum(),
        1e-3);
    assertTrue(reason.get("margin").getAsDouble() > 0);
  }

  @Test
  void aChartAmongMelodiesIsSkippedAndEachOtherGetsItsFile() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.copy(Path.of(FERRY), in.resolve("ferry.abc"));
    Files.writeString(
        in.resolve("scale.krn"), "**kern\n*M4/4\n=1\n2c\n2e\n=2\n2d\n2B\n=3\n1c\n==\n*-\n");
    Files.writeString(in.resolve("chart.txt"), "C | G | C\n");
    Fixtures.Run run = Cli.run("harmonize", in, "--to", "html", "-o", out);
    assertTrue(run.err().contains("has chords and no melody"), run.err());
    assertEquals(
        List.of(out.resolve("The ferry.html"), out.resolve("scale.html")), Folders.filesUnder(out));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --hold 40=C                | 1 | cannot hold '40=C'
      --hold 4:5=C               | 1 | has 4 beats
      --hold 4:2.5=C             | 1 | a chord begins on a beat
      --hold 4=Q                 | 1 | cannot hold '4=Q'
      --hold 1-4                 | 1 | the piece has no chord there
      --hold 1-16=G --require V  | 1 | the required 'V'
      --at 40                    | 1 | no chord sounds at 40
      --instead C                | 2 | name it with --at
      --pick grand               | 2 | --pick must be one of
      --versions 0               | 2 | --versions must be
      --to midi                  | 2 | MIDI is not text
      -o tune.pdf                | 2 | give --to
      """)
  void aMistakeIsNamed(String options, int status, String message) {
    Fixtures.Run run = Cli.run((Object[]) ("harmonize " + FERRY + " " + options).split(" ", -1));
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void theShellHarmonisesItsOwnPieces() {
    Fixtures.Run run = Cli.withInput("harmonize --hold 4=Bb7\n", "shell", FERRY);
    assertTrue(run.out().contains("| Bb7"), run.out() + run.err());
  }
}
