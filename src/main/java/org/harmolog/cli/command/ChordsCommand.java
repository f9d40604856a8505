package org.harmolog.cli.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.print.ChartReport;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.format.ReadOptions;
import org.harmolog.io.InputException;
import org.harmolog.music.Piece;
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
      Workspace workspace = input.open(session);
      new ChartReport(console)
          .print(form, workspace.corpus().pieces(), workspace.selection().columns());
      return;
    }
    List<ReadOptions.LineReading> lines = Collections.synchronizedList(new ArrayList<>());
    input.explainTo(lines::add);
    List<Piece> pieces;
    try {
      pieces = input.open(session).corpus().pieces();
    } catch (InputException e) {
      if (form == OutputForm.TEXT) {
        new ChartReport(console).printLines(form, lines, List.of());
      }
      throw e;
    }
    new ChartReport(console).printLines(form, lines, pieces);
  }
}
