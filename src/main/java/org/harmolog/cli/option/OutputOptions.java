package org.harmolog.cli.option;

import org.harmolog.cli.terminal.OutputForm;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The choice between text for people, JSON and CSV. */
public final class OutputOptions {

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Option(names = "--csv", description = "Print CSV.")
  boolean csv;

  public OutputForm form() {
    if (json && csv) {
      throw new ParameterException(command.commandLine(), "choose one of --json and --csv");
    }
    if (json) {
      return OutputForm.JSON;
    }
    return csv ? OutputForm.CSV : OutputForm.TEXT;
  }

  /** Refuses a picture together with another form. */
  public void checkPicture(boolean svg) {
    if (svg && form() != OutputForm.TEXT) {
      throw new ParameterException(command.commandLine(), "choose one of --json, --csv and --svg");
    }
  }
}
