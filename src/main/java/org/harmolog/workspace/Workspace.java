package org.harmolog.workspace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.evaluate.CrossValidation;
import org.harmolog.evaluate.Folds;
import org.harmolog.format.Bundled;
import org.harmolog.format.CorpusLoader;
import org.harmolog.format.InputException;
import org.harmolog.format.ModelHeader;
import org.harmolog.format.Problem;
import org.harmolog.format.TextFile;
import org.harmolog.format.Treebank;
import org.harmolog.grammar.Analyser;
import org.harmolog.grammar.AnalysisFacts;
import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.WeightTrainer;
import org.harmolog.grammar.Weights;
import org.harmolog.knowledge.Findings;
import org.harmolog.knowledge.KeyTrainer;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.knowledge.Numerals;
import org.harmolog.knowledge.Progression;
import org.harmolog.learn.Bias;
import org.harmolog.learn.Biases;
import org.harmolog.learn.BlendLearner;
import org.harmolog.learn.Characterization;
import org.harmolog.learn.Classifier;
import org.harmolog.learn.Learner;
import org.harmolog.learn.Model;
import org.harmolog.learn.ModelReader;
import org.harmolog.learn.ModelWriter;
import org.harmolog.learn.Prediction;
import org.harmolog.learn.Settings;
import org.harmolog.learn.Timbres;
import org.harmolog.learn.TrainingSet;
import org.harmolog.learn.WeightedFile;
import org.harmolog.learn.Weka;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.prolog.Engine;
import org.harmolog.prolog.Indicator;
import org.harmolog.prolog.Layer;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.PrologException;
import org.harmolog.prolog.Sentence;
import org.harmolog.prolog.Term;
import org.harmolog.prolog.TuLibrary;
import org.harmolog.rdf.Description;
import org.harmolog.rdf.Metadata;
import org.harmolog.rdf.PieceReader;
import org.harmolog.rdf.RdfSyntax;
import org.harmolog.rdf.Sparql;
import org.harmolog.recognize.Given;
import org.harmolog.recognize.Transcriber;
import org.harmolog.recognize.Transcription;
import org.jspecify.annotations.Nullable;

/**
 * A corpus, the Prolog program that knows it, and all that can be asked of them. It serves one
 * thread at a time.
 *
 * <p>Bad input raises {@link InputException} and a bad program or query {@link PrologException},
 * each with a message for the user.
 */
public final class Workspace {

  private final Consumer<String> warnings;
  private final KnowledgeBase base = new KnowledgeBase();
  private final Biases biases;
  private @Nullable Analyser analyser;
  private Transcriber transcriber;
  private List<TextFile> metadata = List.of();

  /** Starts with no pieces. Whatever is mended or skipped later is told to {@code warnings}. */
  public Workspace(Consumer<String> warnings) {
    this.warnings = warnings;
    this.biases = new Biases(base.prolog(), warnings);
    this.transcriber = new Transcriber(Transcriber.Settings.DEFAULT, this::warn);
    Timbres.install(base);
    AnalysisFacts.install(base, this::analyser);
  }

  /** A loader that reports to this object's warnings. Give its corpus to {@link #use}. */
  public CorpusLoader loader(boolean strict) {
    return loader(strict, this::warn);
  }

  /** A loader that reports elsewhere. */
  public CorpusLoader loader(boolean strict, Consumer<Problem> problems) {
    return new CorpusLoader(
            strict,
            problems,
            file -> RdfSyntax.of(file).map(syntax -> PieceReader.read(file, syntax)))
        .with(transcriber);
  }

  /** Chooses how recordings and scores are transcribed from now on. */
  public void useRecognizer(Transcriber.Settings settings) {
    transcriber = new Transcriber(settings, this::warn);
  }

  /** Whether a file is a recording or a score, whose chords must be found. */
  public boolean needsTranscribing(Path file) {
    return transcriber.recognises(file);
  }

  /** Finds the chords of a recording, of its chroma, or of a score. The result can explain each. */
  public Transcription transcribe(Path file, Given given) {
    return transcriber.transcribe(file, given, this::warn);
  }

  /** Reads a chart, a folder or a manifest, and makes it the corpus. */
  public Corpus read(Path input) {
    return use(loader(false).add(input).corpus());
  }

  /** Makes these pieces the corpus, and returns them with any missing keys estimated. */
  public Corpus use(Corpus corpus) {
    base.use(corpus);
    return base.corpus();
  }

  public Corpus corpus() {
    return base.corpus();
  }

  /** The piece with a key: its own, or an estimate. */
  public Piece keyed(Piece piece) {
    return base.keyFinder().complete(piece);
  }

  /** Reads a text file in any usual encoding. */
  public TextFile text(Path file) {
    return TextFile.read(file, this::warn);
  }

