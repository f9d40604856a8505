package org.harmolog.cli.command;

import java.nio.file.Path;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.option.RecognizerOption;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.metric.Evaluation;
import org.harmolog.result.DifferenceResult;
import org.harmolog.result.EvaluationResult;
import org.harmolog.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code harmolog evaluate}. */
@Command(
    description =
        "Score a transcription against a reference, by the MIREX measures for chords and keys, or compare two analyses by their numerals.",
    footer = "%nExample: harmolog evaluate reference.lab estimate.lab")
public final class EvaluateCommand implements Runnable {

  @Mixin OutputOptions output;
  @Mixin RecognizerOption recognizer;

  @Parameters(
      index = "0",
      paramLabel = "REFERENCE",
      description =
          "Timed chords, an analysis, a file with the name of a key, or a folder of .lab, JAMS, RomanText or DCML files.")
  Path reference;

  @Parameters(
      index = "1",
      paramLabel = "ESTIMATE",
      description = "The same, or recordings or scores. In folders, files are paired by name.")
  Path estimate;

  @Option(
      names = {"--bars", "--differences"},
      description = "List the bars, or the seconds, at which the two differ.")
  boolean bars;

  private final Console console;

  public EvaluateCommand(Session session) {
    this.console = session.console();
  }

  @Override
  public void run() {
    OutputForm form = output.form();
    Workspace workspace = new Workspace(console::warn);
    recognizer.apply(workspace);
    Evaluation found =
        workspace.evaluation().listingDifferences(bars).evaluate(reference, estimate, console.in());
    console.print(form, bars ? new DifferenceResult(found) : new EvaluationResult(found));
  }
}
