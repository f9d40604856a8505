package org.harmolog.lab.experiment;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.analysis.Analyser;
import org.harmolog.analysis.Analysis;
import org.harmolog.format.analysis.Treebank;
import org.harmolog.grammar.Constituent;
import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.GrammarParser;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.Phrasing;
import org.harmolog.grammar.Weights;
import org.harmolog.io.Numbers;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.lab.train.Overlap;
import org.harmolog.lab.train.grammar.WeightTrainer;
import org.harmolog.learn.validate.Folds;
import org.harmolog.learn.validate.Statistics;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Expect;

/** Measures the jazz grammar against expert trees, and on shuffled tunes. */
final class GrammarExperiment {
  private static final int FOLDS = 10;

  private final Experiment experiment;
  private final KnowledgeBase base;
  private final Grammar grammar = Grammar.preset("jazz");
  private final Random random;

  GrammarExperiment(Experiment experiment) {
    this.experiment = experiment;
    this.base = experiment.base;
    this.random = new Random(experiment.seed);
  }

  List<ExperimentReport.Section> run() {
    List<Treebank.Tree> trees =
        Treebank.read(
            TextFile.read(experiment.data.resolve(experiment.setting("treebank")), problem -> {}));
    Corpus tunes = experiment.task(experiment.setting("training"));
    Overlap tested = new Overlap(trees.stream().map(Treebank.Tree::piece).toList());
    Corpus training = new Corpus(tunes.name(), tested.unseen(tunes.pieces()));
    base.use(training);
    // These weights have seen neither a tree nor a copy of a tune that has one.
    Weights plain =
        WeightTrainer.train(base, grammar, training.pieces(), List.of(), experiment.progress);
    Analyser analyser = new Analyser(base, grammar, plain);

    Analyser shipped = new Analyser(base, grammar, GrammarParser.shippedWeights("jazz"));
    return List.of(
        spans(trees, plain),
        repairs(shipped, analyser, experiment.read(experiment.setting("playlist")).pieces()));
  }

  private ExperimentReport.Section spans(List<Treebank.Tree> all, Weights plain) {
    List<Treebank.Tree> trees = new ArrayList<>(all);
    Collections.shuffle(trees, random);
    List<List<String>> rows = ExperimentReport.headed("method", "mean span accuracy");
    Analyser alone = new Analyser(base, grammar, plain);
    rows.add(
        row(
            "right-branching",
            trees.stream()
                .mapToDouble(
                    tree ->
                        accuracy(
                            tree,
                            IntStream.range(0, tree.piece().size())
                                .mapToObj(from -> List.of(from, tree.piece().size()))
                                .collect(toSet())))));
    rows.add(row("grammar alone", trees.stream().mapToDouble(tree -> accuracy(tree, alone, true))));
    for (boolean rhythm : new boolean[] {false, true}) {
      rows.add(
          row(
              rhythm
                  ? "grammar and phrasing, with bars and beats"
                  : "grammar and phrasing, from the chords alone",
              crossValidated(trees, plain, rhythm)));
    }
    experiment
        .all("published(_, _)")
        .forEach(figure -> rows.add(List.of(Expect.text(figure.arg(0)), figure.arg(1).toString())));
    return new ExperimentReport.Section(
        "Agreement with "
            + trees.size()
            + " expert trees, ten-fold, with 95% intervals; leaves are not counted",
        rows);
  }

  /** The span accuracy of each tree, under a phrasing model that was trained without its fold. */
  private DoubleStream crossValidated(List<Treebank.Tree> trees, Weights plain, boolean rhythm) {
    Folds folds = Folds.inTurn(trees.size(), FOLDS);
    DoubleStream.Builder accuracies = DoubleStream.builder();
    for (int fold = 0; fold < FOLDS; fold++) {
      experiment.progress.accept("treebank fold " + (fold + 1) + " of " + FOLDS);
      Optional<Phrasing> phrasing =
          Optional.of(WeightTrainer.phrasing(folds.outside(fold, trees), rhythm));
      Analyser analyser =
          new Analyser(base, grammar, new Weights(plain.rules(), phrasing, Map.of()));
      folds.inside(fold, trees).forEach(tree -> accuracies.add(accuracy(tree, analyser, rhythm)));
    }
    return accuracies.build();
  }

