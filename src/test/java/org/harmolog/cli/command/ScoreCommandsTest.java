package org.harmolog.cli.command;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.harmolog.Fixtures;
import org.harmolog.cli.Cli;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreCommandsTest {
  @TempDir Path folder;

  private static List<JsonObject> chords(Object... args) {
    return Cli.first(
            Cli.run(Stream.concat(Stream.of("transcribe", "--json"), Stream.of(args)).toArray())
                .json(),
            "pieces")
        .getAsJsonArray("chords")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static String names(List<JsonObject> chords) {
    return chords.stream().map(chord -> chord.get("name").getAsString()).collect(joining(" "));
  }

  private Path exported(String chart, String format, String name) {
    assertEquals(
        0, Cli.run("export", "-c", chart, "--to", format, "-o", folder.resolve(name)).status());
    return folder.resolve(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "semi-crf", "perceptron", "harman"})
  void seventhsAndInversionsAreSettled(String model) {
    assertEquals(
        "C F G7/B C G#dim7 Am",
        names(
            chords(
                exported("Key: C major\nC | F | G7/B | C | G#dim7 | Am", "midi", "a.mid"),
                "--model",
                model)));
  }

  @Test
  void theDefaultKnowsTheWholeLabelSet() {
    assertEquals(
        "Dsus4 D Gmaj7 Asus2 E5 G5 A5",
        names(
            chords(
                exported(
                    "Key: D major\nDsus4 | D | Gmaj7 | Asus2 | E5 | G5 | A5", "midi", "a.mid"))));
  }

  @Test
  void kernSplitsTiesAndGraceNotes() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.krn"),
            "**kern\t**kern\n*M3/4\t*M3/4\n4r\t[4g\n=1\t=1\n*\t*^\n.\t8qb-\t.\n2.C\t4g]\t2e 2cc\n.\t2f#\t.\n.\t.\t4dd\n*\t*v\t*v\n=2\t=2\n*-\t*-\n");
    Score score = ScoreFile.read(file, problem -> fail(problem.toString()));
    assertEquals(
        List.of(
            new Score.Tone(67, 0, 2),
            new Score.Tone(48, 1, 4),
            new Score.Tone(64, 1, 3),
            new Score.Tone(72, 1, 3),
            new Score.Tone(66, 2, 4),
            new Score.Tone(74, 3, 4)),
        Fixtures.sounds(score));
    assertEquals(List.of(0.5, 1.0, 0.25), Stream.of(0.0, 1.0, 1.5).map(score::accent).toList());
  }

  @Test
  void midisHardCases() throws Exception {
    Sequence sequence = new Sequence(Sequence.PPQ, 100);
    sequence.createTrack();
    Track track = sequence.createTrack();
    track.add(new MidiEvent(new MetaMessage(0x51, new byte[] {0x0F, 0x42, 0x40}, 3), 0));
    for (int[] event :
        new int[][] {
          {0, 60, 90, 0},
          {0, 61, 90, 50},
          {0, 61, 0, 50},
          {9, 38, 90, 0},
          {0, 60, 0, 200},
          {9, 38, 0, 200}
        }) {
      track.add(
          new MidiEvent(
              new ShortMessage(ShortMessage.NOTE_ON, event[0], event[1], event[2]), event[3]));
    }
    Path file = folder.resolve("a.mid");
    MidiSystem.write(sequence, 1, file.toFile());
    Score score = ScoreFile.read(file, problem -> {});
    assertEquals(List.of(new Score.Tone(60, 0, 2)), Fixtures.sounds(score));
    assertEquals(2, score.seconds(2).orElseThrow(), 1e-9);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
    assertTrue(Cli.run("transcribe", file).err().contains("cut off or corrupt"));
  }

  @Test
  void aPlayedFileGivesTheWrittenChords() throws Exception {
    Random random = new Random(1);
    Sequence sequence = new Sequence(Sequence.PPQ, 500);
    Track track = sequence.createTrack();
    String tune = "C Am F G C Em Dm G C F G C";
    double now = 330;
    for (String symbol : tune.split(" ", -1)) {
      for (int beat = 0; beat < 4; beat++, now += 590 + 40 * Math.sin(now / 5000)) {
        Chord chord = Chord.parse(symbol);
        for (int pitch :
            Stream.concat(
                    chord.pitchClasses().stream().map(note -> 60 + note),
                    Stream.of(36 + chord.bass().pitchClass()))
                .toList()) {
          track.add(
              new MidiEvent(
                  new ShortMessage(ShortMessage.NOTE_ON, pitch, 80),
                  (long) now + random.nextInt(35)));
          track.add(
              new MidiEvent(
                  new ShortMessage(ShortMessage.NOTE_OFF, pitch, 0),
                  (long) now + 400 + random.nextInt(230)));
        }
      }
    }
    MidiSystem.write(sequence, 1, folder.resolve("played.mid").toFile());
    List<JsonObject> chords = chords(folder.resolve("played.mid"));
    assertEquals(tune, names(chords));
    chords.forEach(chord -> Cli.assertHas("{beat: 1}", chord));
  }

  /** The MIDI file plays the repeats, so its bars are matched in order and not by number. */
  @Test
  void threeEncodingsGiveNearlyTheSameChords() {
    List<List<String>> found =
        Stream.of("krn", "xml", "mid")
            .map(
                ending ->
                    chords(Fixtures.data("scores/formats/beethoven-woo63." + ending)).stream()
                        .map(chord -> chord.get("beat") + " " + chord.get("notes"))
                        .toList())
            .toList();
    for (List<String> other : found.subList(1, 3)) {
      double shared = inCommon(found.get(0), other) / (double) found.get(0).size();
      assertTrue(shared > 0.9 && other.size() < 2.2 * found.get(0).size(), "shared " + shared);
    }
  }

  /** The length of the longest common subsequence. */
  private static int inCommon(List<String> first, List<String> second) {
    int[] row = new int[second.size() + 1];
    for (String item : first) {
      int[] above = row.clone();
      for (int i = 1; i < row.length; i++) {
        row[i] = item.equals(second.get(i - 1)) ? above[i - 1] + 1 : Math.max(above[i], row[i - 1]);
      }
    }
    return row[second.size()];
  }

  @Test
  void aScoreIsAnInputAndIsExplained() {
    Path chorale = Fixtures.data("scores/bach/000206b_annotated_events.xml");
    assertEquals(1, Cli.run("find", "V i", chorale, "--json").json().get("pieces").getAsInt());
    assertEquals(
        "academic",
        Cli.first(Cli.run("classify", chorale, "--json").json(), "pieces")
            .get("label")
            .getAsString());
    String why = Cli.run("explain", chorale, "--at", "1:3", "--instead", "Eb", "--verbose").out();
    Stream.of(
            "Gm is i in G minor",
            "A is a passing note",
            "It fits better than Eb (VI), which has Eb in place of D",
            "The chord is Gm",
            "passing note A",
            "The bass is G",
            "Eb loses by",
            "purity")
        .forEach(part -> assertTrue(why.contains(part), why));
  }

  @Test
  void fromNotesExplainsByTheNotesThoughTheScoreHasChords() throws IOException {
    Path midi = exported("Key: C major\nC | F | G7 | C", "midi", "plain.mid");
    Path numbered = folder.resolve("numbered.musicxml");
    Files.writeString(numbered, Cli.run("transcribe", midi, "--to", "score").out());
    String asChart = Cli.run("explain", numbered, "--at", 2).out();
    assertTrue(asChart.contains("F is IV") && !asChart.contains("The score has"), asChart);
    String why = Cli.run("explain", numbered, "--at", 2, "--from-notes").out();
    assertTrue(why.contains("The score has its F, A and C"), why);
  }

  @Test
  void theRunnerUpFitsTheNotesAndLoses() throws IOException {
    Path midi = exported("Key: F major\nFmaj7 | D7 | Gm7 | C7 | F", "midi", "turn.mid");
    for (int bar = 1; bar <= 5; bar++) {
      String why = Cli.run("explain", midi, "--at", bar).out();
      assertTrue(why.contains("It fits better than ") && !why.contains("ruled out"), why);
    }
    String why = Cli.run("explain", midi, "--at", 3, "--instead", "F#dim7", "--verbose").out();
    assertTrue(why.contains("F#dim7 is ruled out") && why.contains("F#dim7 loses by"), why);
  }

  @Test
  void trainingFitsTheUsersLabels() throws IOException {
    Path midi = exported("Key: C major\nC | Am7/C | F | Am7/C | G | Am7/C | C", "midi", "a.mid");
    exported("Key: C major\nC | C6 | F | C6 | G | C6 | C", "lab", "a.lab");
    Path model = folder.resolve("own.pl");
    assertEquals(0, Cli.run("train", midi, "--model", "score", "-o", model).status());
    assertEquals("C C6 F C6 G C6 C", names(chords(midi, "--model", model)));
    Files.writeString(model, Files.readString(model).replace("(score, 1)", "(score, 2)"));
    assertTrue(
        Cli.run("transcribe", midi, "--model", model).err().contains("use a newer Harmolog"));
  }
}
