package org.harmolog.cli.command;

import java.util.function.Supplier;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Session;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code harmolog completion}. */
@Command(
    description = "Print the script by which bash and zsh complete commands and options.",
    footer = "%nExample: source <(harmolog completion)")
public final class CompletionCommand implements Runnable {
  private final Console console;
  private final Supplier<CommandLine> allCommands;

  public CompletionCommand(Session session, Supplier<CommandLine> allCommands) {
    this.console = session.console();
    this.allCommands = allCommands;
  }

  @Override
  public void run() {
    console.out().print(AutoComplete.bash("harmolog", allCommands.get()));
  }
}
