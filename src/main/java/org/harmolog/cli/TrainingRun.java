package org.harmolog.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Session;

/**
 * Runs the commonest commands once, so that the JVM can archive the classes that they load. The
 * launcher does this after each build, and every later start is shorter.
 */
public final class TrainingRun {
  private static final String CHART = "Title: Tune\n[A]\n|: Dm7 G7 | Cmaj7 A7/C# :| F Fm | C |";

  private TrainingRun() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("harmolog");
    String chart = Files.writeString(folder.resolve("tune.txt"), CHART).toString();
    String midi = folder.resolve("tune.mid").toString();
    try {
      for (List<String> command :
          List.of(
              List.of("find", "ii7 V7 I", chart),
              List.of("chords", chart, "--csv"),
              List.of("analyze", chart),
              List.of("analyze", "-c", "C G Am F", "--json"),
              List.of("classify", chart),
              List.of("explain", chart, "--at", "2"),
              List.of("choose", "-c", "C {F G} C"),
              List.of("query", "forall(between(1, 30000, N), last([a, N], _)), title(_, T)", chart),
              List.of("learn", "--no-cache"),
              List.of("count", chart),
              List.of("export", chart, "--to", "midi", "-o", midi),
              List.of("transcribe", midi, "--no-cache"))) {
        Main.run(new Session(Console.standard()), command.toArray(String[]::new));
      }
    } finally {
      Files.deleteIfExists(Path.of(chart));
      Files.deleteIfExists(Path.of(midi));
      Files.delete(folder);
    }
    System.exit(0);
  }
}
