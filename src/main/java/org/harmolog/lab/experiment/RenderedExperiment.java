package org.harmolog.lab.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmolog.audio.Recording;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.knowledge.Realisations;
import org.harmolog.lab.experiment.tonal.Retyping;
import org.harmolog.learn.Settings;
import org.harmolog.learn.classify.Classifier;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.ModelWriter;
import org.harmolog.learn.validate.CrossValidation;
import org.harmolog.learn.validate.Folds;
import org.harmolog.learn.validate.Statistics;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.model.AudioModel;

/**
 * Genre from pieces that were played and transcribed again: the audio column of table 1 in Dixon,
 * Mauch and Anglade (2010).
 */
final class RenderedExperiment {
  /** The forms in which the corpus holds each piece. */
  private enum Version {
    WRITTEN,
    CLEAN,
    NOISY
  }

  /**
   * A piece's best chords in the corpus, followed there by a chord sequence for each of these
   * chances.
   */
  private record Entry(int best, List<Double> chances) {}

  private record Heard(Piece best, Realisations sample) {}

  private final Experiment experiment;
  private final KnowledgeBase base;

  /** By piece and version. All share one corpus, so that each pattern is compiled once. */
  private final List<List<Entry>> entries = new ArrayList<>();

  RenderedExperiment(Experiment experiment) {
    this.experiment = experiment;
    this.base = experiment.base;
  }

  List<ExperimentReport.Section> run() {
    Term source = experiment.required("render(Manifest, Decibels, Samples)");
    base.use(experiment.task(Expect.text(source.arg(0))));
    Corpus written = base.corpus();
    List<Piece> all = new ArrayList<>();
    for (List<Heard> versions :
        transcribe(Expect.number(source.arg(1)), Expect.count(source.arg(2)))) {
      List<Entry> own = new ArrayList<>();
      for (Heard heard : versions) {
        own.add(new Entry(all.size(), heard.sample.chances()));
        all.add(heard.best.origin().heard() ? Retyping.keyless(heard.best) : heard.best);
        heard.sample.pieces().stream().map(Retyping::keyless).forEach(all::add);
      }
      entries.add(own);
    }
    // The recogniser's own keys come from the shipped tonal analysis, which knows these pieces.
    if (!experiment.all("training(_)").isEmpty()) {
      base.useTonal(experiment.keysWithout(written.pieces()));
    }
    base.use(new Corpus(written.name(), all));
    experiment.all("ship(_, _)").forEach(recipe -> ship(recipe, source, written));
    return experiment.all("task(_, _, _, _, _)").stream()
        .map(task -> table(task, written))
        .toList();
  }

  /** Learns from all the clean transcriptions. */
  private void ship(Term recipe, Term source, Corpus written) {
    TrainingSet set =
        ClassificationExperiment.examples(experiment, written, recipe.arg(0), new Atom("all"));
    Model model = learn(set, Version.CLEAN, recipe.arg(1));
    Map<String, Term> provenance = new LinkedHashMap<>(model.provenance());
    provenance.put("data", source.arg(0));
    provenance.put("recogniser", new Atom(AudioModel.shippedDigest()));
    experiment.keep(ModelWriter.write(model.withProvenance(provenance), base.numerals()));
  }

  private List<List<Heard>> transcribe(double decibels, int samples) {
    AudioModel model = new AudioModel("default", Optional.empty(), problem -> {});
    AtomicInteger done = new AtomicInteger();
    int size = base.corpus().size();
    return IntStream.range(0, size)
        .parallel()
        .mapToObj(
            i -> {
              Piece piece = Rendering.firstMinute(base.corpus().piece(i));
              float[] clean = Rendering.samples(piece);
              List<Heard> own =
                  new ArrayList<>(
                      List.of(new Heard(piece, new Realisations(List.of(), List.of(), false))));
              for (float[] sound :
                  List.of(clean, Rendering.noisy(clean, decibels, experiment.seed + i))) {
                Transcription heard =
                    model.transcribe(
                        Recording.of(piece.origin().file(), piece.title(), sound),
                        GivenAnnotations.nothing());
                own.add(new Heard(heard.piece(), Realisations.of(heard.uncertainPiece(), samples)));
              }
              experiment.progress.accept("heard " + done.incrementAndGet() + " of " + size);
              return own;
            })
        .toList();
  }

