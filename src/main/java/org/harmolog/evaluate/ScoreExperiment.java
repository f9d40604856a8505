package org.harmolog.evaluate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harmolog.format.Table;
import org.harmolog.format.TextFile;
import org.harmolog.music.Score;
import org.harmolog.prolog.Expect;
import org.harmolog.prolog.Lists;
import org.harmolog.prolog.Term;
import org.harmolog.recognize.Agreement;
import org.harmolog.recognize.LabelledScores;
import org.harmolog.recognize.ScoreModel;
import org.harmolog.recognize.ScoreTrainer;

/** Trains and tests the models for scores on the splits of Masada and Bunescu (2019). */
final class ScoreExperiment {
  private final Experiment experiment;

  ScoreExperiment(Experiment experiment) {
    this.experiment = experiment;
  }

  List<Report.Section> run() {
    return experiment.all("corpus(_, _, _, _)").stream().map(this::table).toList();
  }

  private Report.Section table(Term corpus) {
    String path = Expect.text(corpus.arg(1));
    Path folder = experiment.data.resolve(path);
    List<Score> scores =
        LabelledScores.read(folder, problem -> experiment.progress.accept(problem.toString()));
    List<Set<Score>> folds = folds(corpus.arg(2), folder, scores);
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "",
                    "events",
                    "precision",
                    "recall",
                    "F",
                    "root events",
                    "root F",
                    "p against the first row",
                    "published events, F")));
    Map<List<Object>, ScoreModel> trained = new HashMap<>();
    List<double[]> perScore = new ArrayList<>();
    for (Term run : Lists.items(corpus.arg(3))) {
      String name = run.is("-", 2) ? Expect.text(run.arg(0)) : "";
      List<Agreement> results = new ArrayList<>();
      for (int fold = 0; fold < folds.size(); fold++) {
        experiment.progress.accept(path + ", " + name + ", fold " + (fold + 1));
        Set<Score> held = folds.get(fold);
        // The extended model is the one with context, and then a share for the grammar.
        ScoreModel model =
            trained.computeIfAbsent(
                List.of(name.replace("context", "extended"), fold),
                key ->
                    train(name, scores.stream().filter(score -> !held.contains(score)).toList()));
        results.addAll(
            scores.parallelStream()
                .filter(held::contains)
                .map((name.equals("context") ? model.withoutGrammar() : model)::test)
                .toList());
      }
      Agreement all = results.stream().reduce(Agreement::plus).orElseThrow();
      perScore.add(results.stream().mapToDouble(one -> one.chords().accuracy()).toArray());
      List<String> row = new ArrayList<>(List.of(name.replace('_', ' ')));
      DoubleStream.of(
              all.chords().accuracy(),
              all.chords().precision(),
              all.chords().recall(),
              all.chords().f(),
              all.roots().accuracy(),
              all.roots().f())
          .mapToObj(Report::percent)
          .forEach(row::add);
      row.add(
          perScore.size() == 1
              ? ""
              : Statistics.pValue(
                  Statistics.pairedT(perScore.get(0), perScore.get(perScore.size() - 1))));
      row.add(Expect.text(run.arg(1)));
      rows.add(row);
      if (perScore.size() == 1) {
        experiment.note(
            path
                + ", "
                + scores.size()
                + " scores, tested on "
                + all.chords().events()
                + " events and "
                + all.chords().written()
                + " segments");
      }
    }
    return new Report.Section(Expect.text(corpus.arg(0)), rows);
  }

  private ScoreModel train(String name, List<Score> scores) {
    return name.equals("harman")
        ? new ScoreModel(name, problem -> {})
        : ScoreTrainer.train(
            scores,
            Stream.of(ScoreTrainer.Kind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(name.replace("context", "extended")))
                .findFirst()
                .orElseThrow(
                    () ->
                        experiment.definition.error(
                            0,
                            "each row is Model-Published, and no model is called '" + name + "'")),
            pass -> {});
  }

  /**
   * {@code folds(File)} names a table of files and folds, and {@code test(Folders)} the folders
   * that are held out.
   */
  private static List<Set<Score>> folds(Term split, Path folder, List<Score> scores) {
    Map<String, String> foldOf = new HashMap<>();
    if (split.is("folds", 1)) {
      Table.read(
              TextFile.read(folder.resolve(Expect.text(split.arg(0))), problem -> {}),
              Set.of("file"))
          .rows()
          .forEach(
              row ->
                  foldOf.put(
                      row.cells().getOrDefault("file", ""), row.cells().getOrDefault("fold", "")));
    } else {
      split.args().stream()
          .flatMap(list -> Lists.items(list).stream())
          .forEach(name -> foldOf.put(Expect.text(name), "test"));
    }
    Map<String, Set<Score>> folds = new TreeMap<>();
    for (Score score : scores) {
      String fold =
          foldOf.get(folder.relativize(Path.of(score.origin().file())).getName(0).toString());
      if (fold != null) {
        folds
            .computeIfAbsent(fold, name -> Collections.newSetFromMap(new IdentityHashMap<>()))
            .add(score);
      }
    }
    return List.copyOf(folds.values());
  }
}
