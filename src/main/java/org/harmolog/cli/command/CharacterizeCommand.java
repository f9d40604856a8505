package org.harmolog.cli.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.harmolog.cli.option.BiasOption;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.learn.Characterization;
import org.harmolog.learn.Settings;
import org.harmolog.music.Corpus;
import org.harmolog.research.PassageTraits;
import org.harmolog.result.CharacterizationResult;
import org.harmolog.result.PassageTraitsResult;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.LearningTask;
import org.harmolog.workspace.argument.Sources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog characterize}. */
@Command(
    description = "List the patterns that are typical of one style.",
    footer = {
      "",
      "Examples: harmolog characterize tunes/ --class jazz --by root-interval",
      "          harmolog characterize beatles/ --against standards.txt",
      "          harmolog characterize sonatas/ --each chord --label cadence --class HC"
    })
public final class CharacterizeCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin OutputOptions output;
  @Mixin BiasOption bias;

  @Option(
      names = "--class",
      paramLabel = "CLASS",
      description = "The class to describe. Without it, all of INPUT is described.")
  @Nullable String wanted;

  @Option(
      names = "--against",
      paramLabel = "OTHER",
      description =
          "With --class, another class; default: all the others. Without it, another INPUT.")
  @Nullable String against;

  @Option(
      names = "--label",
      paramLabel = "COLUMN",
      description =
          "The label whose class it is. With --each, also a mark, section, a predicate of yours, or NAME=PROGRESSION. Default: the first label that has that class.")
  @Nullable String label;

  @Option(
      names = "--each",
      paramLabel = "PASSAGE",
      description =
          "Describe passages: each chord, bar, phrase, section, marked passage, or match of a progression.")
  @Nullable String each;

  @Option(
      names = "--past-only",
      description = "With --each, let no rule look at what follows its passage.")
  boolean pastOnly;

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "The number of chords in a rule. Default: ${DEFAULT-VALUE}.")
  int window = Characterization.Scope.DEFAULT.window();

  @Option(
      names = "--whole",
      description = "Cover whole pieces and not windows, with rules of 2 to N chords.")
  boolean whole;

  @Option(
      names = "--min-lift",
      paramLabel = "X",
      description =
          "How many times commoner in the class a rule must be. Default: ${DEFAULT-VALUE}.")
  double leastLift = Characterization.Scope.DEFAULT.leastLift();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Stop after N rules. Default: ${DEFAULT-VALUE}.")
  int limit = Characterization.Scope.DEFAULT.mostRules();

  @Option(
      names = "--fdr",
      paramLabel = "Q",
      description =
          "List only rules of which at most this share may be chance. Default: list the best, and mark those below 0.05.")
  @Nullable Double falseDiscoveries;

  private final Session session;
  private final Console console;

  public CharacterizeCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public void run() {
    OutputForm form = output.form();
    Characterization.Scope scope = scope();
    Workspace workspace = input.open(session);
    if (each != null) {
      console.print(form, new PassageTraitsResult(passages(workspace, scope), scope));
      return;
    }
    String name = wanted != null ? wanted : workspace.corpus().name();
    console.print(
        form,
        new CharacterizationResult(
            name, characterize(workspace, scope), scope, workspace.queries().numerals()));
  }

  private Characterization.Scope scope() {
    if (each != null
        && (label == null
            || whole
            || command.commandLine().getParseResult().hasMatchedOption("--window"))) {
      throw new ParameterException(
          command.commandLine(),
          label == null
              ? "with --each, say by --label what gives the passages their classes"
              : "--each says what the examples are, so --window and --whole do not apply");
    }
    if (each == null && pastOnly) {
      throw new ParameterException(command.commandLine(), "--past-only needs --each");
    }
    if (each == null && wanted == null && against == null) {
      throw new ParameterException(
          command.commandLine(), "name a class with --class, or other pieces with --against");
    }
    if (wanted != null && wanted.equals(against)) {
      throw new ParameterException(command.commandLine(), "--class and --against must differ");
    }
    try {
      return new Characterization.Scope(
          window,
          whole,
          leastLift,
          limit,
          Objects.requireNonNullElse(
              falseDiscoveries, Characterization.Scope.DEFAULT.falseDiscoveries()),
          falseDiscoveries == null);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
  }

  private Characterization characterize(Workspace workspace, Characterization.Scope scope) {
    if (wanted != null) {
      return workspace
          .learning()
          .characterize(
              wanted, Optional.ofNullable(against), Optional.ofNullable(label), bias.name(), scope);
    }
    Sources others =
        Sources.of(List.of(Path.of(requireNonNull(against))), input.sources(console).strict());
    Corpus chosen = workspace.selection().from(workspace.corpora().read(others), input.selection());
    return workspace.learning().characterize(chosen, bias.name(), scope);
  }

  private PassageTraits passages(Workspace workspace, Characterization.Scope scope) {
    return workspace
        .passages()
        .characterize(
            new LearningTask(Settings.TREE, requireNonNull(label), bias.name())
                .forEach(Optional.ofNullable(each), pastOnly),
            Optional.ofNullable(wanted),
            Optional.ofNullable(against),
            scope);
  }
}
