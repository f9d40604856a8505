package org.harmolog.benchmark;

import org.harmolog.mln.ChainText;

/** Times a chain that is written as formulas. */
public final class MlnBenchmark {
  /** A run is so short that the usual few would end while the compiler is still at work. */
  private static final int WARMING_RUNS = 200;

  private MlnBenchmark() {}

  public static void main(String[] args) {
    ChainText chain = new ChainText(24, 1000);
    if (!chain.decode().equals(chain.viterbi())) {
      throw new AssertionError("the paths differ");
    }
    for (int run = 0; run < WARMING_RUNS; run++) {
      chain.decode();
      chain.viterbi();
    }
    double seconds = Timing.warmSeconds(chain::decode);
    Timing.report(
        "24 states, 1,000 steps and 24,576 formulas, read, grounded and decoded: %.3f s, %.0f times a bare Viterbi",
        seconds, seconds / Timing.warmSeconds(chain::viterbi));
  }
}
