package org.harmolog.result;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import org.harmolog.analysis.Certainty;
import org.harmolog.io.Numbers;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;

/** A piece's home key in words. */
final class KeyText {

  private KeyText() {}

  /** Such as {@code A minor (estimated, 55%; or C major, 41%)}. */
  static String of(Piece piece) {
    if (piece.homeKey().origin() == HomeKey.Origin.GIVEN) {
      return piece.key().toString();
    }
    Map<Key, Double> keys = piece.tonality().orElseThrow().keys();
    String rivals =
        Certainty.rivalKeys(piece).stream()
            .map(key -> "; or " + key.getKey() + ", " + Numbers.wholePercent(key.getValue()))
            .collect(joining());
    return piece.key()
        + " (estimated"
        + (rivals.isEmpty()
            ? ""
            : ", " + Numbers.wholePercent(keys.getOrDefault(piece.key(), 0.0)) + rivals)
        + ")";
  }
}
