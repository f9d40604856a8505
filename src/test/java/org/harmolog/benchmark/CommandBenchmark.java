package org.harmolog.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.io.Folders;

/** Times whole commands, from start to exit, in turn with their peers. */
public final class CommandBenchmark {
  private static final String LAUNCHER = Path.of("harmolog").toAbsolutePath().toString();
  private static final String CHART = "Dm7 G7 | Cmaj7 | Em7 A7 | Dm7 Db7 | Cmaj7";

  private CommandBenchmark() {}

  /** Takes the part, the data folder, and a scratch folder with a build of 1.1.0 in it. */
  public static void main(String[] args) throws Exception {
    switch (args[0]) {
      case "programs" -> programs();
      case "sound" -> sound(Path.of(args[2]));
      case "cached" -> cached(Path.of(args[1]), Path.of(args[2]));
      case "notes" -> notes(Path.of(args[1]));
      default -> start(Path.of(args[1]), Path.of(args[2]));
    }
  }

  /**
   * The median seconds of each command. They take turns, so that a slow spell of the machine falls
   * on all.
   */
  private static double[] medians(int rounds, List<List<String>> commands) throws Exception {
    double[][] seconds = new double[commands.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < commands.size(); i++) {
        long start = System.nanoTime();
        Fixtures.Run run = Fixtures.exec(Path.of("."), commands.get(i).toArray(String[]::new));
        seconds[i][round] = (System.nanoTime() - start) / 1e9;
        assertTrue(run.status() == 0 && !run.out().equals("false\n"), run.err());
      }
    }
    return Stream.of(seconds).mapToDouble(CommandBenchmark::median).toArray();
  }

  private static void programs() throws Exception {
    List<String> names = List.of("nrev", "tak", "queens", "zebra", "derive", "database", "grammar");
    double product = 1;
    for (String name : names) {
      String file = "experiments/programs/" + name + ".pl";
      List<List<String>> commands = new ArrayList<>();
      for (String goal : List.of("main", "true")) {
        commands.add(List.of(LAUNCHER, "query", goal, "-c", "C", "--consult", file));
        commands.add(List.of("swipl", "-q", "-g", goal, "-t", "halt", file));
      }
      double[] seconds = medians(3, commands);
      double ratio = (seconds[0] - seconds[2]) / (seconds[1] - seconds[3]);
      Timing.report(
          "%s: %.2f s, SWI-Prolog %.2f s, ratio %.2f",
          name, seconds[0] - seconds[2], seconds[1] - seconds[3], ratio);
      product *= ratio;
    }
    Timing.report("geometric mean %.2f", Math.pow(product, 1.0 / names.size()));
  }

  /**
   * Runs a command here and in release 1.1.0 by turns, and reports the medians of time and memory.
   */
  private static void againstRelease(Path scratch, int rounds, String... arguments)
      throws Exception {
    List<String> launchers = List.of(LAUNCHER, scratch.resolve("1.1.0/harmolog").toString());
    double[][] seconds = new double[2][rounds];
    double[][] mebibytes = new double[2][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int side = 0; side < 2; side++) {
        String[] command =
            Stream.concat(
                    Stream.of("/usr/bin/time", "-f", "%M", launchers.get(side)),
                    Stream.of(arguments))
                .toArray(String[]::new);
        long start = System.nanoTime();
        Fixtures.Run run = Fixtures.exec(Path.of("."), command);
        seconds[side][round] = (System.nanoTime() - start) / 1e9;
        assertEquals(0, run.status(), run.err());
        mebibytes[side][round] =
            Long.parseLong(run.err().lines().reduce("", (first, last) -> last)) / 1024.0;
      }
    }
    Timing.report(
        "%s: %.2f s in %.0f MiB, 1.1.0 %.2f s in %.0f MiB, %.2f times as fast",
        String.join(" ", arguments).replaceAll("/\\S*/", ""),
        median(seconds[0]),
        median(mebibytes[0]),
        median(seconds[1]),
        median(mebibytes[1]),
        median(seconds[1]) / median(seconds[0]));
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** The scratch folder has the recordings in {@code songs}. */
  private static void sound(Path scratch) throws Exception {
    againstRelease(scratch, 7, "transcribe", scratch.resolve("songs/0.wav").toString());
    againstRelease(scratch, 3, "transcribe", scratch.resolve("songs").toString());
  }

  /** The first run fills the cache, and the later ones use it. */
  private static void cached(Path corpus, Path scratch) throws Exception {
    againstRelease(scratch, 1, "find", "ii7 V7 I", corpus.toString());
    againstRelease(scratch, 5, "find", "ii7 V7 I", corpus.toString());
  }

  /** Both programs keep what they have read, so each is timed without that and with it. */
  private static void notes(Path data) throws Exception {
    List<String> find =
        List.of(
            "env",
            "HARMOLOG_OPTS=-Xmx1g",
            LAUNCHER,
            "find",
            "V7~2 I~1",
            data.resolve("scores/dcml").toString());
    Timing.report(
        "find with a melody on the DCML corpora, in a heap of 1 GB: %.1f s, and then %.2f s",
        medians(1, List.of(find))[0], medians(5, List.of(find))[0]);

    List<String> files =
        Folders.filesUnder(data.resolve("scores/lieder")).stream()
            .map(Path::toString)
            .filter(name -> name.endsWith(".mxl"))
            .sorted()
            .limit(100)
            .toList();
    assertEquals(100, files.size());
    List<List<String>> searches =
        Stream.of(
                List.of(LAUNCHER, "query", "aggregate_all(count, consecutives(_, 5, _, _, _), N)"),
                List.of(
                    "python-music21",
                    "-W",
                    "ignore",
                    "src/test/resources/peers/voices.py",
                    "fifths"))
            .map(start -> Stream.concat(start.stream(), files.stream()).toList())
            .toList();
    for (String run : List.of("first", "second")) {
      double[] seconds = medians(1, searches);
      Timing.report(
          "parallel fifths in 100 songs, %s run: %.1f s, music21 %.1f s, %.0f times as fast",
          run, seconds[0], seconds[1], seconds[1] / seconds[0]);
    }
  }

  private static void start(Path data, Path scratch) throws Exception {
    List<String> rows = new ArrayList<>(Files.readAllLines(data.resolve("tasks/ireal.csv")));
    Collections.shuffle(rows.subList(1, rows.size()), new Random(1));
    Path charts =
        Files.write(
            scratch.resolve("420.csv"),
            rows.subList(0, 421).stream()
                .map(row -> row.replace("../corpora", data + "/corpora"))
                .toList());
    String genres = data.resolve("tasks/genres.csv").toString();
    againstRelease(scratch, 15, "analyze", "-c", CHART, "--no-cache");
    againstRelease(scratch, 15, "classify", "-c", CHART, "--no-cache");
    againstRelease(scratch, 15, "find", "ii7 V7 I", "-c", CHART, "--no-cache");
    againstRelease(scratch, 5, "learn", genres, "--no-cache");
    againstRelease(scratch, 5, "learn", genres, "--model", "weighted", "--no-cache");
    againstRelease(scratch, 5, "learn", charts.toString(), "--no-cache");
  }
}
