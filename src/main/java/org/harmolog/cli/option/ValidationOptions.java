package org.harmolog.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.validate.FoldSettings;
import org.harmolog.workspace.argument.LearningTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Whether and how {@code learn} cross-validates. */
public final class ValidationOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--cv",
      description =
          "Cross-validate, on the 'fold' label if there is one and else on five folds. The passages of a piece share a fold.")
  boolean asked;

  @Option(
      names = "--group-by",
      paramLabel = "LABEL",
      description =
          "Cross-validate with the pieces of one value in one fold: a label such as artist, or corpus, file or title.")
  @Nullable String groupBy;

  @Option(
      names = "--folds",
      paramLabel = "N",
      description =
          "Cross-validate on so many folds. With as many as there are groups, each is left out in turn.")
  @Nullable Integer folds;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Cross-validate so many times, on new folds each time.")
  @Nullable Integer rounds;

  @Option(
      names = "--against-model",
      paramLabel = "KIND",
      description = "Compare with this kind of model on the same folds, by a paired test.")
  Model.@Nullable Kind rivalKind;

  @Option(
      names = "--against-bias",
      paramLabel = "BIAS",
      description = "Compare with another bias on the same folds.")
  @Nullable String rivalBias;

  @Option(
      names = "--against-weka",
      paramLabel = "CLASSIFIER",
      description = "Compare with a Weka classifier on the same folds.")
  @Nullable String rivalWeka;

  @Option(
      names = "--predictions",
      paramLabel = "FILE",
      description = "Cross-validate, and save each example's prediction as CSV.")
  @Nullable Path predictions;

  /** Whether any of these options is given, since each implies {@code --cv}. */
  public boolean isAsked() {
    return asked
        || groupBy != null
        || folds != null
        || rounds != null
        || predictions != null
        || hasRival();
  }

  private boolean hasRival() {
    return rivalKind != null || rivalBias != null || rivalWeka != null;
  }

  public FoldSettings settings() {
    if (rivalKind != null && rivalWeka != null) {
      throw new ParameterException(
          command.commandLine(), "choose one of --against-model and --against-weka");
    }
    if (rivalKind == Model.Kind.COMBINED) {
      throw new ParameterException(
          command.commandLine(),
          "give the combined model as --model, and the other as --against-model");
    }
    try {
      return new FoldSettings(
          Optional.ofNullable(groupBy),
          folds == null ? OptionalInt.empty() : OptionalInt.of(folds),
          rounds == null ? 1 : rounds);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
  }

  /** What a task is to be compared with. */
  public Optional<LearningTask> rival(LearningTask task) {
    return hasRival()
        ? Optional.of(
            task.rival(
                Optional.ofNullable(rivalKind),
                Optional.ofNullable(rivalBias),
                Optional.ofNullable(rivalWeka)))
        : Optional.empty();
  }

  public Optional<Path> predictions() {
    return Optional.ofNullable(predictions);
  }
}
