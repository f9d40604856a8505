package org.harmolog.lab.train;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.harmolog.corpus.Inputs;
import org.harmolog.format.analysis.Treebank;
import org.harmolog.grammar.Grammar;
import org.harmolog.io.Problem;
import org.harmolog.lab.train.audio.AnnotatedRecording;
import org.harmolog.lab.train.audio.AudioTrainer;
import org.harmolog.lab.train.audio.ScoreSynthesiser;
import org.harmolog.lab.train.grammar.WeightTrainer;
import org.harmolog.lab.train.keys.ExerciseGrammar;
import org.harmolog.lab.train.keys.TonalTrainer;
import org.harmolog.lab.train.melody.MelodyTrainer;
import org.harmolog.lab.train.scores.AnalysedScore;
import org.harmolog.lab.train.scores.LabelledScores;
import org.harmolog.lab.train.scores.NumeralTrainer;
import org.harmolog.lab.train.scores.ScoreTrainer;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.music.Style;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.sequence.SequenceCounts;
import org.harmolog.tonal.TonalFile;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.Sources;

/**
 * Fits the recognisers, the grammars, the tonal analysis and the sequence model. Each method
 * returns the text of a model's file.
 */
public final class Training {
  private final Workspace workspace;

  public Training(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * The weights of the tonal analysis, from the pieces that state their keys and from any grammar
   * of exercises.
   */
  public String keys(
      Corpus pieces, Optional<Path> exercises, long seed, Consumer<String> progress) {
    if (exercises.isEmpty()) {
      return TonalFile.write(TonalTrainer.train(pieces, seed, progress));
    }
    List<Piece> all = new ArrayList<>(pieces.pieces());
    all.addAll(ExerciseGrammar.draw(workspace.text(exercises.get()), seed));
    Corpus both = new Corpus(pieces.name() + ", " + exercises.get(), all);
    return TonalFile.write(TonalTrainer.train(both, seed, progress));
  }

  /**
   * Weights for the grammar that is forced, or else for jazz, from the corpus and from any file of
   * expert trees.
   */
  public String grammar(Optional<Path> treebank, Consumer<String> progress) {
    List<Treebank.Tree> trees = treebank.map(workspace::text).map(Treebank::read).orElse(List.of());
    return WeightTrainer.train(
            workspace.base(),
            workspace.analysis().analyser().forcedGrammar().orElseGet(() -> Grammar.preset("jazz")),
            workspace.corpus().pieces(),
            trees,
            progress)
        .program();
  }

  /** What follows what in the corpus, for the style that most of its pieces have. */
  public String sequence() {
    Map<Style, Long> styles =
        workspace.corpus().pieces().stream()
            .collect(groupingBy(TonalTrainer::styleOf, TreeMap::new, Collectors.counting()));
    return SequenceCounts.of(
            workspace.corpus(),
            Collections.max(styles.entrySet(), Map.Entry.comparingByValue()).getKey())
        .program();
  }

  /** A model for Roman numerals, from the scores that have an analysis beside them. */
  public String numerals(Sources sources, long seed, Consumer<String> progress) {
    return NumeralTrainer.train(
        readAll(sources.paths(), sources, AnalysedScore::readAll), seed, progress);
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
        for (Path listed :
            inputs.listed(
                workspace.projects().asFiles(path, inputs),
                Transcriber::accepts,
                workspace::warn)) {
          all.addAll(reader.apply(listed, workspace::warn));
        }
      }
    }
    return all;
  }

  /**
   * A user's rules, with the weights that suit the corpus. {@code towards} is the class of learned
   * ones.
   */
  public String rules(Path file, Optional<String> towards, Consumer<String> progress) {
    return RuleTrainer.train(workspace, workspace.text(file), towards, progress);
  }

  /** The model that chooses chords for a melody, from pieces that have both. */
  public String melody(Corpus pieces, long seed, Consumer<String> progress) {
    return MelodyTrainer.train(pieces, seed, progress).program();
  }
}
