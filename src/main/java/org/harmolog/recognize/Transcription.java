package org.harmolog.recognize;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.harmolog.audio.Recording;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.music.Uncertainty;

/**
 * The chords, bars and keys that were found in a recording or a score, and the means to question
 * them.
 */
public final class Transcription {
  private final Piece piece;
  private final Optional<Recording> recording;
  private final List<Double> confidences;
  private final Supplier<Optional<Uncertainty>> posteriors;
  private final BiFunction<Integer, Optional<Chord>, Comparison> comparer;

  public Transcription(
      Piece piece,
      Optional<Recording> recording,
      List<Double> confidences,
      Supplier<Optional<Uncertainty>> posteriors,
      BiFunction<Integer, Optional<Chord>, Comparison> comparer) {
    this.piece = piece;
    this.recording = recording;
    this.confidences = confidences;
    this.posteriors = posteriors;
    this.comparer = comparer;
  }

  /** The best sequence. */
  public Piece piece() {
    return piece;
  }

  /**
   * The probability of the chord at an index, if the model gives one. From sound, it is that of its
   * triad.
   */
  public OptionalDouble confidence(int index) {
    return confidences.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(confidences.get(index));
  }

  /** The best sequence, with the other likely chords and keys as its uncertainty. */
  public Piece uncertainPiece() {
    return piece.withUncertainty(posteriors.get().orElse(null));
  }

  /** Why the chord at an index was chosen over a rival, or else over the runner-up. */
  public Comparison explain(int index, Optional<Chord> rival) {
    return comparer.apply(index, rival);
  }

  /** The recording, if the source was sound or chroma. */
  public Optional<Recording> recording() {
    return recording;
  }

  /** The chords and confidences alone, which take little memory and can no longer be explained. */
  public Transcription summary() {
    return new Transcription(
        piece, Optional.empty(), confidences, Optional::empty, Transcription::forgotten);
  }

  private static Comparison forgotten(int index, Optional<Chord> rival) {
    throw new IllegalStateException(
        "a summary cannot explain chord " + index + " against " + rival);
  }
}
