package org.harmolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.cli.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must not matter: the locale, the time zone, the default charset, a kill and a full disk. */
class SurroundingsIT {
  @TempDir Path folder;

  private Fixtures.Run shell(String script) throws Exception {
    return Fixtures.exec(folder, "bash", "-c", script, LauncherIT.LAUNCHER);
  }

  /** Turkish has its own capital I and a decimal comma, and Egyptian Arabic its own digits. */
  @Test
  void resultsAreTheSameEverywhere() throws Exception {
    Recordings.play(folder.resolve("song.wav"), 0, "C F G C");
    Files.writeString(
        folder.resolve("İzmir.txt"),
        "TITLE: Işık Años\nTIME: 3/4\nKEY: A MINOR\nAm | Bø7 E7 | Am | F");
    Files.writeString(
        folder.resolve("script"),
        """
        find 'II7|ii V I' --json
        learn --model WEIGHTED --max-rules 5 --cv
        load İzmir.txt song.wav
        classify
        analyze --svg
        explain 'Işık Años' --at 2 --instead Dm
        export --to TURTLE --analyses
        X is 1 / 3.0, format("~4f ~D", [X, 1234567]), upcase_atom(title, Y).
        load song.wav
        export --to JAMS
        export --to MUSICXML
        """);
    List<Fixtures.Run> runs = new ArrayList<>();
    for (String options :
        List.of(
            "-Duser.language=en -Duser.timezone=UTC",
            "-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Kiritimati -Dfile.encoding=ISO-8859-9",
            "-Duser.language=ar -Duser.country=EG -Duser.timezone=America/St_Johns -Dfile.encoding=US-ASCII")) {
      runs.add(shell("HARMOLOG_OPTS='" + options + "' \"$0\" shell <script"));
    }
    assertEquals(0, runs.get(0).status(), runs.get(0).err());
    assertTrue(runs.get(0).out().contains("Işık Años"));
    assertEquals(runs.get(0).out(), runs.get(1).out());
    assertEquals(runs.get(0).out(), runs.get(2).out());
  }

  /** Compiled Prolog calls into the JDK, and the launcher's options must suit every version. */
  @Test
  void resultsAreTheSameOnEveryInstalledJava() throws Exception {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    List<Path> others = new ArrayList<>();
    try (Stream<Path> homes = Files.list(own.getParent())) {
      for (Path home : homes.toList()) {
        Path release = home.resolve("release");
        if (!Files.isSymbolicLink(home)
            && !home.equals(own)
            && Files.exists(release)
            && Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
                .matcher(Files.readString(release))
                .find()) {
          others.add(home);
        }
      }
    }
    assumeFalse(others.isEmpty(), "there is no other JDK beside this one");
    Recordings.play(folder.resolve("song.wav"), 0, "C F G C");
    String script =
        """
        set -e
        "$0" query 'numlist(1, 50000, _L), reverse(_L, _R), last(_R, X), foldl(plus, _L, 0, S)' -c C
        "$0" learn --no-cache
        "$0" transcribe song.wav
        """;
    Fixtures.Run usual = shell(script);
    assertEquals(0, usual.status(), usual.err());
    for (Path home : others) {
      assertEquals(usual, shell("export JAVA_HOME='" + home + "'\n" + script));
    }
  }

  private void assertOnlyTheEarlierFileIsThere() throws IOException {
    assertEquals("earlier", Files.readString(folder.resolve("out/rules")));
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      assertEquals(1, files.count());
    }
  }

  @Test
  void aFullDiskLeavesTheEarlierFile() throws Exception {
    Fixtures.Run run =
        shell(
            "mkdir out; printf earlier >out/rules; \"$0\" -V; ulimit -f 1; \"$0\" learn -o out/rules");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("harmolog: out/rules: "), run.err());
    assertOnlyTheEarlierFileIsThere();
  }

  /**
   * The analyses of this many pieces take long enough for the signal to come in the middle of the
   * file.
   */
  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  void aKilledRunLeavesTheEarlierFile(String signal) throws Exception {
    Files.writeString(
        folder.resolve("many.txt"),
        ("Title: t\nKey: C major\n" + "Dm7 G7 | C A7 | ".repeat(30) + "\n").repeat(2000));
    Fixtures.Run run =
        shell(
            """
        mkdir out; printf earlier >out/rules
        "$0" export many.txt --to turtle --analyses -o out/rules &
        while kill -0 $! && [[ -z $(find out -name '*.part' -size +1) ]]; do sleep 0.05; done
        kill -SIGNAL $!; wait $!
        """
                .replace("SIGNAL", signal));
    assertTrue(run.status() > 128, run.err());
    if (signal.equals("KILL")) {
      shell("rm out/.harmolog-*.part");
    }
    assertOnlyTheEarlierFileIsThere();
  }
}
