package org.harmolog.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.harmolog.Fixtures;
import org.harmolog.cli.Cli;
import org.harmolog.cli.Recordings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of INPUT with each command for which it makes sense. All hold the same four chords. */
class InputKindsTest {
  private static final List<String> WRITTEN =
      List.of("tune.txt", "tune.lab", "tune.ttl", "written.zip");
  private static final List<String> FOUND =
      List.of(
          "tune.wav",
          "tune.mid",
          "sound",
          "sound.zip",
          "list.csv",
          "-tune.wav",
          "-tune.mid",
          "-sound.zip");

  @TempDir static Path folder;

  @BeforeAll
  static void makeInputs() throws IOException {
    Files.writeString(folder.resolve("tune.txt"), "Key: C major\nC | F | G | C");
    Map.of("lab", "tune.lab", "turtle", "tune.ttl", "midi", "tune.mid")
        .forEach(
            (format, name) ->
                Cli.run(
                    "export",
                    folder.resolve("tune.txt"),
                    "--to",
                    format,
                    "-o",
                    folder.resolve(name)));
    Files.copy(
        Recordings.play(folder.resolve("sound/tune.wav"), 0, "C F G C"),
        folder.resolve("tune.wav"));
    Files.writeString(folder.resolve("list.csv"), "file\ntune.wav\n");
    zip("written.zip", "tune.txt", Files.readAllBytes(folder.resolve("tune.txt")));
    zip("sound.zip", "album/tune.wav", Files.readAllBytes(folder.resolve("tune.wav")));
  }

  private static Path zip(String name, String member, byte[] content) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.putNextEntry(new ZipEntry(member));
      out.write(content);
    }
    return folder.resolve(name);
  }

  /** A name after - comes through standard input. */
  private static void assertSays(String expected, String command, String input) throws IOException {
    boolean piped = input.startsWith("-");
    Fixtures.Run run =
        Cli.withInput(
            piped ? Files.readAllBytes(folder.resolve(input.substring(1))) : new byte[0],
            Stream.concat(
                    Stream.of(command.split("~")), Stream.of(piped ? "-" : folder.resolve(input)))
                .toArray());
    String said = input + ": " + run.out() + run.err();
    assertEquals(0, run.status(), said);
    assertTrue(run.out().replaceAll("\\s+", " ").contains(expected), said);
    assertFalse(said.contains("scratch"), said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      find~IV V I~--csv;                      F G C
      query~chord(_, 2, C);                   C F
      classify~--csv;                         title,label,academic
      analyze;                                authentic cadence
      choose~--limit~1;                       I IV V I
      explain~--at~#3;                        G
      export~--to~chordpro;                   | F . . . |
      """)
  void everyKindOfInputIsRead(String command, String expected) throws IOException {
    for (String input :
        Stream.of(WRITTEN, List.of("-tune.txt"), FOUND).flatMap(List::stream).toList()) {
      assertSays(expected, command, input);
    }
  }

  @Test
  void transcribeAndEvaluateTakeThemToo() throws IOException {
    for (String input : FOUND) {
      assertSays("F:maj", "transcribe~--recognizer~default~--to~lab", input);
    }
    assertSays("majmin", "evaluate~" + folder.resolve("tune.lab"), "-tune.wav");
    Path truth = zip("truth.zip", "tune.lab", Files.readAllBytes(folder.resolve("tune.lab")));
    assertEquals(
        1,
        Cli.run("evaluate", truth, folder.resolve("sound.zip"), "--recognizer", "hmm", "--json")
            .json()
            .get("majmin")
            .getAsDouble(),
        0.1);
  }

  @Test
  void aFileInAnArchiveIsNamedByItsPlaceThere() throws IOException {
    Path bad =
        zip("bad.zip", "../../songs/tune.txt", "C | Gq7 | F | C".getBytes(StandardCharsets.UTF_8));
    assertTrue(
        Cli.run("chords", bad, "--strict")
            .err()
            .startsWith("harmolog: " + bad + "/songs/tune.txt:1: "));
    assertTrue(
        Cli.run("chords", zip("outer.zip", "bad.zip", Files.readAllBytes(bad)))
            .err()
            .contains("outer.zip/bad.zip: an archive inside an archive"));
  }
}
