package org.harmolog.lab.experiment;

import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.lab.experiment.tonal.FoldTrial;
import org.harmolog.lab.experiment.tonal.Tally;
import org.harmolog.lab.experiment.tonal.TonalFold;

/**
 * Measures keys, functions and the choice of chords. Each figure comes from models that were
 * learned without the pieces that it is tested on.
 */
final class TonalExperiment {
  private static final List<String> HEADINGS =
      List.of(
          "Keys and styles",
          "Modulations in textbooks",
          "Local keys in each DCML corpus",
          "Functions and the choice of chords");

  private final Experiment experiment;

  TonalExperiment(Experiment experiment) {
    this.experiment = experiment;
  }

  List<ExperimentReport.Section> run() {

    List<TonalFold> folds =
        TonalFold.of(
            experiment.task(experiment.setting("training")).pieces(),
            experiment.progressions(),
            experiment.task(experiment.setting("task")).pieces(),
            experiment.task(experiment.setting("modulations")).pieces());
    List<List<Tally>> results = folds.parallelStream().map(this::run).toList();
    return IntStream.range(0, HEADINGS.size())
        .mapToObj(
            table ->
                section(
                    HEADINGS.get(table),
                    Tally.sum(results.stream().map(own -> own.get(table)).toList())))
        .toList();
  }

  private List<Tally> run(TonalFold fold) {
    List<Tally> tables = List.of(new Tally(), new Tally(), new Tally(), new Tally());
    new FoldTrial(fold, experiment.seed)
        .run(tables.get(0), tables.get(1), tables.get(2), tables.get(3));
    experiment.progress.accept(
        "tested a fold of "
            + fold.classical().size()
            + " classical pieces and "
            + fold.songs().size()
            + " songs");
    return tables;
  }

  private static ExperimentReport.Section section(String heading, Tally tally) {
    List<List<String>> rows = ExperimentReport.headed("measure", "%", "of", "calibration error");
    rows.addAll(tally.rows());
    int columns = tally.rows().stream().allMatch(row -> row.get(3).isEmpty()) ? 3 : 4;
    return new ExperimentReport.Section(
        heading, rows.stream().map(row -> row.subList(0, columns)).toList());
  }
}
