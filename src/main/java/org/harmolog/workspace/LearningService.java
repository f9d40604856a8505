package org.harmolog.workspace;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.io.Bundled;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.learn.Characterization;
import org.harmolog.learn.classify.Classifier;
import org.harmolog.learn.classify.Prediction;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.Biases;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.ModelOutline;
import org.harmolog.learn.model.ModelReader;
import org.harmolog.learn.model.ModelWriter;
import org.harmolog.learn.model.WeightedFile;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.workspace.request.LearningTask;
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
    return new LearningRun(workspace, task);
  }

  /** The pieces that have a label, such as {@code genre}, as examples to learn from. */
  public TrainingSet examples(String label) {
    return TrainingSet.of(workspace.corpus(), label.toLowerCase(Locale.ROOT), workspace::warn);
  }

  /** Consults a preset, a file, or with no name the bias that suits a kind of model. */
  Bias bias(Optional<String> name, Model.Kind kind) {
    if (biases == null) {
      biases = new Biases(workspace.base().prolog(), workspace::warn);
    }
    return biases.named(name.orElse(kind == Model.Kind.TREE ? "degree" : "rich"));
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
        workspace.base(), bias(bias, Model.Kind.TREE), set.pieces(wanted::equals), others, scope);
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
        bias(bias, Model.Kind.TREE),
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
    List<Piece> pieces = workspace.corpus().pieces();
    boolean recordings =
        !pieces.isEmpty() && pieces.stream().allMatch(piece -> piece.origin().heard());
    return model(Bundled.text(recordings ? Model.FOR_RECORDINGS : Model.FOR_CHARTS));
  }

  /** The label, probabilities and reasons for each piece, worked out as the stream is read. */
  public Stream<Prediction> classify(Model model) {
    return new Classifier(workspace.base(), model).predictions();
  }

  /** Passages that show a line of a model, with those of the class that it speaks for first. */
  public List<Passage> illustrations(Model model, ModelOutline.Line line, int most) {
    Predicate<Passage> supports =
        passage ->
            passage.piece().label(model.labelName()).equals(Optional.of(line.label()))
                == line.weight() >= 0;
    return line.goals().stream()
        .flatMap(goal -> model.patternOf(goal).stream())
        .flatMap(workspace.queries()::occurrences)
        .sorted(Comparator.comparing(passage -> !supports.test(passage)))
        .limit(most)
        .toList();
  }
}
