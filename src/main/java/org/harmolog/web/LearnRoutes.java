package org.harmolog.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.harmolog.learn.Settings;
import org.harmolog.learn.classify.Contrast;
import org.harmolog.learn.classify.Illustrations;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.ModelOutline;
import org.harmolog.learn.model.NumericModel;
import org.harmolog.learn.model.RuleExample;
import org.harmolog.learn.model.TestNames;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.result.ContrastResult;
import org.harmolog.result.ModelResult;
import org.harmolog.result.NumericPredictionResult;
import org.harmolog.result.PieceFields;
import org.harmolog.result.PredictionResult;
import org.harmolog.result.form.Fields;
import org.harmolog.theory.Numerals;
import org.harmolog.workspace.LearningRun;
import org.harmolog.workspace.LearningService;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.LearningTask;

/** Learning from the corpus, and the examples of each rule. */
final class LearnRoutes {
  private static final int EXAMPLES = 4;

  private LearnRoutes() {}

  static void learn(Request request) {
    Workspace workspace = request.workspace();
    Model.Kind kind =
        request.choice("model", Model.Kind.class, List.of("weighted", "tree", "forest"));
    if (request.optional("each").isPresent()) {
      PassageRoutes.learn(request, kind);
      return;
    }
    Optional<String> bias =
        request.optional("bias").map(given -> request.choice("bias", Bias.PRESETS));
    LearningTask task =
        new LearningTask(
            Settings.TREE.withKind(kind), request.optional("label").orElse("genre"), bias);
    LearningRun run = workspace.learning().prepare(task);
    Fields validation = ValidationRoutes.validate(request, task, run);
    Model model = run.learn(request::advance);
    request.last().learned = model;
    request.last().learnedNumber = null;
    Numerals numerals = workspace.queries().numerals();
    TestNames names = new TestNames(model, numerals);
    List<ModelOutline.Line> lines = ModelOutline.of(model);
    Illustrations illustrations = run.illustrations(model);
    request.json(
        Fields.of("model", model.kind())
            .put("classes", model.classes())
            .each("sizes", model.classes(), label -> run.examples().pieces(label::equals).length)
            .and(validation)
            .and(ModelResult.room(model))
            .put("legend", names.remarks(lines.stream().map(ModelOutline.Line::goals)))
            .each("rules", lines, line -> rule(model, line, names, illustrations.example(line))));
  }

  /** A line of a model, with the chords by which the page plays its example. */
  private static Fields rule(
      Model model, ModelOutline.Line line, TestNames names, Optional<RuleExample> example) {
    return Fields.of("depth", line.depth())
        .put("word", line.word())
        .put("pattern", names.musical(line.goals()))
        .put("sentence", names.sentence(line.goals()).orElse(""))
        .and(line.note(), ModelResult::note)
        .and(example, ModelResult::example)
        .each(
            "sounds",
            example.map(RuleExample::chords).orElse(List.of()),
            chord -> PieceFields.sound(Chord.parse(chord)))
        .put("label", line.label())
        .put("weight", model.kind() == Model.Kind.TREE ? null : line.weight())
        .put("counts", line.counts());
  }

  /**
   * Classifies the first piece of the body, by shipped rules or by those that the visitor has
   * learned.
   */
  static void classify(Request request) {
    classify(request, request.choice("rules", List.of("genre", "subgenre", "learned")));
  }

  /** The piece of a document that the request names takes the place of the body. */
  static void classify(Request request, String rules) {
    Workspace workspace = request.workspace();
    LearningService learning = workspace.learning();
    Piece piece =
        Scope.ofDocument(request)
            .orElseGet(
                () ->
                    Upload.read(
                        request,
                        file -> workspace.corpora().readUpload(file, problem -> {}).piece(0)));
    if (piece.changes().length > AnalysisRoutes.MOST_CHORDS) {
      throw new Request.Refusal(400, "for a piece so long, use the classify command");
    }

    NumericModel numeric = request.last().learnedNumber;
    if (rules.equals("learned") && numeric != null) {
      request.json(
          workspace
              .selection()
              .within(
                  new Corpus("chart", List.of(pathless(piece))),
                  () -> new NumericPredictionResult(numeric, workspace).fields()));
      return;
    }
    Model model =
        rules.equals("learned")
            ? Request.earlier(request.last().learned, "learned")
            : learning.model(learning.shipped(rules));
    Optional<String> instead = request.optional("instead");
    if (model.each().isPresent()) {
      PassageRoutes.markChart(request, model, new Corpus("chart", List.of(pathless(piece))));
    } else if (instead.isPresent()) {
      Contrast contrast = learning.contrast(model, pathless(piece), instead.get());
      request.json(new ContrastResult(List.of(contrast), model, workspace).fields());
    } else {
      Corpus chart = new Corpus("chart", List.of(pathless(piece)));
      request.json(
          workspace
              .selection()
              .within(
                  chart,
                  () -> new PredictionResult(learning.classify(model), model, workspace).fields()));
    }
  }

  /** The piece without the path of its upload, which is not for a page to see. */
  private static Piece pathless(Piece piece) {
    return piece.withOrigin(new Piece.Origin("chart", 1, false)).withUncertainty(null);
  }

  static void examples(Request request) {
    Model model = Request.earlier(request.last().learned, "learned");
    if (model.each().isPresent()) {
      throw new Request.Refusal(409, "rules about passages bring their own examples");
    }
    List<ModelOutline.Line> lines = ModelOutline.of(model);
    ModelOutline.Line line = lines.get(request.number("rule", 1, 1, lines.size()) - 1);
    request.json(
        PieceFields.charts(
            request.workspace().learning().illustrations(model, line, EXAMPLES),
            request.workspace().selection().ids()));
  }

  /** What was learned last, as Prolog, and the label that it is about. */
  record Learned(String label, String program) {}

  static Learned learned(Request request) {
    LearningService learning = request.workspace().learning();
    NumericModel numeric = request.last().learnedNumber;
    if (numeric != null) {
      return new Learned(numeric.labelName(), learning.numericProgram(numeric));
    }
    Model model = Request.earlier(request.last().learned, "learned");
    return new Learned(model.labelName(), learning.program(model));
  }

  static void download(Request request) {
    Learned learned = learned(request);
    request.download(
        learned.label + ".pl", "text/plain; charset=utf-8", learned.program.getBytes(UTF_8));
  }
}
