package org.harmolog.recognize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.harmolog.analysis.PieceNumerals;
import org.harmolog.audio.Recording;
import org.harmolog.format.Voices;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.music.Style;
import org.harmolog.music.Uncertainty;
import org.harmolog.steering.UserRules;
import org.jspecify.annotations.Nullable;

/**
 * The chords, bars and keys that were found in a recording or a score, and the means to question
 * them.
 */
public final class Transcription {
  /** The name of a chord depends on no more than so many from it on. */
  private static final int LOOK_AHEAD = 16;

  private final Piece piece;
  private final Optional<Recording> recording;
  private final List<Double> confidences;
  private final Supplier<Optional<Uncertainty>> posteriors;
  private final BiFunction<Integer, Optional<Chord>, Comparison> comparer;

  private Optional<TranscribedScore> score = Optional.empty();
  private Optional<Style> numeralStyle = Optional.empty();
  private Optional<Supplier<Score>> notes = Optional.empty();
  private Optional<Supplier<SlotScores>> scores = Optional.empty();
  private UserRules rules = UserRules.NONE;
  private @Nullable List<String> numerals;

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

  /** The same, known to come from a score, whose chords are named as is usual in a style. */
  public Transcription from(TranscribedScore source, Style style) {
    Transcription copy = copy(comparer);
    copy.score = Optional.of(source);
    copy.numeralStyle = Optional.of(style);
    return copy;
  }

  /** The same, with the notes that its {@link #uncertainPiece} is to have. */
  public Transcription withNotes(Supplier<Score> kept) {
    Transcription copy = copy(comparer);
    copy.notes = Optional.of(kept);
    return copy;
  }

  /** The same, with the scores by which its chords can be chosen again. */
  public Transcription withScores(Supplier<SlotScores> own) {
    Transcription copy = copy(comparer);
    copy.scores = Optional.of(own);
    return copy;
  }

  private Transcription copy(BiFunction<Integer, Optional<Chord>, Comparison> reasons) {
    Transcription copy = new Transcription(piece, recording, confidences, posteriors, reasons);
    copy.score = score;
    copy.numeralStyle = numeralStyle;
    copy.notes = notes;
    copy.scores = scores;
    copy.rules = rules;
    return copy;
  }

  /**
   * The best chords under a user's rules, in the same keys. Like the rules, it serves one thread.
   *
   * @throws InputException if no chords obey the hard rules; it says which of them conflict
   */
  public Transcription under(UserRules own) {
    if (own.isEmpty()) {
      return this;
    }
    Transcription steered = SteeredReading.of(this, own);
    steered.notes = notes;
    return steered;
  }

  /** The rules under which the chords were chosen. */
  public UserRules rules() {
    return rules;
  }

  Transcription explainedBy(
      UserRules own, BiFunction<Integer, Optional<Chord>, Comparison> reasons) {
    Transcription copy = copy(reasons);
    copy.rules = own;
    return copy;
  }

  Optional<SlotScores> scores() {
    return scores.map(Supplier::get);
  }

  public Optional<TranscribedScore> score() {
    return score;
  }

  public Optional<NumeralEvidence> numeralEvidence() {
    return score.flatMap(TranscribedScore::evidence);
  }

  /**
   * The numeral of each chord of a score in its local key, as RomanText writes it. A recording has
   * none.
   */
  public List<String> numerals() {
    if (numerals == null) {
      numerals = numeralStyle.map(style -> PieceNumerals.of(piece, style)).orElse(List.of());
    }
    return numerals;
  }

  /** The numeral that another chord would have at an index. */
  public Optional<String> numeralInstead(int index, Chord other) {
    int to = Math.min(piece.size(), index + LOOK_AHEAD);
    List<Event> events = new ArrayList<>(piece.events().subList(index, to));
    events.set(0, new Event(other, piece.place(index)));
    Piece changed = new Piece(piece.title(), Map.of(), piece.homeKey(), piece.origin(), events);
    return numeralStyle.map(style -> PieceNumerals.of(changed, style).get(0));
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

  /**
   * The best sequence, with the other likely chords and keys as its uncertainty, and with any
   * notes.
   */
  public Piece uncertainPiece() {
    Piece doubted = piece.withUncertainty(posteriors.get().orElse(null));
    return notes.map(kept -> doubted.withScore(kept.get())).orElse(doubted);
  }

  /** The same with the notes and signs of the score that it was found in, if there is one. */
  public Piece withItsScore() {
    Piece uncertain = uncertainPiece();
    return score
        .map(source -> uncertain.withScore(Voices.separated(source.score())))
        .orElse(uncertain);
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
    Transcription summary =
        new Transcription(
            piece, Optional.empty(), confidences, Optional::empty, Transcription::forgotten);
    summary.numeralStyle = numeralStyle;
    return summary;
  }

  private static Comparison forgotten(int index, Optional<Chord> rival) {
    throw new IllegalStateException(
        "a summary cannot explain chord " + index + " against " + rival);
  }
}
