package org.harmolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.harmolog.cli.Recordings;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the commands of the README and of three pages, in order and in an empty folder. In a {@code
 * console} block, what follows a command is what it must print, and a line of {@code ...} stands
 * for any lines.
 */
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|console)\n(.*?)^```");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^\\$ (.*<<'END'\n(?s:.*?)\nEND|.*)\n((?:(?!\\$ ).*\n)*)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/studies.md", "docs/pandas.md"})
  void theCommandsPrintWhatThePageShows(String page) throws Exception {
    Files.createSymbolicLink(folder.resolve("harmolog"), Path.of(LauncherIT.LAUNCHER));
    Recordings.play(folder.resolve("song.wav"), 0, "C Am F G C");
    int count = 0;
    for (Matcher block = BLOCK.matcher(Files.readString(Path.of(page))); block.find(); ) {
      // Maven is what runs this test.
      if (block.group(2).contains(" data/")) {
        link("data", Fixtures.data("").toAbsolutePath());
      }
      if (block.group(2).contains("python3")) {
        link("python3", Path.of(Fixtures.python("pandas")));
      }
      String text =
          block.group(1).equals("sh")
              ? block
                  .group(2)
                  .replaceAll("(?m)^mvn .*\n", "")
                  .replaceAll("(?m)^(.+)\n", "\\$ $1\n...\n")
              : block.group(2);
      for (Matcher command = COMMAND.matcher(text); command.find(); count++) {
        Fixtures.Run run =
            Fixtures.exec(folder, "bash", "-c", "PATH=$PWD:$PATH; " + command.group(1));
        assertEquals(0, run.status(), command.group(1) + "\n" + run.err());
        String shown =
            command
                .group(2)
                .strip()
                .lines()
                .map(
                    line ->
                        line.strip().equals("...")
                            ? "(?s:.*)"
                            : " *" + Pattern.quote(line.strip()) + "\n")
                .collect(Collectors.joining());
        assertTrue(
            run.out().matches("\n*" + shown + "\n*"), command.group(1) + " printed\n" + run.out());
      }
    }
    assertTrue(count >= 3);
  }

  private void link(String name, Path target) throws IOException {
    Files.deleteIfExists(folder.resolve(name));
    Files.createSymbolicLink(folder.resolve(name), target);
  }
}
