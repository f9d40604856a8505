package org.harmolog.recognize;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.harmolog.audio.Recording;
import org.harmolog.format.CorpusLoader;
import org.harmolog.format.InputException;
import org.harmolog.format.Problem;
import org.harmolog.format.ScoreFile;
import org.harmolog.format.TextFile;
import org.harmolog.music.Piece;
import org.jspecify.annotations.Nullable;

/** Turns files of sound, chroma or notes into pieces. Any number of threads may use one. */
public final class Transcriber implements CorpusLoader.Media {
  /**
   * How to transcribe.
   *
   * @param model a model's name or file
   * @param trained a file from {@code train}, whose listener and counts replace the shipped ones
   */
  public record Settings(String model, Optional<Path> trained, Recording.Chroma chroma) {
    public static final Settings DEFAULT = of("default");

    public static Settings of(String model) {
      return new Settings(model, Optional.empty(), Recording.Chroma.NNLS);
    }
  }

  private final Settings settings;
  private final Consumer<Problem> warnings;
  private @Nullable AudioModel audio;
  private @Nullable ScoreModel notes;

  /** A model is loaded when a file first needs it. */
  public Transcriber(Settings settings, Consumer<Problem> warnings) {
    this.settings = settings;
    this.warnings = warnings;
  }

  @Override
  public boolean recognises(Path file) {
    return Recording.recognises(file) || ScoreFile.hasOnlyNotes(file);
  }

  /** Whether a file can be transcribed, as a score can even if it has chord symbols of its own. */
  public boolean accepts(Path file) {
    return Recording.recognises(file) || ScoreFile.hasNotes(file);
  }

  @Override
  public Piece read(Path file, Consumer<Problem> problems) {
    return transcribe(file, Given.nothing(), problems).uncertainPiece();
  }

  /**
   * Loads the model that a file needs, so that a fault in the model is not taken for one in the
   * file.
   */
  public void prepare(Path file) {
    if (ScoreFile.hasNotes(file)) {
      notes();
    } else if (Recording.recognises(file)) {
      audio();
    }
  }

  private synchronized ScoreModel notes() {
    notes = notes == null ? new ScoreModel(settings.model, warnings) : notes;
    return notes;
  }

  private synchronized AudioModel audio() {
    if (audio == null) {
      audio =
          new AudioModel(
              settings.model,
              settings.trained.map(file -> TextFile.read(file, warnings)),
              warnings);
    }
    return audio;
  }

  public Transcription transcribe(Path file, Given given, Consumer<Problem> problems) {
    if (ScoreFile.hasNotes(file)) {
      if (given.chords().isPresent()
          || !given.marks().beats().isEmpty()
          || !given.marks().sections().isEmpty()
          || given.marks().homeKey().isPresent()) {
        throw new InputException(
            file.toString(),
            0,
            "given beats, keys, sections and chords are for recordings, and this is a score");
      }
      return notes().transcribe(ScoreFile.read(file, problems), given.key());
    }
    if (!Recording.recognises(file)) {
      throw new InputException(
          file.toString(),
          0,
          Files.exists(file)
              ? "this is not sound, NNLS chroma or a score"
              : "no such file or folder");
    }
    return transcribe(Recording.read(file, settings.chroma, problems), given);
  }

  public Transcription transcribe(Recording recording, Given given) {
    return audio().transcribe(recording, given);
  }
}
