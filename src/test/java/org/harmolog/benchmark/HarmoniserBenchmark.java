package org.harmolog.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.harmolog.analysis.Analyser;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.harmonize.Harmoniser;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.sequence.ShippedCounts;

/** Times the harmoniser on 32 bars and on ten times as many, in which no phrase is repeated. */
public final class HarmoniserBenchmark {
  private static final int BARS = 32;
  private static final int ROUNDS = 5;

  private HarmoniserBenchmark() {}

  /** The argument is a file to which the short tune is written, for timing the command. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), tune(BARS, 0));
    Harmoniser harmoniser = new Harmoniser(new Analyser(new KnowledgeBase()), ShippedCounts::of);
    for (Style style : List.of(Style.POP, Style.JAZZ, Style.CLASSICAL)) {
      seconds(harmoniser, style, 10 * BARS);
      double brief = seconds(harmoniser, style, BARS);
      double lengthy = seconds(harmoniser, style, 10 * BARS);
      System.out.printf(
          Locale.ROOT,
          "harmonise in %s, warm: %.3f s for %d bars, and %.1f times that for ten times as many%n",
          style,
          brief,
          BARS,
          lengthy / brief);
    }
  }

  /**
   * The median time for some tunes. It is the thread's own, which other work on the machine alters
   * least.
   */
  private static double seconds(Harmoniser harmoniser, Style style, int bars) {
    double[] times = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      Piece piece =
          new CorpusLoader(true, problem -> {})
              .takingMelodies(true)
              .add(TextFile.of("tune.abc", tune(bars, round)))
              .corpus()
              .piece(0);
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      harmoniser.harmonise(Harmoniser.Request.of(piece).with(style));
      times[round] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }
    Arrays.sort(times);
    return times[ROUNDS / 2];
  }

  /** A walk in C major, with a long note in every fourth bar. */
  private static String tune(int bars, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("X:1\nT:A walk\nM:4/4\nL:1/4\nK:C\n");
    int step = 0;
    for (int bar = 1; bar <= bars; bar++) {
      for (int beat = 0; beat < (bar % 4 == 0 ? 1 : 4); beat++) {
        step = bar == bars ? 0 : Math.min(9, Math.abs(step + random.nextInt(5) - 2));
        text.append("CDEFGABcde".charAt(step));
      }
      text.append(bar % 4 == 0 ? "4|\n" : "|");
    }
    return text.toString();
  }
}