  private static List<String> row(String method, DoubleStream accuracies) {
    double[] values = accuracies.toArray();
    double mean = DoubleStream.of(values).average().orElseThrow();

    return List.of(
        method, String.format(Locale.ROOT, "%.3f ± %.3f", mean, Statistics.marginOfMean(values)));
  }

  private static double accuracy(Treebank.Tree tree, Analyser analyser, boolean rhythm) {
    Set<List<Integer>> spans = new HashSet<>();
    for (Constituent node :
        analyser
            .analyse(tree.piece(), IntStream.range(0, tree.piece().size()).toArray(), 1, rhythm)
            .get(0)
            .tree()
            .all()) {
      // A node of more than two children, such as a row of phrases, is read as branching to the
      // right.
      node.children().stream()
          .filter(child -> child.to() > child.from())
          .forEach(child -> spans.add(List.of(child.from(), node.to())));
    }
    return accuracy(tree, spans);
  }

  private static double accuracy(Treebank.Tree tree, Set<List<Integer>> spans) {
    return tree.splits().stream()
            .filter(split -> spans.contains(List.of(split.get(0), split.get(2))))
            .count()
        / (double) tree.splits().size();
  }

  private ExperimentReport.Section repairs(Analyser shipped, Analyser plain, List<Piece> pieces) {
    experiment.progress.accept("real and shuffled tunes");
    List<Piece> shuffled = pieces.stream().map(this::shuffled).toList();
    double[] real = pieces.stream().mapToDouble(piece -> perChord(plain.analyse(piece))).toArray();
    double[] mixed =
        shuffled.stream().mapToDouble(piece -> perChord(plain.analyse(piece))).toArray();
    double lower =
        IntStream.range(0, real.length).filter(i -> mixed[i] < real[i]).count()
            / (double) real.length;
    return new ExperimentReport.Section(
        "The jazz playlist, and the same tunes with their chords shuffled",
        List.of(
            List.of(
                "tunes",
                "chords unexplained %",
                "chords inserted %",
                "log probability a chord",
                "scoring below the real tune %"),
            repairRow("real", shipped, pieces, real, ""),
            repairRow("shuffled", shipped, shuffled, mixed, Numbers.points(lower))));
  }

  private static double perChord(Analysis analysis) {
    return analysis.score() / Math.max(1, analysis.readings().size());
  }

  private static List<String> repairRow(
      String name, Analyser analyser, List<Piece> pieces, double[] scores, String lower) {
    double[] totals = new double[3];
    pieces.stream()
        .map(analyser::analyse)
        .forEach(
            analysis -> {
              totals[0] += analysis.readings().size();
              totals[1] += (double) analysis.count(Constituent.Kind.DELETED);
              totals[2] += (double) analysis.count(Constituent.Kind.INSERTED);
            });
    return List.of(
        name,
        Numbers.points(totals[1] / totals[0]),
        Numbers.points(totals[2] / totals[0]),
        String.format(Locale.ROOT, "%.2f", DoubleStream.of(scores).average().orElseThrow()),
        lower);
  }

  private Piece shuffled(Piece piece) {
    int[] at = Lattice.sounding(piece);
    List<Chord> chords = new ArrayList<>(IntStream.of(at).mapToObj(piece::chord).toList());
    Collections.shuffle(chords, random);
    return new Piece(
        piece.title(),
        Map.of(),
        piece.homeKey(),
        piece.origin(),
        IntStream.range(0, at.length)
            .mapToObj(i -> new Event(chords.get(i), piece.place(at[i])))
            .toList());
  }
}
