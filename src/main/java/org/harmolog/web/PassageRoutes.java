package org.harmolog.web;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.harmolog.learn.Characterization;
import org.harmolog.learn.Settings;
import org.harmolog.learn.classify.PassagePrediction;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.model.Model;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.research.Concept;
import org.harmolog.result.ConceptResult;
import org.harmolog.result.PassageModelResult;
import org.harmolog.result.PassagePredictionResult;
import org.harmolog.result.PassageText;
import org.harmolog.result.PassageTraitsResult;
import org.harmolog.result.PieceFields;
import org.harmolog.result.form.Fields;
import org.harmolog.workspace.LearningRun;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.LearningTask;

/** What the Learn view asks about passages. */
final class PassageRoutes {
  private static final int PIECES_SHOWN = 10;

  private PassageRoutes() {}

  private static LearningTask task(Request request, Settings settings) {
    return new LearningTask(
            settings,
            request.text("label"),
            request.optional("bias").map(given -> request.choice("bias", Bias.PRESETS)))
        .forEach(Optional.of(request.text("each")), request.flag("pastOnly"));
  }

  /**
   * The warnings about the examples are its cautions, since the validation has warnings of its own.
   */
  static void learn(Request request, Model.Kind kind) {
    Workspace workspace = request.workspace();
    LearningTask task = task(request, Settings.TREE.withKind(kind));
    Set<String> cautions = new LinkedHashSet<>();
    workspace.warningTo(
        cautions::add,
        () -> {
          LearningRun run = workspace.learning().prepare(task);
          Fields validation = ValidationRoutes.validate(request, task, run);
          Model model = run.learn(request::advance);
          request.last().learned = model;
          request.last().learnedNumber = null;
          request.json(
              new PassageModelResult(model, workspace.queries().numerals(), run.passagesOf(model))
                  .fields()
                  .put("model", model.kind())
                  .put("label", model.labelName())
                  .put("classes", model.classes())
                  .each(
                      "sizes",
                      model.classes(),
                      label -> run.examples().pieces(label::equals).length)
                  .and(validation)
                  .put("cautions", cautions));
        });
  }

  static void characterize(Request request) {
    Characterization.Scope scope = Characterization.Scope.DEFAULT;
    Scope.run(
        request,
        warnings ->
            request.json(
                new PassageTraitsResult(
                        request
                            .workspace()
                            .passages()
                            .characterize(
                                task(request, Settings.TREE),
                                request.optional("class"),
                                request.optional("against"),
                                scope),
                        scope)
                    .fields(),
                warnings.stream().distinct().toList()));
  }

  static void concept(Request request) {
    Workspace workspace = request.workspace();
    if (request.choice("format", List.of("json", "pl")).equals("pl")) {
      Concept concept = workspace.marks().concept(request.text("label"));
      request.download(
          concept.word() + ".pl",
          "text/plain; charset=utf-8",
          concept.program().getBytes(StandardCharsets.UTF_8));
      return;
    }
    request.warned(() -> concept(workspace, workspace.marks().concept(request.text("label"))));
  }

  /** The patterns of a concept, with the chart of the passage to mark next. */
  static Fields concept(Workspace workspace, Concept concept) {
    return new ConceptResult(concept)
        .fields()
        .and(
            PieceFields.charts(
                concept.next().map(Concept.Question::passage).stream().toList(),
                workspace.selection().ids()));
  }

  /** The passages that a model names in a piece that is not of the corpus. */
  static void markChart(Request request, Model model, Corpus chart) {
    Workspace workspace = request.workspace();
    request.warned(
        () ->
            workspace
                .selection()
                .within(
                    chart,
                    () -> {
                      List<PassagePrediction> named = workspace.passages().named(model).apply(0);
                      return Fields.of(
                          "marked",
                          List.of(
                              marked(
                                  workspace,
                                  model,
                                  workspace.corpus().piece(0),
                                  named,
                                  piece -> 0)));
                    }));
  }

  /** The same in the corpus: some pieces that have any, from the one at {@code from} on. */
  static void markCorpus(Request request) {
    Workspace workspace = request.workspace();
    Model model = Request.earlier(request.last().learned, "learned");
    if (model.each().isEmpty()) {
      throw new Request.Refusal(409, "the rules that were learned classify whole pieces");
    }
    if (request.wantsCsv()) {
      request.csv(new PassagePredictionResult(model, workspace).rows());
      return;
    }
    request.warned(
        () -> {
          Corpus corpus = workspace.corpus();
          IntFunction<List<PassagePrediction>> named = workspace.passages().named(model);
          List<Fields> pieces = new ArrayList<>();
          int index = request.number("from", 1, 1, corpus.size()) - 1;
          for (; index < corpus.size() && pieces.size() < PIECES_SHOWN; index++) {
            request.advance("piece " + (index + 1) + " of " + corpus.size());
            List<PassagePrediction> own = named.apply(index);
            if (!own.isEmpty()) {
              pieces.add(
                  marked(workspace, model, corpus.piece(index), own, workspace.selection().ids()));
            }
          }
          return Fields.of("marked", pieces).put("next", index < corpus.size() ? index + 1 : null);
        });
  }

  /** The reasons are worked out at once, while the piece is still in the corpus. */
  private static Fields marked(
      Workspace workspace,
      Model model,
      Piece piece,
      List<PassagePrediction> named,
      ToIntFunction<Piece> ids) {
    PassagePredictionResult result = new PassagePredictionResult(model, workspace);
    List<Passage> lit =
        named.isEmpty()
            ? List.of(new Passage(piece, 0, -1))
            : named.stream().map(PassagePrediction::passage).toList();
    return PieceFields.charts(lit, ids)
        .put(
            "passages",
            named.stream()
                .map(
                    own ->
                        PassageText.fields(own.passage())
                            .put("label", own.label())
                            .put("probability", own.probability())
                            .put("reason", result.reason(own)))
                .toList());
  }
}
