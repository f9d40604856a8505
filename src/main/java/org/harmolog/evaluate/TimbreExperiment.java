package org.harmolog.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.harmolog.audio.Recording;
import org.harmolog.audio.SoundFile;
import org.harmolog.audio.Timbre;
import org.harmolog.format.Batch;
import org.harmolog.format.Bundled;
import org.harmolog.format.Folders;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.Blend;
import org.harmolog.learn.Classifier;
import org.harmolog.learn.FeatureTable;
import org.harmolog.learn.Model;
import org.harmolog.learn.ModelReader;
import org.harmolog.learn.TrainingSet;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.prolog.Expect;
import org.harmolog.prolog.Lists;
import org.harmolog.prolog.Term;
import org.harmolog.recognize.AudioModel;
import org.harmolog.recognize.Given;

/**
 * Timbre with and without the harmony rules' output, in five times five folds: the paper's table 2.
 */
final class TimbreExperiment {
  private static final int REPEATS = 5;
  private static final int FOLDS = 5;

  private record Clip(String genre, Map<String, Double> timbre, Piece piece) {}

  private final Experiment experiment;

  TimbreExperiment(Experiment experiment) {
    this.experiment = experiment;
  }

  List<Report.Section> run() {
    Term source =
        experiment.all("clips(_, _, _)").stream()
            .findFirst()
            .orElseThrow(
                () ->
                    experiment.definition.error(
                        0, "there is no clips(Folder, Genres, Seconds) fact"));
    List<Clip> clips =
        read(Expect.text(source.arg(0)), Lists.items(source.arg(1)), Expect.number(source.arg(2)));
    KnowledgeBase base = experiment.base;
    base.use(
        new Corpus(
            "clips",
            clips.stream()
                .map(clip -> clip.piece.withLabels(Map.of("genre", clip.genre)))
                .toList()));
    TrainingSet set = TrainingSet.of(base.corpus(), "genre", problem -> {});
    Classifier rules =
        new Classifier(
            base,
            ModelReader.consult(base.prolog(), Bundled.text(Model.FOR_RECORDINGS), warning -> {}));
    List<Map<String, Double>> harmony = set.examples().stream().map(rules::probabilities).toList();
    IntFunction<Map<Term, Double>> timbre = i -> Blend.features(clips.get(i).timbre, Map.of());
    IntFunction<Map<Term, Double>> both = i -> Blend.features(clips.get(i).timbre, harmony.get(i));
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "",
                    "harmony alone",
                    "timbre",
                    "timbre and harmony",
                    "gain from harmony",
                    "published, without and with")));
    for (Term learner : experiment.all("learner(_, _, _)")) {
      experiment.progress.accept(Expect.text(learner.arg(0)));
      double[] without = accuracies(set, learner.arg(1), timbre);
      double[] with = accuracies(set, learner.arg(1), both);
      rows.add(
          List.of(
              Expect.text(learner.arg(0)),
              mean(accuracies(set, learner.arg(1), i -> Blend.features(Map.of(), harmony.get(i)))),
              mean(without),
              mean(with),
              gain(with, without),
              Expect.text(learner.arg(2))));
    }
    return List.of(new Report.Section("Mean accuracy in percent over 5 times 5 folds", rows));
  }

  private List<Clip> read(String path, List<Term> genres, double seconds) {
    AudioModel model = new AudioModel("default", Optional.empty(), problem -> {});
    List<Clip> clips = new ArrayList<>();
    for (Term genre : genres) {
      Batch.run(
          Folders.filesUnder(experiment.data.resolve(path).resolve(Expect.text(genre))).stream()
              .filter(SoundFile::recognises)
              .toList(),
          (file, warnings) -> {
            float[] samples = Timbre.samples(file, Recording.rate(), seconds, warnings);
            Recording recording = Recording.of(file.toString(), Recording.titleOf(file), samples);
            return new Clip(
                Expect.text(genre),
                Timbre.of(Timbre.samples(file, Timbre.RATE, seconds, warnings)),
                model.transcribe(recording, Given.nothing()).uncertainPiece());
          },
          problem -> experiment.progress.accept(problem.toString()),
          (file, clip) -> clips.add(clip.get()));
    }
    experiment.note(path + ", " + clips.size() + " clips");
    return clips;
  }

  /** The accuracy on each fold of each repeat. */
  private double[] accuracies(
      TrainingSet set, Term learner, IntFunction<Map<Term, Double>> features) {
    return IntStream.range(0, REPEATS * FOLDS)
        .parallel()
        .mapToDouble(
            run -> {
              Folds folds = Folds.stratified(set, FOLDS, experiment.seed + run / FOLDS);
              List<TrainingSet.Example> training =
                  set.where(i -> folds.foldOf(i) != run % FOLDS).examples();
              FeatureTable table =
                  new FeatureTable(
                      training.stream().map(one -> features.apply(one.piece())).toList(),
                      training.stream().map(TrainingSet.Example::label).toList());
              Function<Map<Term, Double>, String> model =
                  learner.is("weka", 1)
                      ? table.train(Expect.text(learner.arg(0)))
                      : labelling(table.blend());
              return set.where(i -> folds.foldOf(i) == run % FOLDS).examples().stream()
                  .mapToDouble(
                      one -> model.apply(features.apply(one.piece())).equals(one.label()) ? 1 : 0)
                  .average()
                  .orElseThrow();
            })
        .toArray();
  }

  private static Function<Map<Term, Double>, String> labelling(Blend blend) {
    return row -> blend.probabilities(row).keySet().iterator().next();
  }

  private static String mean(double[] accuracies) {
    return Report.percent(StatUtils.mean(accuracies));
  }

  /**
   * The corrected resampled t-test of Nadeau and Bengio (2003), which allows for the folds'
   * overlap.
   */
  private static String gain(double[] with, double[] without) {
    double[] gains =
        IntStream.range(0, with.length).mapToDouble(i -> with[i] - without[i]).toArray();
    double mean = StatUtils.mean(gains);
    double error =
        Math.max(
            1e-12, Math.sqrt(StatUtils.variance(gains) * (1.0 / gains.length + 1.0 / (FOLDS - 1))));
    TDistribution t = new TDistribution(null, gains.length - 1);
    return Report.difference(
        mean,
        t.inverseCumulativeProbability(0.975) * error,
        2 * t.cumulativeProbability(-Math.abs(mean) / error));
  }
}
