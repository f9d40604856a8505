package org.harmolog.recognize.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Key;
import org.harmolog.music.Score;
import org.harmolog.music.Style;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.numeral.NumeralModel;
import org.harmolog.recognize.score.Quantiser;
import org.harmolog.recognize.score.ScoreModel;
import org.harmolog.tonal.TonalAnalyser;
import org.jspecify.annotations.Nullable;

/** The model for scores that a name or a file stands for. Any number of threads may use one. */
final class ScoreModels {
  static final List<String> NAMES =
      Stream.concat(Stream.of(NumeralModel.NAME), ScoreModel.NAMES.stream()).toList();

  private final String name;
  private final Consumer<Problem> warnings;
  private @Nullable NumeralModel numerals;
  private @Nullable ScoreModel chords;

  /** A model that was named is loaded at once, and the default ones when a score needs them. */
  ScoreModels(String name, Consumer<Problem> warnings) {
    this.name = name;
    this.warnings = warnings;
    if (name.equals(NumeralModel.NAME)) {
      numerals = NumeralModel.shipped();
    } else if (!isDefault()) {
      numerals =
          Optional.of(name)
              .filter(file -> !NAMES.contains(file) && Files.isRegularFile(Path.of(file)))
              .map(file -> TextFile.read(Path.of(file), problem -> {}))
              .filter(
                  file ->
                      ModelHeader.find(file)
                          .filter(header -> header.kind().equals(NumeralModel.NAME))
                          .isPresent())
              .map(NumeralModel::new)
              .orElse(null);
      chords = numerals == null ? new ScoreModel(name, warnings) : null;
    }
  }

  private boolean isDefault() {
    return name.equals(Transcriber.Settings.DEFAULT.model());
  }

  private synchronized ScoreModel chords() {
    chords = chords == null ? new ScoreModel(name, warnings) : chords;
    return chords;
  }

  /**
   * By default a written score gets numerals unless it is jazz or blues, whose sixths and suspended
   * chords that model does not know. A performance gets them only if both models hear classical
   * music. A file of events lacks the rhythm that they need.
   */
  Transcription transcribe(Score score, Optional<Key> key) {
    if (numerals != null) {
      return numerals.transcribe(Quantiser.apply(score), key);
    }
    if (!isDefault() || !score.accents().isEmpty()) {
      return chords().transcribe(score, key);
    }
    if (!score.writing().bars().isEmpty()) {
      Transcription found = NumeralModel.shipped().transcribe(score, key);
      return style(found) == Style.JAZZ || style(found) == Style.BLUES
          ? chords().transcribe(score, key)
          : found;
    }
    Transcription symbols = chords().transcribe(score, key);
    return Optional.of(symbols)
        .filter(found -> style(found) == Style.CLASSICAL)
        .map(found -> NumeralModel.shipped().transcribe(Quantiser.apply(score), key))
        .filter(found -> style(found) == Style.CLASSICAL)
        .orElse(symbols);
  }

  private static Style style(Transcription found) {
    return TonalAnalyser.SHIPPED.style(found.piece());
  }
}
