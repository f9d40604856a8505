package org.harmolog.cli.command;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.HarmologException;
import org.harmolog.cli.Cli;
import org.harmolog.cli.Main;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Session;
import org.harmolog.io.Digests;
import org.harmolog.io.Folders;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Tries every command that writes against its own inputs. */
class OverwritingTest {
  private static final Path RUNS = Path.of("src/test/resources/cases/runs");
  private static final List<String> COMMANDS =
      List.of(
          "export prog.csv --to csv -o prog.csv",
          "export prog.csv --to turtle -o link.csv",
          "export link.csv --to chart -o hard.csv",
          "export . --to csv -o song.cho",
          "export list.csv --to chordpro -o song.cho",
          "export song.cho --to chordpro --transpose 2 -o .",
          "export prog.csv --consult own.pl --to prolog -o own.pl",
          "export song.cho --marks marks.csv --to marks -o marks.csv",
          "export four.mid --to midi -o four.mid",
          "harmonize four.mid -o four.mid",
          "harmonize four.mid --consult own.pl --to chart -o own.pl",
          "learn prog.csv -o prog.csv",
          "learn prog.csv --predictions link.csv",
          "learn prog.csv --bias own.pl -o own.pl",
          "induce task.b -o task.f",
          "induce task.b -o own.pl",
          "train prog.csv --model sequence -o prog.csv",
          "train prog.csv --model keys -o ./link.csv",
          "mln learn net.mln facts.db -o facts.db",
          "mln learn net.mln facts.db -o net.mln",
          "experiment own.pl -o own.pl",
          "transcribe four.mid --out .",
          "transcribe probs2.csv --known probs2.lab --out .");

  @TempDir Path folder;

