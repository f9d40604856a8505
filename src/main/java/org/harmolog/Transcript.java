package org.harmolog;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Alternative;
import org.harmolog.recognize.NumeralEvidence;
import org.harmolog.recognize.Transcription;
import org.harmolog.workspace.AnalysisService;
import org.harmolog.workspace.TranscriptionService;
import org.harmolog.workspace.argument.TranscriptFormat;
import org.jspecify.annotations.Nullable;

/**
 * The chords that were found in a recording or a score, and the means to question them. Indexes
 * count the piece's chords from 0.
 */
public final class Transcript {
  private final Transcription found;
  private @Nullable Piece piece;

  private final BiFunction<Transcription, TranscriptFormat, String> writer;

  private final AnalysisService analysis;

  Transcript(
      Transcription found,
      BiFunction<Transcription, TranscriptFormat, String> writer,
      AnalysisService analysis) {
    this.analysis = analysis;
    this.writer = writer;
    this.found = found;
  }

  /**
   * {@return the best chords with their bars and keys} The other likely chords are its {@link
   * Piece#uncertainty}, and that of a score has its notes.
   */
  public Piece piece() {
    piece = piece == null ? found.withItsScore() : piece;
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

  /**
   * {@return why a chord and its key beat a rival}
   *
   * @param index the index, counted from 0
   * @param instead a chord symbol, a numeral such as {@code V7/V}, or for a score a key such as
   *     {@code G major}
   */
  public Explanation explainAgainst(int index, String instead) {
    return HarmologException.guard(
        () ->
            new Explanation(
                TranscriptionService.Explained.of(found, checked(index), Optional.of(instead)),
                analysis));
  }

  private Explanation compare(int index, Optional<Chord> instead) {
    return HarmologException.guard(
        () ->
            new Explanation(
                TranscriptionService.Explained.of(found, checked(index), Alternative.of(instead)),
                analysis));
  }

  /**
   * {@return the Roman numeral of each chord of a score in its local key, as RomanText writes it} A
   * recording has none.
   */
  public List<String> numerals() {
    return List.copyOf(found.numerals());
  }

  /**
   * {@return the analysis of a score with one place fixed, and the rest inferred again}
   *
   * @param index the index, counted from 0
   * @param correction a numeral, a chord symbol, a key, or both as in {@code G: V7}
   */
  public Transcript corrected(int index, String correction) {
    NumeralEvidence evidence =
        found
            .numeralEvidence()
            .orElseThrow(
                () -> new IllegalStateException("only the model 'numerals' takes corrections"));
    return HarmologException.guard(
        () ->
            new Transcript(
                evidence
                    .corrected(
                        checked(index),
                        Alternative.parse(correction, found.piece().localKey(index)))
                    .under(found.rules()),
                writer,
                analysis));
  }

  /**
   * {@return the text of a file}
   *
   * @param format as {@code transcribe --to} names it, such as {@code romantext}, {@code dcml} or
   *     {@code score}
   */
  public String text(String format) {
    return HarmologException.guard(
        () -> writer.apply(found, TranscriptFormat.valueOf(format.toUpperCase(Locale.ROOT))));
  }

  private int checked(int index) {
    return Objects.checkIndex(index, found.piece().size());
  }
}
