package org.harmolog.lab.experiment;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.harmolog.analysis.Analyser;
import org.harmolog.analysis.CadenceRules;
import org.harmolog.corpus.Inputs;
import org.harmolog.grammar.ChordLabel;
import org.harmolog.io.Archive;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.lab.experiment.tonal.Retyping;
import org.harmolog.lab.train.scores.AnalysedScore;
import org.harmolog.lab.train.scores.NumeralTrainer;
import org.harmolog.learn.PassageLearner;
import org.harmolog.learn.Settings;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.Each;
import org.harmolog.learn.data.PassageLabels;
import org.harmolog.learn.data.PassageTable;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.Model;
import org.harmolog.music.Corpus;
import org.harmolog.music.Mark;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.recognize.Reanalysis;
import org.harmolog.recognize.numeral.NumeralModel;
import org.harmolog.tonal.TonalAnalyser;

/** Scores the cadences of the analysis against the experts', leaving out one corpus at a time. */
final class CadenceExperiment {
  private static final String CORPUS = "corpus";
  private static final String CADENCE = "cadence";

  /** A cadence of a class in a bar of a piece, which is given by its index. */
  private record Found(String corpus, int piece, int bar, String label) {}

  private static final List<String> CLASSES = List.of("PAC", "authentic", "half");

  private final Experiment experiment;
  private final List<String> corpora;

  CadenceExperiment(Experiment experiment) {
    this.experiment = experiment;
    corpora = names(experiment.required("corpora(Names)").arg(0));
  }

  private static List<String> names(Term list) {
    return Lists.items(list).stream().map(Expect::text).toList();
  }

  private String archive(String corpus) {
    return experiment.setting("folder") + "/" + corpus + ".zip";
  }

  List<ExperimentReport.Section> run() {
    List<Piece> written = corpora.stream().flatMap(this::marked).toList();
    Set<Found> truth = truth(written);
    List<Piece> heard = heard(written);
    List<Piece> bare = written.stream().map(CadenceExperiment::withoutNotes).toList();
    Map<String, Set<Found>> results = new LinkedHashMap<>();
    results.put(
        "the notes alone",
        found(
            heard, CadenceRules.NOTES, learned(heard, CadenceRules.NOTES), TonalAnalyser.SHIPPED));
    Map<String, Model> fromChords = learned(bare, CadenceRules.CHORDS);
    results.put(
        "bare chords in the experts' keys",
        found(bare, CadenceRules.CHORDS, fromChords, TonalAnalyser.SHIPPED));
    if (!experiment.all("training(_)").isEmpty()) {
      results.put(
          "bare chords with no key",
          found(
              bare.stream().map(Retyping::keyless).toList(),
              CadenceRules.CHORDS,
              fromChords,
              experiment.keysWithout(written)));
    }
    List<String> chosenOn =
        experiment.all("chosen_on(_)").stream()
            .flatMap(fact -> names(fact.arg(0)).stream())
            .toList();
    List<ExperimentReport.Section> sections = new ArrayList<>();
    results.forEach(
        (name, found) -> {
          List<List<String>> rows = ExperimentReport.headed("corpus", "PAC", "authentic", "half");
          rows.add(row("all", corpus -> true, truth, found));
          if (!chosenOn.isEmpty()) {
            rows.add(
                row(
                    "those that no setting was chosen on",
                    corpus -> !chosenOn.contains(corpus),
                    truth,
                    found));
          }
          corpora.forEach(corpus -> rows.add(row(corpus, corpus::equals, truth, found)));
          sections.add(
              new ExperimentReport.Section(
                  "F by bar, with precision and recall, from " + name, rows));
        });
    return sections;
  }

  private Stream<Piece> marked(String corpus) {
    return experiment.scores(archive(corpus)).pieces().stream()
        .filter(
            piece ->
                piece.hasNotes()
                    && piece.marks().stream().anyMatch(mark -> mark.name().equals(CADENCE)))
        .map(piece -> piece.withLabels(Map.of(CORPUS, corpus)));
  }

  private static Piece withoutNotes(Piece piece) {
    return new Piece(piece.title(), piece.labels(), piece.homeKey(), piece.origin(), piece.events())
        .withMarks(piece.marks());
  }

  private static String corpusOf(Piece piece) {
    return piece.label(CORPUS).orElseThrow();
  }

  private static Set<Found> truth(List<Piece> pieces) {
    Set<Found> truth = new HashSet<>();
    for (int index = 0; index < pieces.size(); index++) {
      for (Mark mark : pieces.get(index).marks()) {
        if (mark.name().equals(CADENCE)) {
          note(
              truth,
              pieces.get(index),
              index,
              mark.first(),
              mark.value(),
              mark.value().matches("[PI]AC"));
        }
      }
    }
    return truth;
  }

