package org.harmolog.workspace;

import org.harmolog.grammar.GrammarParser;
import org.harmolog.tonal.TonalModel;

/** Reads the shipped weights on another core while a command is still starting. */
public final class Preloading {
  private Preloading() {}

  /**
   * {@code parses} says whether the grammar will be wanted too. Its jazz weights are the only large
   * ones.
   */
  public static void start(boolean parses) {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread =
          new Thread(
              () -> {
                TonalModel.shipped();
                if (parses) {
                  GrammarParser.shippedWeights("jazz");
                }
              },
              "preloading");
      thread.setDaemon(true);
      thread.start();
    }
  }
}
