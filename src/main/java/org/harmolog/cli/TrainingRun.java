package org.harmolog.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Session;
import org.harmolog.workspace.Preloading;

/**
 * Runs the commonest commands once, so that the JVM can archive the classes that they load. The
 * launcher does this after each build, and every later start is shorter. Before that it runs it
 * with an argument, which only prepares the tables that the commands will read.
 */
public final class TrainingRun {
  private static final String CHART = "Title: Tune\n[A]\n|: Dm7 G7 | Cmaj7 A7/C# :| F Fm | C |";

  private static final String SCORE =
      """
      <score-partwise><part-list><score-part id="P"/></part-list><part id="P"><measure number="1">
      <attributes><divisions>1</divisions></attributes>
      <note><pitch><step>C</step><octave>4</octave></pitch><duration>4</duration></note>
      </measure></part></score-partwise>
      """;

  /** A melody, and a lead sheet. */
  private static final String MELODY =
      "X:1\nL:1/4\nK:C\nG|:CEGE|D2B,2:|C4|]\n\nX:2\nL:1/4\nK:C\n\"C\"CEGE|\"G7\"D2B,2|\"C\"C4|]\n";

  private static final int RATE = 44_100;

  private TrainingRun() {}

  /** Eight seconds of a sawtooth. */
  private static void writeSound(Path file) throws IOException {
    byte[] samples = new byte[8 * RATE];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (byte) i;
    }
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(samples),
            new AudioFormat(RATE, 8, 1, true, false),
            samples.length),
        AudioFileFormat.Type.WAVE,
        file.toFile());
  }

  public static void main(String[] args) throws IOException {
    if (args.length > 0) {
      Preloading.prepareTables();
      return;
    }
    int failures = 0;
    Path folder = Files.createTempDirectory("harmolog");
    String chart = Files.writeString(folder.resolve("tune.txt"), CHART).toString();
    String score = Files.writeString(folder.resolve("tune.musicxml"), SCORE).toString();
    String melody = Files.writeString(folder.resolve("tune.abc"), MELODY).toString();
    String midi = folder.resolve("tune.mid").toString();
    String sound = folder.resolve("tune.wav").toString();
    try {
      writeSound(Path.of(sound));
      for (List<String> command :
          List.of(
              List.of("find", "ii7 V7 I", chart),
              List.of("chords", chart, "--csv"),
              List.of("analyze", chart),
              List.of("analyze", "-c", "C G Am F", "--json"),
              List.of("classify", chart),
              List.of("explain", chart, "--at", "2"),
              List.of("choose", "-c", "C {F G} C"),
              List.of("harmonize", score, melody),
              List.of("query", "forall(between(1, 30000, N), last([a, N], _)), title(_, T)", chart),
              List.of("learn", "--no-cache"),
              List.of("count", chart),
              List.of("export", chart, "--to", "midi", "-o", midi),
              List.of("transcribe", midi, score, sound))) {
        failures +=
            Main.run(new Session(Console.standard()), command.toArray(String[]::new)) == 0 ? 0 : 1;
      }
    } finally {
      for (String file : List.of(chart, score, melody, midi, sound)) {
        Files.deleteIfExists(Path.of(file));
      }
      Files.delete(folder);
    }
    System.exit(failures);
  }
}
