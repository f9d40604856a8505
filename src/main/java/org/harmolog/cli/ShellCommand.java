package org.harmolog.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.harmolog.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code harmolog shell}. */
@Command(
    description =
        "Ask about the pieces interactively, in Prolog and with find, learn and classify.",
    footer = "%nExample: harmolog shell tunes/")
final class ShellCommand implements Callable<Integer> {
  @Mixin InputOptions input;
  @Mixin PrologOptions prolog;

  private final Console console;

  ShellCommand(Session session) {
    this.console = session.console;
  }

  @Override
  public Integer call() throws IOException {
    Workspace workspace = input.open(prolog.start(console), console);
    Shell shell = new Shell(workspace, console, prolog.engine, input.programs);
    try (Keyboard keyboard =
        console.interactive() ? new TerminalKeyboard(shell) : new PipedKeyboard(console, shell)) {
      // A script learns of its errors from the exit code. A person has seen them.
      return shell.run(keyboard) || console.interactive() ? 0 : 1;
    }
  }
}
