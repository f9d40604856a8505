package org.harmolog.lab.experiment;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.io.Folders;
import org.harmolog.io.InputException;
import org.harmolog.io.Numbers;
import org.harmolog.metric.Evaluation;
import org.harmolog.metric.NumeralScores;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.search.Progression;
import org.harmolog.search.ProgressionSearch;

/** Scores the shipped model for Roman numerals, and another program's output, against analysts. */
final class NumeralExperiment {
  private static final List<String> MEASURES = List.of("root", "chord", "key", "numeral");

  /** One score, as its analyst, Harmolog and perhaps the other program have read it. */
  private record Work(String name, Piece analysed, Piece found, Optional<Piece> rival) {}

  private final Experiment experiment;
  private final Term rival;

  NumeralExperiment(Experiment experiment) {
    this.experiment = experiment;
    this.rival = experiment.required("rival(Name, File)");
  }

  List<ExperimentReport.Section> run() {
    String path = experiment.setting("folder");
    Path folder = experiment.data.resolve(path);
    Transcriber transcriber = new Transcriber(Transcriber.Settings.DEFAULT, experiment.warnings);
    List<Work> works =
        Folders.filesUnder(folder).stream()
            .filter(file -> file.endsWith("score.mxl"))
            .map(score -> work(score, transcriber))
            .toList();
    if (works.isEmpty()) {
      throw new InputException(folder.toString(), 0, "no folder here has a score.mxl");
    }
    experiment.note(path + ", " + works.size() + " scores");
    return List.of(agreement(works), searches(works));
  }

  private Work work(Path score, Transcriber transcriber) {
    String name = String.valueOf(score.toAbsolutePath().resolveSibling("").getFileName());
    experiment.progress.accept(name);
    return new Work(
        name,
        analysis(score.resolveSibling("analysis.txt")),
        transcriber.transcribe(score, GivenAnnotations.nothing(), experiment.warnings).piece(),
        Optional.of(score.resolveSibling(Expect.text(rival.arg(1))))
            .filter(Files::exists)
            .map(NumeralExperiment::analysis));
  }

  private static Piece analysis(Path file) {
    return new CorpusLoader(false, problem -> {}).add(file).corpus().piece(0);
  }

  private ExperimentReport.Section agreement(List<Work> works) {
    List<List<String>> rows =
        ExperimentReport.headed(
            "pieces",
            "how many",
            "by",
            "root",
            "root, quality and inversion",
            "key",
            "all of them");
    String both = "Those that both programs analysed";
    rows.addAll(rows(both, works.stream().filter(work -> work.rival.isPresent()).toList()));
    for (Term group : experiment.all("group(_, _)")) {
      String prefix = Expect.text(group.arg(1));
      rows.addAll(
          rows(
              Expect.text(group.arg(0)),
              works.stream().filter(work -> work.name.startsWith(prefix)).toList()));
    }
    rows.addAll(rows("All", works));
    return new ExperimentReport.Section(
        "Agreement with the analysts, in percent of the time", rows);
  }

  /** The other program has a row only if it has analysed every one of the works. */
  private List<List<String>> rows(String name, List<Work> works) {
    List<List<String>> rows = new ArrayList<>();
    if (!works.isEmpty()) {
      rows.add(row(name, works, "Harmolog", Work::found));
      if (works.stream().allMatch(work -> work.rival.isPresent())) {
        rows.add(row(name, works, Expect.text(rival.arg(0)), work -> work.rival.orElseThrow()));
      }
    }
    return rows;
  }

  private static List<String> row(
      String name, List<Work> works, String program, Function<Work, Piece> estimate) {
    Map<String, Double> totals =
        new Evaluation(
                works.stream()
                    .map(work -> NumeralScores.of(work.name, work.analysed, estimate.apply(work)))
                    .toList())
            .totals();
    List<String> row = new ArrayList<>(List.of(name, String.valueOf(works.size()), program));
    MEASURES.forEach(measure -> row.add(Numbers.points(totals.getOrDefault(measure, 0.0))));
    return row;
  }

  private ExperimentReport.Section searches(List<Work> works) {
    List<List<String>> rows =
        ExperimentReport.headed("progression", "the analysts' bars", "precision", "recall");
    for (Term search : experiment.all("search(_)")) {
      List<String> progressions = Lists.items(search.arg(0)).stream().map(Expect::text).toList();
      Set<String> analysed = bars(works, Work::analysed, progressions);
      Set<String> found = bars(works, Work::found, progressions);
      double right = (double) found.stream().filter(analysed::contains).count();
      rows.add(
          List.of(
              String.join(" or ", progressions),
              String.valueOf(analysed.size()),
              Numbers.points(right / Math.max(1, found.size())),
              Numbers.points(right / Math.max(1, analysed.size()))));
    }
    return new ExperimentReport.Section(
        "Searching the scores, against searching their analyses, in percent", rows);
  }

  /** The printed bars in which a match starts, in local keys. */
  private Set<String> bars(
      List<Work> works, Function<Work, Piece> reading, List<String> progressions) {
    Set<String> bars = new HashSet<>();
    for (Work work : works) {
      experiment.base.use(new Corpus(work.name, List.of(reading.apply(work))));
      for (String progression : progressions) {
        ProgressionSearch.find(experiment.base, progression, Progression.Frame.LOCAL_KEY)
            .matches()
            .forEach(match -> bars.add(work.name + " " + printedBar(match)));
      }
    }
    return bars;
  }

  /** A first ending counts as the bar of its number. */
  private static String printedBar(Passage match) {
    return requireNonNull(match.piece().place(match.first()).position())
        .printedBar()
        .replace("a", "");
  }
}
