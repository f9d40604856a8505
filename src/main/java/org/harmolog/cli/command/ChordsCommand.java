package org.harmolog.cli.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.format.ReadOptions;
import org.harmolog.io.InputException;
import org.harmolog.result.ChartResult;
import org.harmolog.result.SheetResult;
import org.harmolog.result.SurpriseColumn;
import org.harmolog.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harmolog chords}. */
@Command(
    description = "Show what was read, with repeats unfolded.",
    footer = "%nExample: harmolog chords -c '|: Dm7 G7 | Cmaj7 :|'")
public final class ChordsCommand implements Runnable {

  @Mixin InputOptions input;
  @Mixin OutputOptions output;

  @Option(names = "--explain", description = "Show how each line of a sheet was taken.")
  boolean explain;

  @Option(names = "--surprise", description = "Say how unexpected each chord is, in bits.")
  boolean surprise;

  private final Session session;
  private final Console console;

  public ChordsCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public void run() {
    OutputForm form = output.form();
    if (!explain) {
      console.print(form, charts());
      return;
    }
    List<ReadOptions.LineReading> lines = Collections.synchronizedList(new ArrayList<>());
    input.explainTo(lines::add);
    ChartResult charts;
    try {
      charts = charts();
    } catch (InputException e) {
      if (form == OutputForm.TEXT) {
        SheetResult.printLines(console, lines);
      }
      throw e;
    }
    console.print(form, new SheetResult(lines, charts));
  }

  private ChartResult charts() {
    Workspace workspace = input.open(session);
    return new ChartResult(
        workspace.corpus().pieces(),
        workspace.selection().columns(),
        new SurpriseColumn(workspace.analysis(), surprise));
  }
}