  /**
   * Loads a Prolog program. Loading it again replaces what it defined. A model of a newer format is
   * refused.
   */
  public void consult(TextFile program) {
    ModelHeader.find(program);
    base.prolog().consult(program.name(), program.text(), Layer.USER, warnings);
  }

  /** The Prolog system, for its limits, its output and its writers. */
  public Prolog prolog() {
    return base.prolog();
  }

  /** Starts a goal on the native engine. */
  public Query query(String goal) {
    return query(prolog().read("goal", goal), Engine.NATIVE);
  }

  /** Starts a goal that {@link Prolog#read} has read, on either engine. */
  public Query query(Sentence goal, Engine engine) {
    return new Query(prolog(), engine, goal);
  }

  /** Searches for a progression as musicians write it, such as {@code ii7 V7 ... I}. */
  public Findings find(String progression, Progression.Frame frame) {
    return base.find(progression, frame);
  }

  /** Writes the vocabulary, the consulted programs and the corpus as a file for another Prolog. */
  public void exportProlog(Writer out) throws IOException {
    base.export(out);
  }

  /**
   * The corpus facts, the vocabulary and whatever has been consulted, for a 2p-kt solver of your
   * own.
   */
  public it.unibo.tuprolog.solve.library.Library tuPrologLibrary() {
    List<Indicator> predicates = new ArrayList<>(base.harmonyPredicates());
    predicates.addAll(List.of(new Indicator("phrase", 2), new Indicator("phrase", 3)));
    return TuLibrary.of("harmolog", prolog(), predicates);
  }

  /** The pieces that have a label, such as {@code genre}, as examples to learn from. */
  public TrainingSet examples(String label) {
    return TrainingSet.of(corpus(), label.toLowerCase(Locale.ROOT), this::warn);
  }

  /** Consults a bias in place of the last one: one of {@link Bias#PRESETS}, or else a file. */
  public Bias bias(String name) {
    return biases.named(name);
  }

  /** Consults a bias in place of the last one. */
  public Bias bias(TextFile program) {
    return biases.of(program);
  }

  /** Consults the bias that suits a kind of model. */
  public Bias defaultBias(Model.Kind kind) {
    return bias(kind == Model.Kind.TREE ? "degree" : "rich");
  }

  /** Learns a tree, a forest or weighted rules. {@code progress} may be called from any thread. */
  public Model learn(
      TrainingSet examples, Bias bias, Settings settings, Consumer<String> progress) {
    return Learner.learn(
        base,
        bias,
        examples,
        settings,
        trees -> progress.accept("tree " + trees + " of " + settings.trees()));
  }

  /** Cross-validates on the folds that the pieces name, or else on five that the seed draws. */
  public CrossValidation crossValidate(
      TrainingSet examples, Bias bias, Settings settings, Consumer<String> progress) {
    return crossValidate(
        examples, CrossValidation.rules(base, bias, settings), settings.seed(), progress);
  }

  /** Cross-validates a Weka classifier, such as {@code J48 -C 0.1}, on the same folds. */
  public CrossValidation crossValidateWeka(
      TrainingSet examples, Bias bias, String classifier, long seed, Consumer<String> progress) {
    return crossValidate(examples, CrossValidation.weka(base, bias, classifier), seed, progress);
  }

  private CrossValidation crossValidate(
      TrainingSet examples, CrossValidation.Method method, long seed, Consumer<String> progress) {
    Folds folds = Folds.of(examples, corpus(), seed);
    return CrossValidation.run(
        examples, folds, method, fold -> progress.accept("fold " + fold + " of " + folds.count()));
  }

  /**
   * The patterns that set some pieces apart from others. Both are given by their indexes in the
   * corpus.
   */
  public Characterization characterize(
      int[] pieces, int[] others, Bias bias, Characterization.Scope scope) {
    return new Characterization(base, bias, pieces, others, scope);
  }

  /** Writes the examples for Weka, with an attribute for each common pattern. */
  public void exportArff(TrainingSet examples, Bias bias, Writer out) throws IOException {
    new Weka(base, bias, examples).writeArff(out);
  }

  /** A model as a Prolog program. */
  public String program(Model model) {
    return ModelWriter.write(model, base.numerals());
  }

  /** Weighted rules as a Markov logic network. */
  public String network(Model model) {
    return WeightedFile.network(model, base.numerals());
  }

  /** The evidence that the corpus gives to that network. */
  public String evidence(Model model) {
    return WeightedFile.evidence(base, model);
  }

  /** Consults a model's program, and returns the model. */
  public Model model(TextFile program) {
    return ModelReader.consult(prolog(), program, warnings);
  }

  /**
   * The genre rules that ship: those for recordings if all the pieces are, and else those for
   * charts.
   */
  public Model defaultModel() {
    boolean heard = corpus().pieces().stream().allMatch(piece -> piece.origin().heard());
    return model(
        Bundled.text(heard && corpus().size() > 0 ? Model.FOR_RECORDINGS : Model.FOR_CHARTS));
  }

