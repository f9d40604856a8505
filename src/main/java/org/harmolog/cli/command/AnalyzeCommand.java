package org.harmolog.cli.command;

import java.util.List;
import java.util.stream.Stream;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.TreeSvg;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.result.AnalysisResult;
import org.harmolog.result.SurpriseColumn;
import org.harmolog.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog analyze}. */
@Command(
    description = "Show the style, keys, numerals, functions and cadences.",
    footer = "%nExample: harmolog analyze -c 'Em7 A7 | Dm7 Db7 | Cmaj7'")
public final class AnalyzeCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin OutputOptions output;

  @Option(names = "--tree", description = "Add the functional tree and its score.")
  boolean tree;

  @Option(
      names = "--verbose",
      description = "Write out the repeats, and add every rule and the tree.")
  boolean verbose;

  @Option(names = "--svg", description = "Print the trees as an SVG picture.")
  boolean svg;

  @Option(names = "--prolog", description = "Print the trees as Prolog terms.")
  boolean prolog;

  @Option(names = "--surprise", description = "Say how unexpected each chord is, in bits.")
  boolean surprise;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Show the N best trees of each piece. Default: ${DEFAULT-VALUE}.")
  int limit = 1;

  private final Session session;
  private final Console console;

  public AnalyzeCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public void run() {
    OutputForm form = output.form();
    if (limit < 1) {
      throw new ParameterException(command.commandLine(), "--limit must be at least 1");
    }
    if (Stream.of(svg, prolog, form != OutputForm.TEXT).filter(chosen -> chosen).count() > 1) {
      throw new ParameterException(
          command.commandLine(), "choose one of --json, --csv, --svg and --prolog");
    }
    if (surprise && (svg || prolog)) {
      throw new ParameterException(
          command.commandLine(), "--surprise is a column, so it cannot go with --svg or --prolog");
    }
    Workspace workspace = input.openQuietly(session);
    Stream<List<Analysis>> pieces =
        workspace.corpus().pieces().stream()
            .map(piece -> workspace.analysis().analyse(piece, limit));
    if (svg) {
      console.out().print(TreeSvg.draw(pieces.flatMap(List::stream).toList()));
    } else if (prolog) {
      pieces
          .flatMap(List::stream)
          .forEach(analysis -> console.write(AnalysisResult.prolog(analysis)));
    } else {
      console.print(
          form,
          new AnalysisResult(
              pieces,
              workspace.selection().columns(),
              new SurpriseColumn(workspace.analysis(), surprise),
              extent()));
    }
  }

  private AnalysisResult.Extent extent() {
    if (verbose) {
      return AnalysisResult.Extent.ALL;
    }
    return tree || limit > 1 ? AnalysisResult.Extent.TREE : AnalysisResult.Extent.SHEET;
  }
}
