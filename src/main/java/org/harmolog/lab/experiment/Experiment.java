package org.harmolog.lab.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.error.ErrorKind;
import org.harmolog.io.Bundled;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.lab.train.Overlap;
import org.harmolog.lab.train.keys.ExerciseGrammar;
import org.harmolog.lab.train.keys.TonalTrainer;
import org.harmolog.learn.Learner;
import org.harmolog.learn.Settings;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.Biases;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.Model;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Term;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.tonal.TonalAnalyser;
import org.jspecify.annotations.Nullable;

/** A definition in {@code experiments/}, which is a Prolog file, and what running it needs. */
public final class Experiment {
  /** The definitions that ship with Harmolog. */
  public static final List<String> NAMES =
      List.of(
          "genre-table",
          "genre-rules",
          "beatles-jazz",
          "functional-harmony",
          "tonal-analysis",
          "cadences",
          "harmonize",
          "audio",
          "scores",
          "numerals",
          "genre-audio",
          "timbre");

  final TextFile definition;
  final Path data;
  final long seed;
  final Consumer<String> progress;
  final Consumer<Problem> warnings;
  final KnowledgeBase base = new KnowledgeBase();

  private final Prolog facts = new Prolog();
  private final Biases biases = new Biases(base.prolog(), warning -> {});
  private final Set<String> inputs = new LinkedHashSet<>();

  private @Nullable String rules;

  /** {@code data} is the folder that holds {@code corpora/}. */
  Experiment(TextFile definition, Path data, long seed, Consumer<String> progress) {
    this.definition = definition;
    this.data = data;
    this.seed = seed;
    this.progress = progress;
    this.warnings = problem -> progress.accept(problem.toString());
    facts.consult(definition.name(), definition.text(), Layer.USER, progress);
  }

  /** Runs one of {@link #NAMES}, or else the definition in a file, on the data in a folder. */
  public static ExperimentReport run(
      String name, Path data, long seed, Consumer<String> warnings, Consumer<String> progress) {
    TextFile definition =
        NAMES.contains(name)
            ? Bundled.text("experiments/" + name + ".pl")
            : TextFile.read(Path.of(name), problem -> warnings.accept(problem.toString()));
    try {
      return new Experiment(definition, data, seed, progress).run();
    } catch (InputException e) {
      if (e.kind() != ErrorKind.MISSING_FILE) {
        throw e;
      }
      throw new InputException(
          e.problem()
              .withCause(
                  e.reason()
                      + "; --data names the folder, and 'corpus get' fetches the chord corpora"));
    }
  }

  private ExperimentReport run() {
    Term header =
        all("experiment(_, _)").stream()
            .findFirst()
            .orElseThrow(() -> definition.error(1, "there is no experiment(Kind, Title) fact"));
    List<ExperimentReport.Section> sections =
        switch (Expect.text(header.arg(0))) {
          case "classification" -> new ClassificationExperiment(this).run();
          case "rules" -> new RulesExperiment(this).run();
          case "characterization" -> new CharacterizationExperiment(this).run();
          case "grammar" -> new GrammarExperiment(this).run();
          case "tonal" -> new TonalExperiment(this).run();
          case "cadences" -> new CadenceExperiment(this).run();
          case "melodies" -> new MelodyExperiment(this).run();
          case "audio" -> new AudioExperiment(this).run();
          case "scores" -> new ScoreExperiment(this).run();
          case "numerals" -> new NumeralExperiment(this).run();
          case "rendered" -> new RenderedExperiment(this).run();
          case "timbre" -> new TimbreExperiment(this).run();
          default -> throw definition.error(1, "no kind of experiment is called " + header.arg(0));
        };
    Map<String, String> conditions = new LinkedHashMap<>();
    conditions.put(
        "Command",
        "`harmolog experiment " + definition.stem() + " --data DATA --seed " + seed + "`");
    conditions.put("Data", String.join("; ", inputs));
    conditions.put(
        "Hardware",
        Runtime.getRuntime().availableProcessors()
            + " cores, "
            + processor()
            + ", Java "
            + System.getProperty("java.version"));
    return new ExperimentReport(
        Expect.text(header.arg(1)),
        conditions,
        sections,
        all("note(_)").stream().map(note -> Expect.text(note.arg(0))).toList(),
        Optional.ofNullable(rules));
  }

