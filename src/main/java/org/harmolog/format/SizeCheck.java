package org.harmolog.format;

import org.harmolog.io.InputException;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;

/**
 * Refuses a piece whose bars or beats no music has, whatever its format, since later work walks
 * through them.
 */
public final class SizeCheck {
  private static final int MOST_BEATS_IN_A_BAR = 10_000;

  private SizeCheck() {}

  public static Piece checked(Piece piece) {
    double bars = 0;
    for (int i = 0; i < piece.size(); i++) {
      Position position = piece.place(i).position();
      if (position == null) {
        continue;
      }
      bars += position.length() / position.metre().beats();
      if (position.beat() < 1
          || position.beat() > MOST_BEATS_IN_A_BAR
          || position.metre().count() > MOST_BEATS_IN_A_BAR) {
        throw refusal(
            piece,
            i,
            "is in a bar of more than " + MOST_BEATS_IN_A_BAR + " beats, or before its bar");
      }
      if (position.bar() < 0
          || position.bar() > Unfolding.MOST_BARS
          || Math.floor(bars) > Unfolding.MOST_BARS
          || position.length() < 0) {
        throw refusal(piece, i, "lies outside bars 0 to " + Unfolding.MOST_BARS);
      }
    }
    return piece;
  }

  private static InputException refusal(Piece piece, int index, String cause) {
    return new InputException(
        piece.origin().file(),
        piece.origin().line(),
        "chord " + (index + 1) + ", " + piece.chord(index) + ", " + cause);
  }
}
