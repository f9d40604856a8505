package org.harmolog.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.harmolog.learn.Settings;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.NumericModel;
import org.harmolog.learn.validate.FoldSettings;
import org.harmolog.result.NumericModelResult;
import org.harmolog.result.NumericValidationResult;
import org.harmolog.result.ValidationResult;
import org.harmolog.result.form.Fields;
import org.harmolog.workspace.LearningRun;
import org.harmolog.workspace.NumericRun;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.LearningTask;

/**
 * How a request asks for cross-validation, the predictions that it gave, and the learning of
 * numbers.
 */
final class ValidationRoutes {
  private static final int MOST_FOLDS = 1000;
  private static final int MOST_ROUNDS = 20;
  private static final List<String> KINDS = List.of("weighted", "tree", "forest");

  private ValidationRoutes() {}

  private static FoldSettings folds(Request request) {
    return new FoldSettings(
        request.optional("groupBy"),
        request.optional("folds").isPresent()
            ? OptionalInt.of(request.number("folds", 2, 2, MOST_FOLDS))
            : OptionalInt.empty(),
        request.number("rounds", 1, 1, MOST_ROUNDS));
  }

  private static Optional<LearningTask> rival(Request request, LearningTask task) {
    Optional<Model.Kind> kind =
        request
            .optional("againstModel")
            .map(given -> request.choice("againstModel", Model.Kind.class, KINDS));
    Optional<String> bias =
        request.optional("againstBias").map(given -> request.choice("againstBias", Bias.PRESETS));
    return kind.isEmpty() && bias.isEmpty()
        ? Optional.empty()
        : Optional.of(task.rival(kind, bias, Optional.empty()));
  }

  /** Cross-validates classes as the request asks, and keeps the predictions for their download. */
  static Fields validate(Request request, LearningTask task, LearningRun run) {
    return warned(
        request,
        () -> {
          ValidationResult result =
              new ValidationResult(
                  run.crossValidate(folds(request), rival(request, task), request::advance),
                  request.workspace());
          request.last().predictions = result::predictionRows;
          return result.summary();
        });
  }

  /** Some fields, with the warnings that their making gave. A file is named without its folders. */
  private static Fields warned(Request request, Supplier<Fields> work) {
    List<String> warnings = new ArrayList<>();
    Fields fields = new Fields();
    request
        .workspace()
        .warningTo(
            warning -> warnings.add(warning.replaceFirst("^[^:]*[/\\\\]", "")),
            () -> fields.and(work.get()));
    return fields.put("warnings", warnings);
  }

  static void learnNumber(Request request) {
    Workspace workspace = request.workspace();
    Model.Kind kind = request.choice("model", Model.Kind.class, KINDS);
    LearningTask task =
        new LearningTask(
                Settings.TREE.withKind(kind),
                request.text("label"),
                request.optional("bias").map(given -> request.choice("bias", Bias.PRESETS)))
            .forEach(request.optional("each"), request.flag("pastOnly"));
    request.json(
        warned(
            request,
            () -> {
              NumericRun run = workspace.learning().prepareNumeric(task);
              NumericValidationResult validation =
                  new NumericValidationResult(
                      run.crossValidate(folds(request), rival(request, task), request::advance),
                      workspace);
              NumericModel model = run.learn(request::advance);
              request.last().predictions = validation::predictionRows;
              request.last().learnedNumber = model;
              return Fields.of("model", kind)
                  .put("label", task.label())
                  .and(validation.summary())
                  .and(
                      new NumericModelResult(run.outline(model), workspace.queries().numerals())
                          .fields());
            }));
  }

  static void predictions(Request request) {
    request.csv(Request.earlier(request.last().predictions, "learned").get());
  }
}
