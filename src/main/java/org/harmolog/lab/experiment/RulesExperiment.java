package org.harmolog.lab.experiment;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmolog.io.Numbers;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.lab.experiment.tonal.Retyping;
import org.harmolog.lab.train.Overlap;
import org.harmolog.learn.Settings;
import org.harmolog.learn.classify.Classifier;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.GoalTester;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.validate.CrossValidation;
import org.harmolog.learn.validate.Folds;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;
import org.harmolog.tonal.TonalAnalyser;

/**
 * How well short lists of readable rules do: on the tasks' folds, on excerpts, and on other
 * sources.
 */
final class RulesExperiment {
  private final Experiment experiment;
  private final KnowledgeBase base;
  private final Map<String, Corpus> tasks = new LinkedHashMap<>();

  RulesExperiment(Experiment experiment) {
    this.experiment = experiment;
    this.base = experiment.base;
  }

  List<ExperimentReport.Section> run() {
    List<Term> runs = experiment.all("run(_, _, _, _, _)");
    runs.forEach(run -> task(run.arg(1)));
    experiment.all("apart(_, _, _)").forEach(apart -> task(apart.arg(2)));
    List<Piece> tested =
        tasks.values().stream().flatMap(corpus -> corpus.pieces().stream()).toList();
    TonalAnalyser unseen = experiment.keysWithout(tested);
    base.useTonal(unseen);
    List<List<String>> rows =
        ExperimentReport.headed("task", "rules or tests", "accuracy", "calibration error");
    runs.forEach(run -> rows.add(row(run)));
    experiment.all("baseline(_, _, _, _, _)").forEach(baseline -> rows.add(baseline(baseline)));
    List<ExperimentReport.Section> sections =
        new ArrayList<>(
            List.of(
                new ExperimentReport.Section(
                    "Accuracy in percent on the tasks' folds, with 95% Wilson intervals and the largest model of a fold",
                    rows)));
    experiment
        .all("transfer(_, _, _)")
        .forEach(transfer -> sections.add(transfer(transfer, unseen)));
    experiment.all("apart(_, _, _)").forEach(apart -> sections.add(apart(apart, unseen)));
    return sections;
  }

  private Corpus task(Term name) {
    return tasks.computeIfAbsent(Expect.text(name), experiment::task);
  }

  private List<String> row(Term run) {
    experiment.progress.accept(Expect.text(run.arg(0)) + ": " + run.arg(3));
    Corpus written = task(run.arg(1));
    List<Piece> all = new ArrayList<>(written.pieces());
    boolean excerpts = run.arg(4).is("excerpt", 1);
    if (excerpts) {
      Random random = new Random(experiment.seed);
      written
          .pieces()
          .forEach(piece -> all.add(anyStretch(piece, Expect.count(run.arg(4).arg(0)), random)));
    }
    base.use(new Corpus(written.name(), all));
    TrainingSet set =
        ClassificationExperiment.examples(experiment, written, run.arg(2), new Atom("all"));
    Settings settings =
        run.arg(3).is("weighted", 1)
            ? Settings.WEIGHTED.withMostRules(Expect.count(run.arg(3).arg(0)))
            : Settings.TREE;
    List<Integer> sizes = new ArrayList<>();
    CrossValidation result =
        CrossValidation.run(
            set,
            Folds.of(set, written, experiment.seed),
            training -> {
              Model model =
                  experiment.learn(
                      run.arg(4).is("without_copies", 0)
                          ? withoutCopies(training, written)
                          : training,
                      new Atom("readable"),
                      settings);
              sizes.add(model.tests() + model.rulesByClass().size());
              Classifier classifier = new Classifier(base, model);
              return example ->
                  classifier.probabilities(
                      GoalTester.piece(base, example.piece() + (excerpts ? written.size() : 0)));
            },
            fold -> {});
    return List.of(
        Expect.text(run.arg(0)),
        String.valueOf(Collections.max(sizes)),
        ExperimentReport.accuracy(result),
        String.format(Locale.ROOT, "%.3f", result.calibrationError()));
  }

  /**
   * The examples that copy none of the corpus's other pieces, as one rhythm-changes tune does
   * another.
   */
  private static TrainingSet withoutCopies(TrainingSet training, Corpus corpus) {
    Set<Integer> taught = IntStream.of(training.pieces()).boxed().collect(toSet());
    Overlap tested =
        new Overlap(
            IntStream.range(0, corpus.size())
                .filter(piece -> !taught.contains(piece))
                .mapToObj(corpus::piece)
                .toList());
    return training.where(
        example ->
            tested.copiedBy(corpus.piece(training.examples().get(example).piece())).isEmpty());
  }

  /** One of Weka's learners on the same folds and in the same keys. */
  private List<String> baseline(Term baseline) {
    experiment.progress.accept(Expect.text(baseline.arg(0)));
    Corpus corpus = task(baseline.arg(1));
    base.use(corpus);
    TrainingSet set =
        ClassificationExperiment.examples(experiment, corpus, baseline.arg(2), new Atom("all"));
    CrossValidation result =
        CrossValidation.run(
            set,
            Folds.of(set, corpus, experiment.seed),
            CrossValidation.weka(
                base, experiment.bias(baseline.arg(4)), Expect.text(baseline.arg(3))),
            fold -> {});
    return List.of(Expect.text(baseline.arg(0)), "", ExperimentReport.accuracy(result), "");
  }

