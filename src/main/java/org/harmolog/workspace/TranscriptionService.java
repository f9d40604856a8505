package org.harmolog.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.audio.Recording;
import org.harmolog.format.timed.Marks;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.model.AudioModel;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.recognize.score.ScoreModel;
import org.harmolog.workspace.request.ChordPlace;
import org.harmolog.workspace.request.GivenFiles;
import org.harmolog.workspace.request.Sources;
import org.jspecify.annotations.Nullable;

/** Finds the chords of recordings and scores, and gives the reasons for them. */
public final class TranscriptionService {
  /**
   * How to transcribe, and what is known beforehand.
   *
   * @param key the home key
   */
  public record Job(Transcriber.Settings settings, GivenFiles given, Optional<Key> key) {}

  /** The chord at an index of a transcription, weighed against a rival. */
  public record Explained(Transcription transcription, int index, Comparison comparison) {
    public static Explained of(Transcription transcription, int index, Optional<Chord> rival) {
      return new Explained(transcription, index, transcription.explain(index, rival));
    }
  }

  /** The models that ship, for recordings and then for scores. */
  public static List<String> modelNames() {
    return Stream.concat(AudioModel.NAMES.stream(), ScoreModel.NAMES.stream()).toList();
  }

  private final Workspace workspace;
  private @Nullable Transcriber transcriber;

  TranscriptionService(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * Chooses the model, by its name or its file, for whatever is read or transcribed from now on.
   */
  public void useRecognizer(String model) {
    transcriber = new Transcriber(Transcriber.Settings.of(model), workspace::warn);
  }

  Transcriber transcriber() {
    if (transcriber == null) {
      transcriber = new Transcriber(Transcriber.Settings.DEFAULT, workspace::warn);
    }
    return transcriber;
  }

  /** Whether a file is a recording or a score, whose chords must be found. */
  public boolean isNeededFor(Path file) {
    return transcriber().recognises(file);
  }

  /**
   * Finds the chords of a recording, of its chroma, or of a score, in a home key if that is known.
   */
  public Transcription transcribe(Path file, Optional<Key> key) {
    return transcriber()
        .transcribe(
            file, new GivenAnnotations(new Marks(), key, Optional.empty()), workspace::warn);
  }

  /** Transcribes a file, and weighs its chord at a place against a rival or else the runner-up. */
  public Explained explain(Path file, Job job, ChordPlace place, Optional<Chord> rival) {
    Transcription found =
        new Transcriber(job.settings, workspace::warn)
            .transcribe(file, job.given.read(job.key, workspace::warn), workspace::warn);
    return Explained.of(
        found, place.in(found.piece(), found.recording().isPresent(), chord -> true), rival);
  }

  /** Lists the recordings and scores of some sources, ready to be transcribed. */
  public TranscriptionBatch batch(Sources sources, Job job) {
    return new TranscriptionBatch(workspace, sources, job);
  }

  /**
   * Transcribes an uploaded recording with the default model, so that its chords can be corrected.
   */
  public CorrectedTranscription correctable(Path file, Consumer<Problem> problems) {
    if (!Recording.recognises(file)) {
      throw new InputException(
          file.toString(),
          0,
          "this is neither sound nor NNLS chroma; charts and scores go under Analyse");
    }
    return new CorrectedTranscription(
        Recording.read(file, Recording.Chroma.NNLS, problems), List.of());
  }
}