  /**
   * Learns to join timbre with the output of some weighted rules. The examples must be sound files.
   */
  public Model learnCombined(TrainingSet examples, Model rules) {
    return new BlendLearner(base, rules).learn(examples);
  }

  /** Cross-validates that, or else a Weka classifier on the same features. */
  public CrossValidation crossValidateCombined(
      TrainingSet examples,
      Model rules,
      Optional<String> weka,
      long seed,
      Consumer<String> progress) {
    BlendLearner learner = new BlendLearner(base, rules);
    return crossValidate(examples, training -> learner.method(training, weka), seed, progress);
  }

  /** The label, probabilities and reasons for each piece, worked out as the stream is read. */
  public Stream<Prediction> classify(Model model) {
    return new Classifier(base, model).predictions();
  }

  /**
   * Chooses the grammar for {@link #analyser} and for the predicates of {@code prolog/analysis.pl}.
   *
   * @param grammar one of {@link Grammar#PRESETS}, or else a file
   * @param weights a file of weights; if absent, those that ship with the grammar
   */
  public void useGrammar(String grammar, Optional<TextFile> weights) {
    if (!Grammar.PRESETS.contains(grammar) && !Files.exists(Path.of(grammar))) {
      throw new InputException(
          grammar,
          0,
          "this is neither a file nor one of the grammars " + String.join(", ", Grammar.PRESETS));
    }
    Grammar rules =
        Grammar.PRESETS.contains(grammar)
            ? Grammar.preset(grammar)
            : new Grammar(text(Path.of(grammar)));
    Weights learned = weights.map(Weights::read).orElseGet(() -> Analyser.shippedWeights(grammar));
    List<String> strangers = rules.strangers(learned);
    if (!strangers.isEmpty()) {
      warnings.accept(
          strangers.size()
              + " of the weights are for rules that the grammar "
              + grammar
              + " lacks, such as "
              + strangers.get(0));
    }
    analyser = new Analyser(base, rules, learned);
  }

  /** Estimates missing keys from now on by weights that {@link #trainKeys} wrote. */
  public void useKeyWeights(TextFile weights) {
    base.keyFinder().use(weights);
  }

  /** Analyses pieces and ranks candidate chords, by default with the jazz grammar. */
  public Analyser analyser() {
    if (analyser == null) {
      useGrammar("jazz", Optional.empty());
    }
    return requireNonNull(analyser);
  }

  /** Learns weights for the grammar in use, from the corpus and from any expert trees. */
  public Weights trainGrammar(List<Treebank.Tree> trees, Consumer<String> progress) {
    return WeightTrainer.train(base, analyser().grammar(), corpus().pieces(), trees, progress);
  }

  /** Learns the key finder's weights from the corpus, as a Prolog text. */
  public String trainKeys() {
    return KeyTrainer.train(base);
  }

  /**
   * Streams the corpus as RDF, with its analyses if asked, and with any rules and what they say of
   * each piece.
   */
  public void exportRdf(RdfSyntax syntax, boolean analyses, Optional<Model> rules, Writer out) {
    description(analyses, rules).write(syntax, out);
  }

  /** Runs a query over what {@link #exportRdf} would write, the ontology and the metadata. */
  public Sparql.Answer sparql(TextFile query, boolean analyses, Optional<Model> rules) {
    return Sparql.run(query, description(analyses, rules), metadata, base);
  }

  /** The same as a document, in the standard form that an HTTP {@code Accept} header asks for. */
  public Sparql.Document sparql(TextFile query, String accept, Duration limit) {
    return Sparql.document(
        query, description(false, Optional.empty()), metadata, base, accept, limit);
  }

  /** The clearest match of a grammar body in each piece that has one. */
  public Stream<Passage> occurrences(Term pattern) {
    return IntStream.range(0, corpus().size())
        .mapToObj(piece -> base.clearest(piece, pattern))
        .flatMap(Optional::stream);
  }

  private Description description(boolean analyses, Optional<Model> rules) {
    return new Description(
        corpus(),
        analyses ? Optional.of(analyser()) : Optional.empty(),
        rules.map(model -> new Description.Learned(program(model), classify(model))));
  }

  /**
   * Gives the pieces the labels that these RDF files and the genre hierarchy imply, and shows both
   * to Prolog.
   */
  public void useMetadata(List<TextFile> files) {
    metadata = List.copyOf(files);
    Metadata known = new Metadata(files);
    use(known.label(corpus(), warnings));
    consult(known.program());
  }

  /** Writes patterns in Roman numerals. */
  public Numerals numerals() {
    return base.numerals();
  }

  private void warn(Problem problem) {
    warnings.accept(problem.toString());
  }
}
