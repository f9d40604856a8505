package org.harmolog.benchmark;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** Measures wall-clock time. */
final class Timing {
  private Timing() {}

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * The median of five runs, after at least two that warm up. On one core the compiler needs many
   * seconds.
   */
  static double warmSeconds(Runnable work) {
    double spent = 0;
    for (int run = 0; run < 2 || (run < 15 && spent < 20); run++) {
      spent += seconds(work);
    }
    return DoubleStream.generate(() -> seconds(work)).limit(5).sorted().toArray()[2];
  }

  /** The heap that is in use after a full collection. */
  static double liveMebibytes() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory())
        / (double) (1 << 20);
  }

  static void report(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
