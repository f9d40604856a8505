package org.harmolog.cli.command;

import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.print.ChartReport;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code harmolog chords}. */
@Command(
    description = "Show what was read, with repeats unfolded.",
    footer = "%nExample: harmolog chords -c '|: Dm7 G7 | Cmaj7 :|'")
public final class ChordsCommand implements Runnable {

  @Mixin InputOptions input;
  @Mixin OutputOptions output;

  private final Session session;
  private final Console console;

  public ChordsCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public void run() {
    OutputForm form = output.form();
    new ChartReport(console).print(form, input.open(session).corpus().pieces());
  }
}
