package org.harmolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.cli.Recordings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive and the runnable jar, away from the checkout and from the shared data. */
class InstallIT {
  private static final String NAME = "harmolog-" + System.getProperty("harmolog.version");

  @TempDir static Path root;

  @BeforeAll
  static void unpack() throws Exception {
    for (String name : List.of("my programs", "home", "tmp", "work")) {
      Files.createDirectory(root.resolve(name));
    }
    assertEquals(
        0,
        Fixtures.exec(
                root.resolve("my programs"),
                Fixtures.program("unzip"),
                "-q",
                Path.of("target", NAME + ".zip").toAbsolutePath().toString())
            .status());
    Files.copy(Path.of("target/harmolog-all.jar"), root.resolve("all.jar"));
    Recordings.play(root.resolve("work/song.wav"), 0, "C F G C");
    Files.writeString(root.resolve("work/a.mln"), "t = {A}\nP(t)\nlog(3) P(x)\n");
    Files.writeString(
        root.resolve("Get.java"),
        "class Get { public static void main(String[] a) throws Exception { java.net.URI.create(a[0]).toURL().openStream().transferTo(System.out); } }");
    Files.writeString(
        root.resolve("work/own.pl"),
        "experiment(characterization, t). corpus(bop, 'jazz/bop.txt'). corpus(pop, popular). bias(category).");
    Files.writeString(root.resolve("work/a.db"), "P(A)\n");
  }

  private static Fixtures.Run shell(String script) throws Exception {
    return Fixtures.exec(
        root.resolve("work"),
        "bash",
        "-c",
        """
        unset XDG_CACHE_HOME XDG_STATE_HOME
        export HOME=$0/home PATH="$0/my programs/$1:$PATH" HARMOLOG_OPTS="-Djava.io.tmpdir=$0/tmp -Duser.home=$0/home -XX:TieredStopAtLevel=1"
        """
            + script,
        root.toString(),
        NAME);
  }

  private static List<String> filesOutsideTheCache() throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.map(path -> root.relativize(path).toString())
          .filter(
              name ->
                  !name.matches("home/\\.cache(/harmolog(/(start|weka|results).*)?)?|work/out.*"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
      harmolog chords - <song.wav                                       ~ stdin
      harmolog find 'ii7 V7 I'                                          ~ jazz
      harmolog query 'title(1, T)' --engine tuprolog                    ~ T
      echo 'X is 6 * 7.' | harmolog shell                               ~ X = 42
      harmolog learn --weka J48                                         ~ ccuracy
      harmolog characterize --class jazz                                ~ Typical of jazz
      harmolog classify -c 'Dm7 G7 | Cmaj7'                             ~ jazz 0.
      harmolog analyze -c 'Dm7 G7 | Cmaj7'                              ~ authentic cadence
      printf 'X:1\\nL:1/2\\nK:C\\n[C,EG] [D,FA]|]\\n' >out.abc; harmolog check out.abc ~ Parallel fifths
      printf 'X:1\\nL:1/4\\nK:C\\nCEGE|D2B,2|C4|]\\n' >out.abc; harmolog harmonize out.abc -o out.mid ~ C major
      harmolog choose -c 'C {F Dm} G7 C'                                ~ C Dm G7 C
      harmolog explain -c 'Dm7 | Db7 | Cmaj7' --at 2                    ~ Tritone substitution
      harmolog transcribe song.wav -o out && harmolog evaluate out/song.lab out/song.lab ~ 100.0%
      harmolog train --model keys -o out.pl && cat out.pl               ~ key_weight
      harmolog mln infer a.mln && harmolog mln learn a.mln a.db         ~ 0.7500000
      printf ':- modeh(1, p(+n)). :- modeb(1, +n > #n).' >out.b; echo 'p(5).' >out.f; echo 'p(1).' >out.n; harmolog induce out.b ~ A > 3
      harmolog export --to turtle                                       ~ h:Piece
      harmolog sparql 'SELECT (COUNT(?t) AS ?n) { ?p dcterms:title ?t }' ~ 90
      harmolog corpus list                                              ~ nottingham
      harmolog project out.project --add song.wav && harmolog chords out.project        ~ document: song
      harmolog experiment own.pl --data "$0/my programs/$1/examples"   ~ Typical of bop
      coproc { exec harmolog serve --port 0; }; read -r line <&$COPROC; java ../Get.java ${line##* }; kill $COPROC_PID; wait ~ <title>Harmolog
      source "$0/my programs/$1/completion.bash"; COMP_WORDS=(harmolog learn --mo); COMP_CWORD=2; COMP_LINE='harmolog learn --mo'; _complete_harmolog 2>/dev/null; echo $COMPREPLY ~ --model
      java $HARMOLOG_OPTS -jar ../all.jar transcribe song.wav --to lab  ~ F:maj
      java $HARMOLOG_OPTS -jar ../all.jar sparql 'SELECT (COUNT(?t) AS ?n) { ?p dcterms:title ?t }' ~ 90
      """)
  void everyCommandRunsAndWritesOnlyWhereTold(String script, String expected) throws Exception {
    List<String> before = filesOutsideTheCache();
    Fixtures.Run run = shell(script);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains(expected), run.out() + run.err());
    assertEquals(before, filesOutsideTheCache());
  }

  @Test
  void theArchiveHasTheWindowsLauncherAndTheJavadoc() throws IOException {
    Path home = root.resolve("my programs").resolve(NAME);
    assertTrue(Files.readString(home.resolve("harmolog.cmd")).startsWith("@echo off\r\n"));
    assertTrue(
        Files.readString(home.resolve("docs/javadoc/org/harmolog/Harmolog.html"))
            .contains("crossValidate"));
  }
}
