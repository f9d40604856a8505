package org.harmolog.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code harmolog completion}. */
@Command(
    description = "Print the script by which bash and zsh complete commands and options.",
    footer = "%nExample: source <(harmolog completion)")
final class CompletionCommand implements Runnable {
  private final Session session;

  CompletionCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    session
        .console
        .out()
        .print(AutoComplete.bash("harmolog", Main.commandLine(session, name -> true)));
  }
}
