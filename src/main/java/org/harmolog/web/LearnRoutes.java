package org.harmolog.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.harmolog.evaluate.CrossValidation;
import org.harmolog.learn.Settings;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.ModelOutline;
import org.harmolog.report.PieceJson;
import org.harmolog.report.WorkbenchJson;
import org.harmolog.workspace.LearningRun;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.request.LearningTask;

/** Learning from the corpus, and the examples of each rule. */
final class LearnRoutes {
  private static final int EXAMPLES = 4;

  private LearnRoutes() {}

  static void learn(Request request) {
    Workspace workspace = request.workspace();
    Model.Kind kind =
        request.choice("model", Model.Kind.class, List.of("weighted", "tree", "forest"));
    Optional<String> bias =
        request.optional("bias").map(given -> request.choice("bias", Bias.PRESETS));
    LearningRun run =
        workspace
            .learning()
            .prepare(
                new LearningTask(
                    Settings.TREE.withKind(kind), request.optional("label").orElse("genre"), bias));
    CrossValidation validation = run.crossValidate(request.visitor()::advance);
    Model model = run.learn(request.visitor()::advance);
    request.visitor().learned = model;
    request.json(WorkbenchJson.learned(model, validation, workspace.queries().numerals()));
  }

  static void examples(Request request) {
    Model model = Request.earlier(request.visitor().learned, "learned");
    List<ModelOutline.Line> lines = ModelOutline.of(model);
    ModelOutline.Line line = lines.get(request.number("rule", 1, 1, lines.size()) - 1);
    request.json(
        PieceJson.charts(request.workspace().learning().illustrations(model, line, EXAMPLES)));
  }

  static void download(Request request) {
    Model model = Request.earlier(request.visitor().learned, "learned");
    request.download(
        model.labelName() + ".pl",
        "text/plain; charset=utf-8",
        request.workspace().learning().program(model).getBytes(UTF_8));
  }
}
