package org.harmolog.recognize.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.audio.FrameProbabilities;
import org.harmolog.audio.Recording;
import org.harmolog.audio.SoundFile;
import org.harmolog.audio.evidence.ProbabilityFile;
import org.harmolog.cache.Fingerprint;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.error.Steps;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Voices;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.Reanalysis;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.numeral.NumeralModel;
import org.harmolog.recognize.score.PlayedNotes;
import org.jspecify.annotations.Nullable;

/** Turns files of sound, chroma or notes into pieces. Any number of threads may use one. */
public final class Transcriber implements CorpusLoader.Media {
  /**
   * How to transcribe.
   *
   * @param model a model's name or file
   * @param trained a file from {@code train}, whose neural networks and counts replace the shipped
   *     ones
   * @param frames what a file of probabilities may leave unsaid
   * @param repeats whether the repeats and jumps of a score are followed
   * @param fromNotes whether chords are found from the notes even where a source states them
   */
  public record Settings(
      String model,
      Optional<Path> trained,
      Recording.Chroma chroma,
      boolean repeats,
      boolean fromNotes,
      FrameProbabilities.Layout frames) {
    /** The models that ship, for recordings and then for scores. */
    public static final List<String> NAMES =
        Stream.concat(AudioModel.NAMES.stream(), ScoreModels.NAMES.stream()).toList();

    public static final Settings DEFAULT = of("default");

    public static Settings of(String model) {
      return new Settings(
          model,
          Optional.empty(),
          Recording.Chroma.NNLS,
          false,
          false,
          FrameProbabilities.Layout.UNSTATED);
    }

    public Settings withModel(String other) {
      return new Settings(other, trained, chroma, repeats, fromNotes, frames);
    }

    public Settings withRepeats(boolean followed) {
      return new Settings(model, trained, chroma, followed, fromNotes, frames);
    }

    public Settings withFromNotes(boolean always) {
      return new Settings(model, trained, chroma, repeats, always, frames);
    }

    public Settings withFrames(FrameProbabilities.Layout layout) {
      return new Settings(model, trained, chroma, repeats, fromNotes, layout);
    }

    public Settings withFrontEnd(Optional<Path> networks, Recording.Chroma kind) {
      return new Settings(model, networks, kind, repeats, fromNotes, frames);
    }
  }

  private static final int VOICES_OF_HARMONY = 3;

  private final Settings settings;
  private final Consumer<Problem> warnings;
  private @Nullable AudioModel audio;
  private @Nullable CompletableFuture<Void> loading;
  private @Nullable ScoreModels notes;

  /** A model is loaded when a file first needs it. */
  public Transcriber(Settings settings, Consumer<Problem> warnings) {
    this.settings = settings;
    this.warnings = warnings;
  }

  @Override
  public boolean recognises(Path file) {
    return Recording.recognises(file)
        || ScoreFile.hasOnlyNotes(file)
        || ProbabilityFile.recognises(file);
  }

  /** What tells this model from others: its name, or the content of its file. */
  public String digest() {
    boolean named = Settings.NAMES.contains(settings.model);
    Fingerprint digest =
        new Fingerprint()
            .add(settings.model)
            .add(settings.chroma + " " + settings.repeats + settings.fromNotes + settings.frames);
    settings.trained.ifPresent(digest::add);
    return (named ? digest : digest.add(Path.of(settings.model))).toString();
  }

  /** Whether a file can be transcribed, as a score can even if it has chord symbols of its own. */
  public static boolean accepts(Path file) {
    return Recording.recognises(file) || ScoreFile.hasNotes(file) || ProbabilityFile.accepts(file);
  }

  @Override
  public Piece read(Path file, Consumer<Problem> problems) {
    return transcribe(file, GivenAnnotations.nothing(), problems)
        .uncertainPiece()
        .withLabels(ScoreFile.workOf(file));
  }

  /** A text in several voices with no chord symbols, as ABC may be, is a score. */
  @Override
  public boolean findsChords(Piece piece) {
    return piece.hasNotes()
        && (settings.fromNotes
            || (PieceBuilder.isBareMelody(piece)
                && piece.score().orElseThrow().notes().stream()
                        .map(note -> List.of(note.head().staff(), note.head().voice()))
                        .distinct()
                        .count()
                    >= VOICES_OF_HARMONY));
  }

  @Override
  public List<Piece> revised(List<Piece> pieces) {
    return pieces.stream().noneMatch(this::findsChords)
        ? pieces
        : Steps.inParallel(
            () ->
                pieces.parallelStream()
                    .map(
                        piece ->
                            findsChords(piece)
                                ? Reanalysis.of(
                                    piece, score -> notes().transcribe(score, Optional.empty()))
                                : piece)
                    .toList());
  }

  /**
   * Loads the model that a file needs, so that a fault in the model is not taken for one in the
   * file.
   */
  public void prepare(Path file) {
    boolean shipped = settings.model.equals(Settings.DEFAULT.model) && settings.trained.isEmpty();
    boolean score = ScoreFile.hasNotes(file);
    if (shipped && loading == null && accepts(file)) {
      // A shipped model has no fault to report, so it can load while the file is read.
      loading = CompletableFuture.runAsync(score ? NumeralModel::shipped : this::audio);
    } else if (score) {
      notes();
    } else if (!shipped && accepts(file)) {
      audio();
    }
  }

  private synchronized ScoreModels notes() {
    notes = notes == null ? new ScoreModels(settings.model, warnings) : notes;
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

  public Transcription transcribe(Path file, GivenAnnotations given, Consumer<Problem> problems) {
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
      Steps.note("reading the score");
      Transcription found =
          notes().transcribe(ScoreFile.read(file, settings.repeats, problems), given.key());
      Score heard = found.score().orElseThrow().score();
      Optional<Score> fingered = ScoreFile.fingered(file);
      return found.withNotes(
          () ->
              Voices.separated(
                  fingered
                      .map(played -> PlayedNotes.of(played, heard, found.piece()))
                      .orElse(heard)));
    }
    return transcribe(recording(file, problems), given);
  }

  /** Reads sound, chroma, or the probabilities of another recogniser. */
  public Recording recording(Path file, Consumer<Problem> problems) {
    if (!SoundFile.recognises(file) && ProbabilityFile.accepts(file)) {
      return ProbabilityFile.read(file, settings.frames, problems);
    }
    if (!Recording.recognises(file)) {
      throw InputException.unusable(
          file, "this is not sound, NNLS chroma, chord probabilities or a score");
    }
    return Recording.read(file, settings.chroma, problems);
  }

  public Transcription transcribe(Recording recording, GivenAnnotations given) {
    return audio().transcribe(recording, given);
  }
}