  @BeforeEach
  void makeFiles() throws IOException {
    for (String name : List.of("prog.csv", "song.cho", "four.mid", "probs2.csv")) {
      Files.write(folder.resolve(name), Files.readAllBytes(RUNS.resolve(name)));
    }
    Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("prog.csv"));
    Files.createLink(folder.resolve("hard.csv"), folder.resolve("prog.csv"));
    Files.writeString(folder.resolve("list.csv"), "file\nsong.cho\n");
    Files.writeString(folder.resolve("marks.csv"), "piece,from,to,name,value\n1,#1,,theme,a\n");
    Files.writeString(folder.resolve("own.pl"), "mine(1).\n");
    Files.writeString(folder.resolve("task.b"), ":- [own].\n:- modeh(1, p(+n)).\n");
    Files.writeString(folder.resolve("task.f"), "p(1).\n");
    Files.writeString(folder.resolve("net.mln"), "P(x)\n1 P(a)\n");
    Files.writeString(folder.resolve("facts.db"), "P(A)\n");
    Files.writeString(folder.resolve("four.lab"), "0 1 C:maj\n");
    Files.writeString(folder.resolve("probs2.lab"), "0 1 C:maj\n");
  }

  private Fixtures.Run run(String command) {
    return Cli.run(
        Stream.of(command.split(" "))
            .map(word -> word.matches(".*[./].*") ? folder.resolve(word) : word)
            .toArray());
  }

  private Map<Path, Optional<String>> files() {
    return Folders.filesUnder(folder).stream().collect(toMap(file -> file, Digests::sha256));
  }

  static List<String> commands() {
    return COMMANDS;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void noFileChangesAndTheMessageNamesTheWayOut(String command) {
    Map<Path, Optional<String>> before = files();
    Fixtures.Run run = run(command);
    assertTrue(run.status() == 1 && run.err().contains("give --force"), run.err());
    assertEquals(before, files());
  }

  @Test
  void everyCommandThatWritesIsTried() {
    CommandLine all = Main.commandLine(new Session(Console.standard()), name -> true);
    Set<String> writers =
        all.getSubcommands().values().stream()
            .filter(
                command ->
                    Stream.concat(Stream.of(command), command.getSubcommands().values().stream())
                        .anyMatch(own -> own.getCommandSpec().findOption("-o") != null))
            .map(CommandLine::getCommandName)
            .collect(toSet());
    assertEquals(
        writers, COMMANDS.stream().map(command -> command.split(" ", 2)[0]).collect(toSet()));
  }

  @Test
  void whatComesFromTheCacheIsProtectedToo() throws IOException {
    Files.writeString(folder.resolve("big.txt"), "C | G | Am | F\n".repeat(1000));
    assertEquals(0, run("chords big.txt").status());
    assertEquals(1, run("export big.txt --to chart -o big.txt").status());
  }

  @Test
  void forceReplacesAnInputAndAUsersFile() throws IOException {
    String before = Files.readString(folder.resolve("song.cho"));
    assertEquals(0, run("export song.cho --to chordpro --transpose 2 -o . --force").status());
    assertNotEquals(before, Files.readString(folder.resolve("song.cho")));
    assertEquals(0, run("transcribe four.mid --out . --force").status());
    assertTrue(Files.readAllLines(folder.resolve("four.lab")).size() > 1);
  }

  @Test
  void harmologsOwnResultIsReplacedUntilSomebodyEditsIt() throws IOException {
    Path result = Files.createDirectory(folder.resolve("out")).resolve("song.txt");
    assertEquals(0, run("export song.cho --to chart -o out/").status());
    assertEquals(0, run("export song.cho --to chart --transpose 2 -o out/").status());
    Files.writeString(result, Files.readString(result) + "# mine\n");
    assertEquals(1, run("export song.cho --to chart -o out/").status());
    assertTrue(Files.readString(result).matches("(?s).*Key: A major.*# mine\n"));
  }

  @Test
  void aBatchKeepsItsNamesWhenTheLibraryGrows() throws IOException {
    Files.copy(
        folder.resolve("four.mid"),
        Files.createDirectories(folder.resolve("library/b")).resolve("song.mid"));
    assertEquals(0, run("transcribe library/ --out out/").status());
    String first = Files.readString(folder.resolve("out/song.lab"));
    Files.copy(
        folder.resolve("probs2.csv"),
        Files.createDirectories(folder.resolve("library/a")).resolve("song.csv"));
    assertTrue(run("transcribe library/ --out out/").err().contains("1 of 2 were done before"));
    assertEquals(
        List.of(folder.resolve("out/a song.lab"), folder.resolve("out/song.lab")),
        Folders.filesUnder(folder.resolve("out")));
    assertEquals(first, Files.readString(folder.resolve("out/song.lab")));
  }

  @Test
  void aStoredLedgerStillShowsWhatHarmologWrote() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.copy(
        Path.of("src/test/resources/released/1.2.0/results.tsv"), out.resolve(".harmolog-results"));
    Files.writeString(out.resolve("chart.txt"), "Title: chart\nKey: C major\n| C | G |\n");
    assertEquals(0, Cli.run("export", "-c", "D | A", "--to", "chart", "-o", out).status());
    assertTrue(Files.readString(out.resolve("chart.txt")).contains("| D | A |"));
  }

  @Test
  void aProgramCanAskForTheSameGuard() {
    Harmolog harmolog = new Harmolog();
    harmolog.protectInputs(true);
    List<Piece> pieces = harmolog.read(folder.resolve("song.cho")).pieces();
    assertThrows(
        HarmologException.class,
        () -> harmolog.write(pieces, Harmolog.Format.CHORDPRO, folder.resolve("song.cho")));
    harmolog.protectInputs(false);
    harmolog.write(pieces, Harmolog.Format.CHORDPRO, folder.resolve("song.cho"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lab", "chart", "midi"})
  void anExportAmongItsInputsCanBeRunAgain(String format) throws IOException {
    Path tunes = Files.createDirectories(folder.resolve("tunes/more")).getParent();
    Files.copy(folder.resolve("song.cho"), tunes.resolve("song.cho"));
    for (int round = 0; round < 2; round++) {
      for (String rest : List.of(format + " -o tunes/", "jams -o tunes/more")) {
        Fixtures.Run run = run("export tunes/ --transpose " + round + " --to " + rest);
        assertEquals(0, run.status(), run.err());
      }
      assertEquals(3, Folders.filesUnder(tunes).size());
    }
  }

  @Test
  void aResultWhoseSourceIsElsewhereIsAnInput() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    assertEquals(0, run("export song.cho --to chart -o out/").status());
    assertEquals(0, run("export out/ --to lab -o out/").status());
    assertEquals(2, Folders.filesUnder(out).size());
  }

  @Test
  void aProtectedFileDoesNotCostTheOtherFormats() throws IOException {
    Fixtures.Run run = run("transcribe four.mid --out . --to lab,jams");
    assertTrue(run.status() == 1 && run.err().contains("four.lab"), run.err());
    assertEquals("0 1 C:maj\n", Files.readString(folder.resolve("four.lab")));
    assertTrue(Files.exists(folder.resolve("four.jams")));
  }
}
