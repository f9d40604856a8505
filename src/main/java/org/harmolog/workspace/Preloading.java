package org.harmolog.workspace;

import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.GrammarParser;
import org.harmolog.harmonize.MelodyModel;
import org.harmolog.tonal.TonalModel;

/** Reads the shipped weights on another core while a command is still starting. */
public final class Preloading {
  private Preloading() {}

  /**
   * {@code parses} says whether the grammar will be wanted too. Its jazz weights are the only large
   * ones.
   */
  public static void start(boolean parses) {
    inBackground(() -> load(parses));
  }

  /** The same with the model of melodies, which is wanted first. */
  public static void startForMelodies() {
    inBackground(
        () -> {
          MelodyModel.shipped();
          load(true);
        });
  }

  /** Works out every table that {@link org.harmolog.cache.Cache#prepared} can hold. */
  public static void prepareTables() {
    TonalModel.shipped();
    Grammar.PRESETS.forEach(GrammarParser::shipped);
  }

  private static void load(boolean parses) {
    TonalModel.shipped();
    if (parses) {
      GrammarParser.shippedWeights("jazz");
    }
  }

  private static void inBackground(Runnable loading) {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(loading, "preloading");
      thread.setDaemon(true);
      thread.start();
    }
  }
}
