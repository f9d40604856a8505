package org.harmolog;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Transcription;
import org.jspecify.annotations.Nullable;

/**
 * The chords that were found in a recording or a score, and the means to question them. Indexes
 * count the piece's chords from 0.
 */
public final class Transcript {
  private final Transcription found;
  private @Nullable Piece piece;

  Transcript(Transcription found) {
    this.found = found;
  }

  /**
   * {@return the best chords with their bars and keys} The other likely chords are its {@link
   * Piece#uncertainty}.
   */
  public Piece piece() {
    piece = piece == null ? found.uncertainPiece() : piece;
    return piece;
  }

  /**
   * {@return how likely a chord is to be right, if the model says} From sound, this speaks of its
   * triad.
   *
   * @param index the index, counted from 0
   */
  public OptionalDouble confidence(int index) {
    return found.confidence(checked(index));
  }

  /**
   * {@return why a chord beat the runner-up}
   *
   * @param index the index, counted from 0
   */
  public Explanation explain(int index) {
    return compare(index, Optional.empty());
  }

  /**
   * {@return why a chord beat this one}
   *
   * @param index the index, counted from 0
   * @param instead the rival
   */
  public Explanation explain(int index, Chord instead) {
    return compare(index, Optional.of(instead));
  }

  private Explanation compare(int index, Optional<Chord> instead) {
    return HarmologException.guard(() -> new Explanation(found.explain(checked(index), instead)));
  }

  private int checked(int index) {
    return Objects.checkIndex(index, found.piece().size());
  }
}
