package org.harmolog.steering;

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
}
