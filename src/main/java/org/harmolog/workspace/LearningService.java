package org.harmolog.workspace;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.io.Bundled;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.Characterization;
import org.harmolog.learn.classify.Classifier;
import org.harmolog.learn.classify.Contrast;
import org.harmolog.learn.classify.Illustrations;
import org.harmolog.learn.classify.Prediction;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.Biases;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.ExampleFacts;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.ModelOutline;
import org.harmolog.learn.model.ModelReader;
import org.harmolog.learn.model.ModelWriter;
import org.harmolog.learn.model.NumericFile;
import org.harmolog.learn.model.NumericModel;
import org.harmolog.learn.model.WeightedFile;
import org.harmolog.learn.numeric.NumericPredictor;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.rearrange.Rearranger;
import org.harmolog.select.LabelSpellings;
import org.harmolog.workspace.argument.LearningTask;
import org.jspecify.annotations.Nullable;

/** Learns rules from the corpus, stores and opens them, and classifies by them. */
public final class LearningService {
  private final Workspace workspace;
  private @Nullable Biases biases;

  LearningService(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Consults a task's bias in place of the last one, and chooses its examples. */
  public LearningRun prepare(LearningTask task) {
    return new LearningRun(workspace, task, false);
  }

  /** The same for a label that is a number. */
  public NumericRun prepareNumeric(LearningTask task) {
    return new NumericRun(workspace.base(), new LearningRun(workspace, task, true));
  }

  /** A model of a number as a Prolog program. */
  public String numericProgram(NumericModel model) {
    return NumericFile.write(model, workspace.base().numerals());
  }

  /** Consults a model's program if it is one of a number, and returns the model. */
  public Optional<NumericModel> numericModel(TextFile program) {
    return Optional.of(program)
        .filter(NumericFile::recognises)
        .map(file -> NumericFile.consult(workspace.base().prolog(), file, workspace::warn));
  }

  /** The number and its reasons for each piece or passage, worked out as the stream is read. */
  public Stream<NumericPredictor.Valued> values(NumericModel model) {
    if (model.provenance().containsKey(NumericModel.OWN_EXAMPLES)) {
      throw new InputException(
          "the rules",
          0,
          "they are about a bias's own examples, and not pieces; consult them, and query predicted(Example, Value)");
    }
    workspace.passages().warnOfMissingNotes(model.conditions());
    return IntStream.range(0, workspace.corpus().size())
        .boxed()
        .flatMap(new NumericPredictor(workspace.base(), model, workspace::warn)::in);
  }

  /** The pieces that have a label, such as {@code genre}, as examples to learn from. */
  public TrainingSet examples(String label) {
    String name = label.toLowerCase(Locale.ROOT);
    LabelSpellings.warning(name, workspace.corpus()).ifPresent(workspace::warn);
    return TrainingSet.of(workspace.corpus(), workspace.base().numbers(), name, workspace::warn);
  }

  /** Consults a preset, a file, or with no name the bias that suits a kind of model. */
  Bias bias(Optional<String> name, Model.Kind kind) {
    if (biases == null) {
      biases = new Biases(workspace.base().prolog(), workspace::warn);
    }
    return biases.named(name.orElse(kind == Model.Kind.FOREST ? "rich" : "readable"));
  }

  /**
   * The patterns that set one class apart from another, or from all the others.
   *
   * @param label the label whose class it is; if absent, the first that has such a class
   */
  public Characterization characterize(
      String wanted,
      Optional<String> against,
      Optional<String> label,
      Optional<String> bias,
      Characterization.Scope scope) {
    TrainingSet set = examples(label.orElseGet(() -> labelWithClass(wanted)));
    for (String name : List.of(wanted, against.orElse(wanted))) {
      if (!set.classes().contains(name)) {
        throw new InputException(
            workspace.corpus().name(),
            0,
            "no piece has the "
                + set.labelName()
                + " '"
                + name
                + "'; there are "
                + String.join(", ", set.classes()));
      }
    }
    int[] others = set.pieces(name -> against.map(name::equals).orElse(!name.equals(wanted)));
    return new Characterization(
        workspace.base(),
        bias(bias.or(() -> Optional.of("degree")), Model.Kind.TREE),
        set.pieces(wanted::equals),
        others,
        scope);
  }

  /** The patterns that set the corpus apart from other pieces, which join the corpus. */
  public Characterization characterize(
      Corpus others, Optional<String> bias, Characterization.Scope scope) {
    Corpus own = workspace.corpus();
    Corpus both =
        workspace
            .corpora()
            .use(
                new Corpus(
                    own.name(),
                    Stream.concat(own.pieces().stream(), others.pieces().stream()).toList()));
    return new Characterization(
        workspace.base(),
        bias(bias.or(() -> Optional.of("degree")), Model.Kind.TREE),
        IntStream.range(0, own.size()).toArray(),
        IntStream.range(own.size(), both.size()).toArray(),
        scope);
  }

  private String labelWithClass(String value) {
    Corpus corpus = workspace.corpus();
    return Stream.concat(Stream.of("genre"), corpus.labelNames().stream())
        .filter(
            name ->
                corpus.pieces().stream().anyMatch(piece -> value.equals(piece.labels().get(name))))
        .findFirst()
        .orElse("genre");
  }

  /** A model as a Prolog program. */
  public String program(Model model) {
    return ModelWriter.write(model, workspace.base().numerals());
  }

  /** Weighted rules as a Markov logic network. */
  public String network(Model model) {
    return WeightedFile.network(model, workspace.base().numerals());
  }

  /** Consults a model's program, and returns the model. */
  public Model model(TextFile program) {
    return ModelReader.consult(workspace.base().prolog(), program, workspace::warn);
  }

  /** The same from a file. */
  public Model model(Path file) {
    return model(workspace.text(file));
  }

  /**
   * The genre rules that ship: those for recordings if all the pieces are, and else those for
   * charts.
   */
  public Model defaultModel() {
    return model(shipped("genre"));
  }

  /** The label, probabilities and reasons for each piece, worked out as the stream is read. */
  public Stream<Prediction> classify(Model model) {
    refusePassages(model);
    return new Classifier(workspace.base(), model).predictions();
  }

  /**
   * Why a piece does not have a label, and changes that give it that, keep its key, suit its melody
   * and leave no more chords unexplained.
   */
  public Contrast contrast(Model model, Piece given, String label) {
    refusePassages(model);
    if (model.combined().isPresent()) {
      throw new InputException(
          given.origin().file(),
          0,
          "a combined model also hears the timbre, which no change of chord would alter");
    }
    if (!model.classes().contains(label)) {
      throw new InputException(
          given.origin().file(),
          0,
          "the rules know no "
              + model.labelName()
              + " '"
              + label
              + "'; there are "
              + String.join(", ", model.classes()));
    }
    return new Rearranger(
            workspace.base(),
            workspace.analysis().analyser(),
            workspace.analysis()::counts,
            model,
            workspace.corpora().keyed(given),
            label)
        .contrast();
  }

  private static void refusePassages(Model model) {
    if (model.each().isPresent()) {
      throw new InputException("the rules", 0, "they classify passages, and not whole pieces");
    }
  }

  /** The rules that ship for a label: {@code genre} or {@code subgenre}. */
  public TextFile shipped(String label) {
    List<Piece> pieces = workspace.corpus().pieces();
    boolean recordings =
        !pieces.isEmpty() && pieces.stream().allMatch(piece -> piece.origin().heard());
    return switch (label.toLowerCase(Locale.ROOT)) {
      case "genre" -> Bundled.text(recordings ? Model.FOR_RECORDINGS : Model.FOR_CHARTS);
      case "subgenre" -> Bundled.text(Model.FOR_SUBGENRES);
      default ->
          throw new InputException(
              label, 0, "rules ship for the labels genre and subgenre; learn makes others");
    };
  }

  /**
   * Makes {@code genre_changes/3} true by the rules that ship. They are consulted apart, so that
   * they replace none of the user's.
   */
  static void install(KnowledgeBase base) {
    base.prolog()
        .defineInLibrary(
            new Indicator("genre_changes", 3),
            args -> {
              int index = base.numbers().index(Int.of(Expect.count(args.get(0)))).orElse(-1);
              if (index < 0) {
                return Collections.emptyIterator();
              }
              LearningService apart = new Workspace(warning -> {}).learning();
              Model model = apart.defaultModel();
              return model.classes().stream()
                  .filter(label -> args.get(1) instanceof Var || args.get(1).is(label, 0))
                  .map(label -> apart.contrast(model, base.corpus().piece(index), label))
                  .filter(
                      found ->
                          found.revised().isPresent()
                              || found.prediction().label().equals(found.label()))
                  .map(
                      found ->
                          List.of(
                              args.get(0),
                              new Atom(found.label()),
                              Lists.of(
                                  found.changes().stream().map(LearningService::term).toList())))
                  .iterator();
            });
  }

  private static Term term(Contrast.Change change) {
    return Struct.of(
        "change",
        Lists.of(change.places().stream().<Term>map(place -> Int.of(place.first() + 1)).toList()),
        new Atom(change.from().toString()),
        new Atom(change.to().toString()),
        new Atom(change.words()));
  }

  /** Passages that show a line of a model that was learned from the corpus. */
  public List<Passage> illustrations(Model model, ModelOutline.Line line, int most) {
    TrainingSet set =
        TrainingSet.of(
            workspace.corpus(), workspace.base().numbers(), model.labelName(), problem -> {});
    return new Illustrations(workspace.base(), model, set).passages(line, most);
  }

  /** The passage that an example is, if it is one. */
  public Optional<Passage> passage(Term example) {
    return example.is("passage", 3)
        ? workspace.base().passages().passage(example)
        : Optional.empty();
  }

  /** The number by which users know the piece at an index of the corpus. */
  public int number(int piece) {
    return workspace.base().numbers().number(piece);
  }

  /** Whether a model classifies examples that facts describe, and no pieces. */
  public boolean isRelational(Model model) {
    return ExampleFacts.describeExamplesOf(model);
  }

  /** What such a model says of each example that the consulted facts describe. */
  public List<Classifier.Verdict> verdicts(Model model) {
    List<Term> examples = ExampleFacts.examples(workspace.base().prolog(), model);
    if (examples.isEmpty()) {
      throw new InputException(
          "the rules",
          0,
          "they classify examples that are no pieces; give their facts with --consult, and list them by example/1 if no fact names them");
    }
    return examples.stream().map(new Classifier(workspace.base(), model)::verdict).toList();
  }
}
