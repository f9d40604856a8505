package org.harmolog.steering;

import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.jspecify.annotations.Nullable;

/** A weighted rule that is no pattern: it looks at one place, and at the place before. */
public interface PlaceRule {
  /** What its term is called. */
  String name();

  /**
   * What it adds to the log score for a chord at a place, which may hold the chord before it.
   *
   * @param piece gives the place, its key and its notes; its own chords do not count
   * @param before null at the first place
   */
  double at(Piece piece, int index, @Nullable Chord before, Chord chord);

  /** Whether it adds minus infinity where it is broken, and nothing elsewhere. */
  default boolean isHard() {
    return false;
  }

  /** What it adds for the piece's own chord at a place. */
  default double at(Piece piece, int index) {
    return at(piece, index, index == 0 ? null : piece.chord(index - 1), piece.chord(index));
  }

  /** What it adds for all the piece's own chords. */
  default double total(Piece piece) {
    return IntStream.range(0, piece.size()).mapToDouble(index -> at(piece, index)).sum();
  }
}
