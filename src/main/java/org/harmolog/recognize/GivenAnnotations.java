package org.harmolog.recognize;

import java.util.Optional;
import org.harmolog.format.timed.Marks;
import org.harmolog.io.InputException;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;

/**
 * What the user knows of a recording. Whatever is missing is estimated.
 *
 * @param chords timed chords that are certain, for some of the time or all of it
 */
public record GivenAnnotations(Marks marks, Optional<Key> key, Optional<Piece> chords) {
  public GivenAnnotations {
    chords
        .filter(known -> known.place(0).time() == null)
        .ifPresent(
            known -> {
              throw new InputException(
                  known.origin().file(),
                  0,
                  "known chords need times in seconds, as in a .lab file");
            });
  }

  public static GivenAnnotations nothing() {
    return new GivenAnnotations(new Marks(), Optional.empty(), Optional.empty());
  }
}