  private static String processor() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.replaceFirst(".*: ", ""))
          .findFirst()
          .orElse(System.getProperty("os.arch"));
    } catch (IOException e) {
      return System.getProperty("os.arch");
    }
  }

  /** The definition's facts of one form; none if it has no such predicate. */
  List<Term> all(String goal) {
    return facts.program().definition(Indicator.of(TermReader.parse(goal))).isPresent()
        ? facts.facts(goal)
        : List.of();
  }

  Bias bias(Term name) {
    return biases.named(Expect.text(name));
  }

  /**
   * Reads a file or folder under the data. A piece that is missing would change the result, so it
   * is an error.
   */
  Corpus read(String path) {
    return noted(path, new CorpusLoader(true, problem -> {}).add(data.resolve(path)).corpus());
  }

  /** The same where each analysis comes with the notes of its score. */
  Corpus scores(String path) {
    return noted(
        path,
        new CorpusLoader(true, problem -> {})
            .with(new Transcriber(Transcriber.Settings.DEFAULT, warnings))
            .add(data.resolve(path))
            .corpus());
  }

  /**
   * Reads a task: one that ships with Harmolog, or else a manifest under the data's {@code tasks/}.
   */
  Corpus task(String name) {
    return task(name, new CorpusLoader(true, problem -> {}));
  }

  /** The same where the pieces come with their notes, and some may have no chords. */
  Corpus melodies(String name) {
    return task(
        name,
        new CorpusLoader(true, problem -> {})
            .takingMelodies(true)
            .with(new Transcriber(Transcriber.Settings.DEFAULT, warnings)));
  }

  private Corpus task(String name, CorpusLoader loader) {
    return Bundled.find("experiments/tasks/" + name)
        .map(manifest -> noted(name, loader.add(manifest, data.resolve("tasks")).corpus()))
        .orElseGet(() -> read("tasks/" + name));
  }

  private Corpus noted(String name, Corpus corpus) {
    inputs.add(name + ", " + corpus.size() + " pieces");
    return corpus;
  }

  /** Hands a learned program over with the report. */
  void keep(String program) {
    rules = program;
  }

  /** Names some data in the report. */
  void note(String input) {
    inputs.add(input);
  }

  /** The text of a fact of one argument that the definition must have. */
  String setting(String name) {
    return Expect.text(required(name + "(Path)").arg(0));
  }

  /** The first fact of a form that the definition must have, such as {@code task(Path)}. */
  Term required(String form) {
    return all(form).stream()
        .findFirst()
        .orElseThrow(() -> definition.error(0, "there is no " + form + " fact"));
  }

  /** The model-written progressions and exercises, from which the tonal analysis also learns. */
  List<Piece> progressions() {
    List<Piece> written =
        new ArrayList<>(
            new CorpusLoader(true, problem -> {})
                .add(Bundled.text("experiments/progressions.csv"))
                .corpus()
                .pieces());
    written.addAll(ExerciseGrammar.draw(Bundled.text("experiments/exercises.pl"), seed));
    return written;
  }

  /** A tonal analysis that is learned without these pieces, and without any copy of one. */
  TonalAnalyser keysWithout(List<Piece> tested) {
    List<Piece> labelled = new ArrayList<>(task(setting("training")).pieces());
    labelled.addAll(progressions());
    Corpus unseen = new Corpus("training", new Overlap(tested).unseen(labelled));
    return TonalAnalyser.of(TonalTrainer.train(unseen, seed, progress));
  }

  /** Learns from pieces of the corpus that is in use, with the experiment's seed. */
  Model learn(TrainingSet training, Term bias, Settings settings) {
    return Learner.learn(base, bias(bias), training, settings.withSeed(seed), trees -> {});
  }
}