  private static Piece anyStretch(Piece piece, int length, Random random) {
    List<Chord> chords = Retyping.changes(piece, true);
    int from = random.nextInt(Math.max(1, chords.size() - length + 1));
    return Retyping.bare(piece, chords.subList(from, Math.min(chords.size(), from + length)));
  }

  private ExperimentReport.Section transfer(Term transfer, TonalAnalyser unseenByTasks) {
    Corpus first = task(transfer.arg(0));
    Corpus whole = task(transfer.arg(1));
    Corpus second = new Corpus(whole.name(), new Overlap(first.pieces()).unseen(whole.pieces()));
    int cut = Expect.count(transfer.arg(2));
    List<List<String>> rows =
        ExperimentReport.headed(
            "learned from",
            "bias",
            "whole",
            "first " + cut,
            "whole, no basses",
            "first " + cut + ", no basses");
    for (int side = 0; side < 2; side++) {
      Corpus training = side == 0 ? first : second;
      Corpus test = side == 0 ? second : first;
      base.useTonal(side == 0 ? experiment.keysWithout(test.pieces()) : unseenByTasks);
      rows.addAll(transferRows(Expect.text(transfer.arg(side)), training, test, cut));
    }
    return new ExperimentReport.Section(
        "Mean recall in percent on other sources, with that of each class in alphabetical order",
        rows);
  }

  /** Tests on pieces that neither the rules nor the tonal analysis have seen. */
  private ExperimentReport.Section apart(Term apart, TonalAnalyser unseen) {
    Corpus training = task(apart.arg(0));
    Corpus test = task(apart.arg(2));
    List<Piece> all = new ArrayList<>(training.pieces());
    all.addAll(test.pieces());
    for (boolean withBasses : List.of(true, false)) {
      test.pieces()
          .forEach(piece -> all.add(Retyping.bare(piece, Retyping.changes(piece, withBasses))));
    }
    base.useTonal(unseen);
    base.use(new Corpus(training.name(), all));
    TrainingSet set =
        ClassificationExperiment.examples(experiment, training, new Atom("genre"), new Atom("all"));
    Classifier classifier =
        new Classifier(base, experiment.learn(set, apart.arg(1), Settings.WEIGHTED));
    List<String> row =
        new ArrayList<>(IntStream.range(0, 3).mapToObj(apart::arg).map(Expect::text).toList());
    for (int from = training.size(); from < all.size(); from += test.size()) {
      row.add(recalls(classifier, from, from + test.size()));
    }
    List<List<String>> rows =
        ExperimentReport.headed(
            "learned from", "bias", "tested on", "as written", "no key", "no key, no basses");
    rows.add(row);
    return new ExperimentReport.Section(
        "Mean recall in percent on a source that is kept apart", rows);
  }

  private List<List<String>> transferRows(String name, Corpus training, Corpus test, int cut) {
    List<Piece> all = new ArrayList<>(training.pieces());
    for (boolean withBasses : List.of(true, false)) {
      for (int most : List.of(Integer.MAX_VALUE, cut)) {
        test.pieces()
            .forEach(
                piece ->
                    all.add(
                        Retyping.bare(
                            piece,
                            Retyping.changes(piece, withBasses).stream().limit(most).toList())));
      }
    }
    base.use(new Corpus(training.name(), all));
    TrainingSet set =
        ClassificationExperiment.examples(experiment, training, new Atom("genre"), new Atom("all"));
    List<List<String>> rows = new ArrayList<>();
    for (String bias : List.of("readable", "rich")) {
      experiment.progress.accept(name + ": " + bias);
      Classifier classifier =
          new Classifier(base, experiment.learn(set, new Atom(bias), Settings.WEIGHTED));
      List<String> row = new ArrayList<>(List.of(name, bias));
      for (int from = training.size(); from < all.size(); from += test.size()) {
        row.add(recalls(classifier, from, from + test.size()));
      }
      rows.add(row);
    }
    return rows;
  }

  private String recalls(Classifier classifier, int from, int to) {
    Map<String, DoubleSummaryStatistics> byClass = new TreeMap<>();
    for (int piece = from; piece < to; piece++) {
      String truth = base.corpus().piece(piece).label("genre").orElseThrow();
      byClass
          .computeIfAbsent(truth, fresh -> new DoubleSummaryStatistics())
          .accept(classifier.label(GoalTester.piece(base, piece)).equals(truth) ? 1 : 0);
    }
    List<Double> recalls =
        byClass.values().stream().map(DoubleSummaryStatistics::getAverage).toList();
    String mean =
        Numbers.points(recalls.stream().mapToDouble(recall -> recall).average().orElse(0));
    return recalls.size() == 1
        ? mean
        : mean
            + recalls.stream()
                .map(recall -> String.valueOf(Math.round(100 * recall)))
                .collect(joining(", ", " (", ")"));
  }
}
