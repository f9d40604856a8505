package org.harmolog.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.harmolog.io.Numbers;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;

/** How sure a judgement is, in words. Margins are natural logarithms of odds. */
public final class Certainty {
  /** A rival key is named from this probability on. */
  private static final double WORTH_NAMING = 0.15;

  /** Below these margins two readings tie, are close, or are not far apart. */
  private static final double TIE = Math.log(1.05);

  private static final double CLOSE = Math.log(3);
  private static final double CLEAR = Math.log(20);

  /**
   * From these probabilities on, a reading is all but certain, fairly sure, or likelier than not.
   */
  private static final double CERTAIN = 0.95;

  private static final double FAIRLY_SURE = 0.7;
  private static final double LIKELY = 0.5;

  private Certainty() {}

  public static boolean isTie(double margin) {
    return Math.abs(margin) < TIE;
  }

  public static boolean isClose(double margin) {
    return Math.abs(margin) < CLOSE;
  }

  public static boolean isClear(double margin) {
    return Math.abs(margin) >= CLEAR;
  }

  /** Such as {@code It is a close call: about 2 to 1 for G7.} */
  public static String ofMargin(double margin, Object winner) {
    String odds = ": " + Numbers.odds(margin) + " for " + winner + ".";
    if (isClose(margin)) {
      return "It is a close call" + odds;
    }
    return (isClear(margin) ? "The difference is large" : "The difference is moderate") + odds;
  }

  /** The same for a close call, with what speaks for the other side. */
  static String ofCloseCall(double margin, Object winner, Object loser, String ground) {
    return "In favour of "
        + loser
        + ", "
        + ground
        + ", so it is a close call: "
        + Numbers.odds(margin)
        + " for "
        + winner
        + ".";
  }

  /** Such as {@code fairly sure (74%)}. */
  public static String ofProbability(double probability) {
    if (probability >= CERTAIN) {
      return "all but certain";
    }
    String figure = " (" + Numbers.wholePercent(probability) + ")";
    if (probability >= FAIRLY_SURE) {
      return "fairly sure" + figure;
    }
    return (probability >= LIKELY ? "likely, but not sure" : "only a best guess") + figure;
  }

  /** The other home keys that a piece may well be in, with their probabilities. */
  public static List<Map.Entry<Key, Double>> rivalKeys(Piece piece) {
    return piece.tonality().orElseThrow().keys().entrySet().stream()
        .filter(key -> !key.getKey().equals(piece.key()) && key.getValue() >= WORTH_NAMING)
        .toList();
  }

  /** A sentence on the home key, if it is in doubt. */
  public static Optional<String> ofHomeKey(Piece piece) {
    List<Map.Entry<Key, Double>> rivals = rivalKeys(piece);
    if (rivals.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The key is in doubt: the piece is taken to be in "
            + piece.key()
            + " ("
            + Numbers.wholePercent(
                piece.tonality().orElseThrow().keys().getOrDefault(piece.key(), 0.0))
            + "), but could be in "
            + rivals.stream()
                .map(key -> key.getKey() + " (" + Numbers.wholePercent(key.getValue()) + ")")
                .collect(Collectors.joining(" or "))
            + ".");
  }
}