  private ExperimentReport.Section table(Term task, Corpus written) {
    TrainingSet set =
        ClassificationExperiment.examples(experiment, written, task.arg(1), task.arg(2));
    Folds folds = Folds.of(set, written, experiment.seed);
    List<List<String>> rows =
        ExperimentReport.headed(
            "sound",
            "rules learned from",
            "bias",
            "best transcription",
            "posteriors",
            "posteriors less best",
            "as written");
    for (Term run : Lists.items(task.arg(4))) {
      boolean fromChords = run.is("chords", 1);
      if (!fromChords && !run.is("transcriptions", 1)) {
        throw experiment.definition.error(0, "a run is chords(Bias) or transcriptions(Bias)");
      }
      Map<List<Object>, Model> models = new HashMap<>();
      for (Term sound : Lists.items(task.arg(3))) {
        experiment.progress.accept(Expect.text(task.arg(0)) + ": " + sound + ", " + run);
        Version heard =
            switch (Expect.text(sound)) {
              case "clean" -> Version.CLEAN;
              case "noisy" -> Version.NOISY;
              default -> throw experiment.definition.error(0, "a sound is clean or noisy");
            };
        Version learned = fromChords ? Version.WRITTEN : heard;
        Function<TrainingSet, Classifier> train =
            training ->
                new Classifier(
                    base,
                    models.computeIfAbsent(
                        List.of(learned, training.examples()),
                        key -> learn(training, learned, run.arg(0))));
        Function<Version, CrossValidation> onBest =
            version ->
                validate(
                    set,
                    folds,
                    train,
                    (classifier, example) ->
                        classifier.probabilities(at(entry(example, version).best, "")));
        CrossValidation single = onBest.apply(heard);
        CrossValidation weighed =
            validate(
                set,
                folds,
                train,
                (classifier, example) -> weighed(classifier, entry(example, heard)));
        rows.add(
            List.of(
                Expect.text(sound),
                fromChords ? "written chords" : "transcriptions",
                Expect.text(run.arg(0)),
                ExperimentReport.accuracy(single),
                ExperimentReport.accuracy(weighed),
                ExperimentReport.difference(Statistics.difference(weighed, single)),
                fromChords && heard == Version.CLEAN
                    ? ExperimentReport.accuracy(onBest.apply(Version.WRITTEN))
                    : ""));
      }
    }
    return new ExperimentReport.Section(
        Expect.text(task.arg(0)) + ": accuracy in percent, with 95% intervals", rows);
  }

  private static CrossValidation validate(
      TrainingSet set,
      Folds folds,
      Function<TrainingSet, Classifier> train,
      BiFunction<Classifier, TrainingSet.Example, Map<String, Double>> ask) {
    return CrossValidation.run(
        set,
        folds,
        training -> {
          Classifier classifier = train.apply(training);
          return example -> ask.apply(classifier, example);
        },
        fold -> {});
  }

  /** The mean of the probabilities over the sequences, with the likeliest class first. */
  private static Map<String, Double> weighed(Classifier classifier, Entry entry) {
    Map<String, Double> sums = new TreeMap<>();
    for (int i = 0; i < entry.chances.size(); i++) {
      double chance = entry.chances.get(i);
      classifier
          .probabilities(at(entry.best + 1 + i, ""))
          .forEach((label, probability) -> sums.merge(label, chance * probability, Double::sum));
    }
    return Model.ranked(
        List.copyOf(sums.keySet()), sums.values().stream().mapToDouble(sum -> sum).toArray());
  }

  private Model learn(TrainingSet training, Version version, Term bias) {
    TrainingSet moved =
        new TrainingSet(
            training.labelName(),
            training.examples().stream()
                .map(example -> at(entry(example, version).best, example.label()))
                .toList());
    return experiment.learn(moved, bias, Settings.WEIGHTED);
  }

  @SuppressWarnings("EnumOrdinal") // The versions are listed in their own order.
  private Entry entry(TrainingSet.Example example, Version version) {
    return entries.get(example.piece()).get(version.ordinal());
  }

  private static TrainingSet.Example at(int piece, String label) {
    return new TrainingSet.Example(Int.of(piece + 1), piece, label);
  }
}
