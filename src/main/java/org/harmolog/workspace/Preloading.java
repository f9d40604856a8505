package org.harmolog.workspace;

import java.util.List;
import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.GrammarParser;
import org.harmolog.harmonize.MelodyModel;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.tonal.TonalModel;

/** Makes what a command will need on another core, while its arguments are still being parsed. */
public final class Preloading {
  private Preloading() {}

  public static void start(String command) {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      List<Runnable> steps = steps(command);
      Thread thread = new Thread(() -> steps.forEach(Runnable::run), "preloading");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** In the order in which they are wanted. The grammar has a base of its own. */
  private static List<Runnable> steps(String command) {
    return switch (command) {
      case "analyze", "explain", "choose" ->
          List.of(
              KnowledgeBase.ahead(),
              TonalModel::shipped,
              KnowledgeBase.ahead(),
              Preloading::jazzWeights);
      case "harmonize" ->
          List.of(
              KnowledgeBase.ahead(),
              MelodyModel::shipped,
              TonalModel::shipped,
              Preloading::jazzWeights);
      case "classify", "learn", "chords", "find", "count", "query" ->
          List.of(KnowledgeBase.ahead(), TonalModel::shipped);
      case "transcribe" -> List.of(TonalModel::shipped);
      default -> List.of();
    };
  }

  /** The other grammars' weights are small. */
  private static void jazzWeights() {
    GrammarParser.shippedWeights("jazz");
  }

  /** Works out every table that {@link org.harmolog.cache.Cache#prepared} can hold. */
  public static void prepareTables() {
    TonalModel.shipped();
    Grammar.PRESETS.forEach(GrammarParser::shipped);
  }
}
