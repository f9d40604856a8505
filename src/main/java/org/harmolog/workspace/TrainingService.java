package org.harmolog.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.harmolog.corpus.Inputs;
import org.harmolog.format.analysis.Treebank;
import org.harmolog.grammar.WeightTrainer;
import org.harmolog.io.Problem;
import org.harmolog.key.KeyTrainer;
import org.harmolog.music.Score;
import org.harmolog.recognize.audio.AnnotatedRecording;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.recognize.score.LabelledScores;
import org.harmolog.recognize.score.ScoreTrainer;
import org.harmolog.recognize.train.AudioTrainer;
import org.harmolog.recognize.train.ScoreSynthesiser;
import org.harmolog.workspace.request.Sources;

/**
 * Fits the recognisers, the grammar and the key finder. Each method returns the text of a model's
 * file.
 */
public final class TrainingService {
  private final Workspace workspace;

  TrainingService(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The key finder's weights, from the pieces of the corpus that state their keys. */
  public String keys() {
    return KeyTrainer.train(workspace.base().prolog(), workspace.corpus());
  }

  /** Weights for the grammar in use, from the corpus and from any file of expert trees. */
  public String grammar(Optional<Path> treebank, Consumer<String> progress) {
    List<Treebank.Tree> trees = treebank.map(workspace::text).map(Treebank::read).orElse(List.of());
    return WeightTrainer.train(
            workspace.base(),
            workspace.analysis().analyser().grammar(),
            workspace.corpus().pieces(),
            trees,
            progress)
        .program();
  }

  /** A model for scores, from scores with chords. */
  public String scores(Sources sources, ScoreTrainer.Kind kind, Consumer<String> progress) {
    List<Score> scores = readAll(sources.paths(), sources, LabelledScores::read);
    return ScoreTrainer.train(scores, kind, progress)
        .program("Trained by Harmolog on " + scores.size() + " scores.");
  }

  /**
   * The default model for recordings, from annotated ones.
   *
   * @param scores scores with chords, which are synthesised and learned from too
   * @param formulas a network to start from, if not that of the default model
   */
  public String audio(
      Sources sources,
      List<Path> scores,
      Optional<Path> formulas,
      long seed,
      Consumer<String> progress) {
    List<AnnotatedRecording> recordings =
        new ArrayList<>(readAll(sources.paths(), sources, AnnotatedRecording::read));
    for (Path path : scores) {
      recordings.addAll(
          ScoreSynthesiser.play(readAll(List.of(path), sources, LabelledScores::read), seed));
    }
    return AudioTrainer.train(recordings, formulas.map(workspace::text), seed, progress);
  }

  /** Reads what each file, folder, archive or manifest holds. */
  private <T> List<T> readAll(
      List<Path> paths, Sources sources, BiFunction<Path, Consumer<Problem>, List<T>> reader) {
    List<T> all = new ArrayList<>();
    try (Inputs inputs = new Inputs(sources.standardInput())) {
      for (Path path : paths) {
        for (Path listed : inputs.listed(path, Transcriber::accepts, workspace::warn)) {
          all.addAll(reader.apply(listed, workspace::warn));
        }
      }
    }
    return all;
  }
}