  private static void note(
      Set<Found> all, Piece piece, int index, int chord, String type, boolean authentic) {
    int bar = Objects.requireNonNull(piece.place(chord).position()).bar();
    all.add(new Found(corpusOf(piece), index, bar, type.equals("HC") ? "half" : type));
    if (authentic) {
      all.add(new Found(corpusOf(piece), index, bar, "authentic"));
    }
  }

  /** The pieces with the chords and keys that are found in their notes. */
  private List<Piece> heard(List<Piece> written) {
    List<NumeralModel> models =
        experiment.all("numerals(_, _)").stream()
            .findFirst()
            .map(this::recognisers)
            .orElseGet(() -> List.of(NumeralModel.shipped()));
    return written.parallelStream()
        .map(
            piece ->
                Reanalysis.of(
                    piece,
                    score ->
                        models
                            .get(corpora.indexOf(corpusOf(piece)) % models.size())
                            .transcribe(score, Optional.empty())))
        .toList();
  }

  private List<NumeralModel> recognisers(Term setting) {
    int folds = Expect.count(setting.arg(0));
    List<NumeralModel> models = new ArrayList<>();
    for (int fold = 0; fold < folds; fold++) {
      List<AnalysedScore> scores = new ArrayList<>();
      names(setting.arg(1)).forEach(path -> scores.addAll(analysed(path)));
      for (int corpus = 0; corpus < corpora.size(); corpus++) {
        if (corpus % folds != fold) {
          scores.addAll(analysed(archive(corpora.get(corpus))));
        }
      }
      models.add(
          new NumeralModel(
              TextFile.of(
                  "numerals", NumeralTrainer.train(scores, experiment.seed, experiment.progress))));
    }
    return models;
  }

  private List<AnalysedScore> analysed(String path) {
    Path input = experiment.data.resolve(path);
    try (Inputs inputs = new Inputs(InputStream.nullInputStream())) {
      return AnalysedScore.readAll(
          Archive.isCollection(input) ? inputs.unpacked(input) : input, problem -> {});
    }
  }

  /** For each corpus, the rules that the others teach. */
  private Map<String, Model> learned(List<Piece> pieces, String set) {
    Term wanted = experiment.required("rules(" + set + ", Label, Most)");
    KnowledgeBase base = experiment.base;
    base.use(new Corpus(set, pieces));
    Bias bias = experiment.bias(new Atom("cadences"));
    Each each = Each.parse(base, "chord", CADENCE);
    TrainingSet all =
        new PassageLabels(base, Expect.text(wanted.arg(1))).examples(each, experiment.warnings);
    PassageTable table = new PassageTable(base, bias, all, true, true);
    Settings settings =
        Settings.WEIGHTED
            .forPassages()
            .withMostRules(Expect.count(wanted.arg(2)))
            .withSeed(experiment.seed);
    Map<String, Model> models = new HashMap<>();
    for (String corpus : corpora) {
      experiment.progress.accept("rules for " + set + " without " + corpus);
      TrainingSet others =
          all.where(row -> !corpusOf(pieces.get(all.examples().get(row).piece())).equals(corpus));
      models.put(
          corpus, PassageLearner.learn(base, bias, each, table, others, settings, trees -> {}));
    }
    return models;
  }

  private Set<Found> found(
      List<Piece> pieces, String set, Map<String, Model> models, TonalAnalyser tonal) {
    experiment.base.useTonal(tonal);
    Analyser analyser = new Analyser(experiment.base);
    Set<Found> found = new HashSet<>();
    for (int index = 0; index < pieces.size(); index++) {
      Piece piece = pieces.get(index);
      analyser.use(
          CadenceRules.SHIPPED.with(set, Objects.requireNonNull(models.get(corpusOf(piece)))));
      for (ChordLabel label : analyser.labels(piece.withMarks(List.of()))) {
        note(
            found,
            piece,
            index,
            label.index(),
            label.ending().type(),
            label.cadence().equals("authentic"));
      }
    }
    return found;
  }

  private static List<String> row(
      String name, Predicate<String> corpora, Set<Found> truth, Set<Found> found) {
    List<String> row = new ArrayList<>(List.of(name));
    for (String label : CLASSES) {
      Predicate<Found> counts = own -> own.label.equals(label) && corpora.test(own.corpus);
      double marked = truth.stream().filter(counts).count();
      double named = found.stream().filter(counts).count();
      double right = found.stream().filter(counts).filter(truth::contains).count();
      row.add(
          marked == 0 || named == 0
              ? ""
              : String.format(
                  Locale.ROOT,
                  "%.3f (%.2f, %.2f)",
                  2 * right / (marked + named),
                  right / named,
                  right / marked));
    }
    return row;
  }
}
