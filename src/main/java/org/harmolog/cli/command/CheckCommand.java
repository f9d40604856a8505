package org.harmolog.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.marking.RuleBook;
import org.harmolog.music.HomeKey;
import org.harmolog.result.CheckResult;
import org.harmolog.result.RuleBookResult;
import org.harmolog.workspace.CheckService;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.Sources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog check}. */
@Command(
    description =
        "Mark exercises: find faults of part-writing, and numerals that do not fit the notes.",
    footer = "%nExample: harmolog check exercise.musicxml --against 'C: I IV | V7 | I'")
public final class CheckCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin OutputOptions output;

  @Option(
      names = "--against",
      paramLabel = "ANALYSIS",
      description =
          "Numerals to check: RomanText, a DCML table, a score that has them, a folder of those, - for standard input, or a row such as 'C: I IV | V7 | I'. Default: any in the score itself.")
  @Nullable String against;

  @Option(
      names = "--on",
      paramLabel = "RULE",
      split = ",",
      description = "Switch rules on, such as hidden_fifths,overlap or all.")
  List<String> on = new ArrayList<>();

  @Option(
      names = "--off",
      paramLabel = "RULE",
      split = ",",
      description = "Switch rules off, such as spacing or all.")
  List<String> off = new ArrayList<>();

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "A Prolog file with rules and switches of your own. May be repeated.")
  List<Path> ruleFiles = new ArrayList<>();

  @Option(names = "--list-rules", description = "List the rules, and say which are on.")
  boolean list;

  private final Session session;
  private final Console console;

  public CheckCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public void run() {
    OutputForm form = output.form();
    Map<String, Boolean> switches = new LinkedHashMap<>();
    on.forEach(rule -> switches.put(rule, true));
    for (String rule : off) {
      if (on.contains(rule)) {
        throw new ParameterException(
            command.commandLine(), rule + " is given to both --on and --off");
      }
      switches.put(rule, false);
    }
    Sources sources = input.sources(console);
    if (!list && sources.isEmpty() && !session.isShell()) {
      throw new ParameterException(
          command.commandLine(), "name a score or a folder of scores to check");
    }
    Workspace workspace = input.withoutPieces(session);
    ruleFiles.forEach(workspace.queries()::consult);
    CheckService checks = workspace.checks();
    RuleBook rules = checks.rules(switches);
    if (list) {
      console.print(form, new RuleBookResult(rules));
      return;
    }
    CheckService.Against numerals =
        against == null ? checks.inScore() : checks.named(against, console.in());
    input.addPieces(workspace, session);
    console.print(
        form,
        new CheckResult(
            checks.checkAll(
                input.keyOverride().flatMap(HomeKey::key), numerals, rules, sources.strict())));
  }
}
