package org.harmolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
  static final String LAUNCHER = Path.of("harmolog").toAbsolutePath().toString();

  @Test
  void learnsFromTheBuiltInCorpusInAnyFolder(@TempDir Path folder) throws Exception {
    Fixtures.Run run = Fixtures.exec(folder, LAUNCHER, "learn");
    assertEquals(0, run.status(), run.err());
    assertTrue(
        run.out().contains("from 30 academic, 30 jazz, 30 popular") && run.out().contains("→ jazz"),
        run.out());
  }

  @Test
  void theTrainingRunSucceedsAndLeavesAnArchiveOfClasses(@TempDir Path folder) throws Exception {
    assertEquals(0, Fixtures.exec(folder, LAUNCHER, "--version").status());
    assertTrue(Files.size(Path.of("target/harmolog.jsa")) > 0);
  }

  @Test
  void wekaFindsTheClassesThatItsOptionsName(@TempDir Path folder) throws Exception {
    Fixtures.Run run = Fixtures.exec(folder, LAUNCHER, "learn", "--weka", "SMO -N 2");
    assertEquals(0, run.status(), run.err());
  }

  @Test
  void keepsFlatsAndAccentsUnderAnAsciiLocaleAndThroughALink(@TempDir Path folder)
      throws Exception {
    Files.createSymbolicLink(folder.resolve("link"), Path.of(LAUNCHER));
    Files.writeString(
        folder.resolve("run.sh"),
        "echo Gm7 > Años.txt; LC_ALL=C ./link chords Años.txt -c 'B♭Δ7'\n");
    Fixtures.Run run = Fixtures.exec(folder, "bash", "run.sh");
    assertTrue(run.out().contains("Años") && run.out().contains("Bbmaj7"), run.out() + run.err());
  }
}
