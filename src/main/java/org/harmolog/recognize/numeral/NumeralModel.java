package org.harmolog.recognize.numeral;

import java.util.List;
import java.util.Optional;
import org.harmolog.error.Steps;
import org.harmolog.io.Bundled;
import org.harmolog.io.TextFile;
import org.harmolog.music.Key;
import org.harmolog.music.Score;
import org.harmolog.recognize.Moments;
import org.harmolog.recognize.Transcription;
import org.jspecify.annotations.Nullable;

/** Finds the Roman numerals of scores. Any number of threads may use one. */
public final class NumeralModel {
  public static final String NAME = NumeralWeights.KIND;

  private static @Nullable NumeralModel shipped;

  private final NumeralWeights weights;

  /** From a file that {@code train --model numerals} wrote. */
  public NumeralModel(TextFile file) {
    weights = NumeralWeights.read(file);
  }

  public static synchronized NumeralModel shipped() {
    shipped =
        shipped == null ? new NumeralModel(Bundled.text("rules/scores/numerals.pl")) : shipped;
    return shipped;
  }

  /** Any chords that the score states are not looked at. */
  public Transcription transcribe(Score score, Optional<Key> home) {
    Steps.note("choosing the chords");
    Moments moments = Moments.onBeats(score);
    return new NumeralReading(
            new NumeralReading.Heard(
                moments, new ChordSegments(weights.chords(), moments), weights.keys(), home),
            List.of())
        .transcription();
  }
}
