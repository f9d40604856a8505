package org.harmolog.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.harmolog.cli.option.BiasOption;
import org.harmolog.cli.option.ForceOption;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.option.ValidationOptions;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Progress;
import org.harmolog.cli.terminal.Session;
import org.harmolog.io.CsvWriter;
import org.harmolog.io.OutputFile;
import org.harmolog.learn.Settings;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.NumericModel;
import org.harmolog.learn.validate.FoldSettings;
import org.harmolog.research.Concept;
import org.harmolog.result.ConceptResult;
import org.harmolog.result.LearningResult;
import org.harmolog.result.ModelResult;
import org.harmolog.result.NumericLearningResult;
import org.harmolog.result.NumericModelResult;
import org.harmolog.result.NumericValidationResult;
import org.harmolog.result.PassageModelResult;
import org.harmolog.result.ValidationResult;
import org.harmolog.workspace.LearningRun;
import org.harmolog.workspace.LearningService;
import org.harmolog.workspace.NumericRun;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.LearningTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog learn}. */
@Command(
    description = "Learn rules that tell the classes of a label apart.",
    footer = "%nExample: harmolog learn tunes/ --label genre --cv -o genre.pl")
public final class LearnCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin OutputOptions output;
  @Mixin BiasOption biasOption;
  @Mixin ForceOption force;

  @Option(
      names = "--label",
      paramLabel = "COLUMN",
      description =
          "The label to predict, or the name of a few marks that say yes and no. With --each, also a mark, section, a predicate of yours, or NAME=PROGRESSION. Default: ${DEFAULT-VALUE}.")
  String label = "genre";

  @Option(
      names = "--each",
      paramLabel = "PASSAGE",
      description =
          "Learn about passages: each chord, bar, phrase, section, marked passage, or match of a progression.")
  @Nullable String each;

  @Option(
      names = "--past-only",
      description = "With --each, let no rule look at what follows its passage.")
  boolean pastOnly;

  @Option(
      names = "--numeric",
      description =
          "The label is a number: learn a regression tree, a forest of them, or additive rules.")
  boolean numeric;

  @Option(
      names = "--model",
      paramLabel = "KIND",
      description = "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  Model.Kind kind = Model.Kind.TREE;

  @Mixin ValidationOptions validationOptions;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "Save the rules as a Prolog program, or weighted rules as a .mln file. May be repeated.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--max-rules",
      paramLabel = "N",
      description =
          "The largest number of weighted rules. Default: 40, or 10 for each class if that is more. With --each 30, also for the leaves of a tree.")
  @Nullable Integer mostRules;

  @Option(
      names = "--min-leaf",
      paramLabel = "N",
      description =
          "The fewest pieces on either side of a test. Default: up to 5 in a tree, 1 in a forest.")
  @Nullable Integer smallestLeaf;

  @Option(
      names = "--confidence",
      paramLabel = "P",
      description =
          "How far a tree is pruned: a lower value prunes more, and 1 prunes nothing. Default: ${DEFAULT-VALUE}.")
  double confidence = Settings.TREE.confidence();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed for random choices. Default: ${DEFAULT-VALUE}.")
  long seed = Settings.TREE.seed();

  @Option(
      names = "--trees",
      paramLabel = "N",
      description = "The number of trees in a forest. Default: 200, or 64 with --each.")
  @Nullable Integer trees;

  @Option(
      names = "--tries",
      paramLabel = "N",
      description =
          "The number of tests that a forest tries at each node. Default: 200, or 120 with --each.")
  @Nullable Integer tries;

  @Option(
      names = "--weka",
      paramLabel = "CLASSIFIER",
      description = "Cross-validate a Weka classifier instead, such as SMO or 'J48 -C 0.1'.")
  @Nullable String weka;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description =
          "For a combined model, the weighted rules whose output joins the timbre. Default: the built-in genre rules.")
  @Nullable Path harmony;

  private final Session session;
  private final Console console;

  public LearnCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public void run() {
    OutputForm form = output.form();
    Settings settings = settings();
    List<OutputFile> outputs = files.stream().map(file -> force.file(file, session)).toList();
    FoldSettings folds = validationOptions.settings();
    Optional<OutputFile> predictions =
        validationOptions.predictions().map(file -> force.file(file, session));
    Workspace workspace = input.open(session);
    if (each == null && workspace.marks().sayYesAndNo(label)) {
      console.print(form, new ConceptResult(concept(workspace, outputs)));
      return;
    }
    LearningService learning = workspace.learning();
    Optional<Model> rules =
        kind == Model.Kind.COMBINED ? Optional.of(rules(learning)) : Optional.empty();
    LearningTask task =
        new LearningTask(settings, label, biasOption.name(), Optional.ofNullable(weka), rules)
            .forEach(Optional.ofNullable(each), pastOnly);
    if (numeric) {
      console.print(form, learnNumber(workspace, task, outputs, predictions));
      return;
    }
    LearningRun run = learning.prepare(task);
    boolean validates = validationOptions.isAsked() || weka != null;
    Optional<ValidationResult> validation = Optional.empty();
    if (validates) {
      ValidationResult result =
          new ValidationResult(
              run.crossValidate(folds, validationOptions.rival(task), new Progress(console)),
              workspace);
      predictions.ifPresent(
          file -> file.write(out -> CsvWriter.write(result.predictionRows(), out)));
      validation = Optional.of(result);
    }
    Optional<Model> model = Optional.empty();
    if (!validates || !files.isEmpty()) {
      model = Optional.of(run.learn(new Progress(console)));
      keep(model.get(), learning, outputs);
    }
    console.print(
        form,
        new LearningResult(
            Objects.toString(weka, kind.toString()),
            run.examples(),
            validation,
            model.map(
                learned ->
                    learned.each().isPresent()
                        ? new PassageModelResult(
                            learned, workspace.queries().numerals(), run.passagesOf(learned))
                        : ModelResult.of(
                            learned,
                            workspace.queries().numerals(),
                            run.illustrations(learned)::example))));
    if (validates && run.isOnBuiltInPieces()) {
      console.note(
          "note: the built-in pieces are model-written illustrations, so this figure says nothing of real music");
    }
  }

  private NumericLearningResult learnNumber(
      Workspace workspace,
      LearningTask task,
      List<OutputFile> outputs,
      Optional<OutputFile> predictions) {
    NumericRun run = workspace.learning().prepareNumeric(task);
    Optional<NumericValidationResult> validation = Optional.empty();
    if (validationOptions.isAsked() || weka != null) {
      NumericValidationResult result =
          new NumericValidationResult(
              run.crossValidate(
                  validationOptions.settings(),
                  validationOptions.rival(task),
                  new Progress(console)),
              workspace);
      predictions.ifPresent(
          file -> file.write(out -> CsvWriter.write(result.predictionRows(), out)));
      validation = Optional.of(result);
    }
    Optional<NumericModelResult> rules = Optional.empty();
    if (validation.isEmpty() || !outputs.isEmpty()) {
      NumericModel model = run.learn(new Progress(console));
      session.remember(model);
      outputs.forEach(file -> file.write(workspace.learning().numericProgram(model)));
      rules =
          Optional.of(new NumericModelResult(run.outline(model), workspace.queries().numerals()));
    }
    return new NumericLearningResult(
        Objects.toString(weka, kind.toString()), run.examples(), validation, rules);
  }

  private void keep(Model model, LearningService learning, List<OutputFile> outputs) {
    session.remember(model);
    for (OutputFile file : outputs) {
      file.write(isNetwork(file.path()) ? learning.network(model) : learning.program(model));
    }
  }

  private static boolean isNetwork(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".mln");
  }

  private static Path place(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private Settings settings() {
    if (numeric
        && (kind == Model.Kind.COMBINED || files.stream().anyMatch(LearnCommand::isNetwork))) {
      throw new ParameterException(
          command.commandLine(),
          "a combined model and a .mln file give classes, so they cannot go with --numeric");
    }
    if (each != null
        && (kind == Model.Kind.COMBINED || files.stream().anyMatch(LearnCommand::isNetwork))) {
      throw new ParameterException(
          command.commandLine(),
          "a combined model and a .mln file are about whole pieces, so they cannot go with --each");
    }
    if (each == null && pastOnly) {
      throw new ParameterException(command.commandLine(), "--past-only needs --each");
    }
    if (kind != Model.Kind.WEIGHTED && files.stream().anyMatch(LearnCommand::isNetwork)) {
      throw new ParameterException(
          command.commandLine(), "only --model weighted can be saved as .mln");
    }
    if (validationOptions
        .predictions()
        .map(LearnCommand::place)
        .filter(files.stream().map(LearnCommand::place).toList()::contains)
        .isPresent()) {
      throw new ParameterException(
          command.commandLine(), "--predictions and -o name the same file");
    }
    if (weka != null && !files.isEmpty()) {
      throw new ParameterException(
          command.commandLine(), "a Weka classifier is a baseline, and cannot be saved as Prolog");
    }
    try {
      return new Settings(
          kind,
          given(smallestLeaf),
          confidence,
          given(trees),
          given(tries),
          given(mostRules),
          seed);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
  }

  private static OptionalInt given(@Nullable Integer option) {
    return option == null ? OptionalInt.empty() : OptionalInt.of(option);
  }

  private Model rules(LearningService learning) {
    Model rules = harmony == null ? learning.defaultModel() : learning.model(harmony);
    if (rules.each().isPresent()) {
      throw new ParameterException(
          command.commandLine(), "--rules must name rules for whole pieces, and not for passages");
    }
    if (rules.kind() != Model.Kind.WEIGHTED) {
      throw new ParameterException(
          command.commandLine(), "--rules must name weighted rules, and not a " + rules.kind());
    }
    return rules;
  }

  private Concept concept(Workspace workspace, List<OutputFile> outputs) {
    for (String option :
        List.of(
            "--model",
            "--cv",
            "--weka",
            "--bias",
            "--past-only",
            "--max-rules",
            "--min-leaf",
            "--numeric")) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new ParameterException(
            command.commandLine(),
            "marks that say yes and no give patterns, to which "
                + option
                + " does not apply; add --each marked to learn rules from them");
      }
    }
    if (validationOptions.isAsked()) {
      throw new ParameterException(
          command.commandLine(),
          "patterns for marks that say yes and no are not cross-validated; add --each marked to learn rules from them");
    }
    Concept concept = workspace.marks().concept(label);
    for (OutputFile file : outputs) {
      file.write(concept.program());
    }
    if (!outputs.isEmpty() && !concept.word().equals(concept.name())) {
      console.note("note: the saved pattern is called " + concept.word());
    }
    return concept;
  }
}
