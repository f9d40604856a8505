package org.harmolog.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Optional;
import org.harmolog.cli.terminal.Console;
import org.harmolog.io.InputException;

/** Input from a script, which gets every answer without asking. */
public final class PipedInput implements ShellInput {
  private static final int MOST_ANSWERS = 10_000;

  private final Console console;
  private final Shell shell;
  private final BufferedReader lines;

  public PipedInput(Console console, Shell shell) {
    this.console = console;
    this.shell = shell;
    this.lines = new BufferedReader(new InputStreamReader(console.in(), UTF_8));
  }

  @Override
  public Optional<String> read() {
    try {
      StringBuilder text = new StringBuilder();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (text.isEmpty() && line.strip().equals(";")) {
          continue;
        }
        if (shell.isComplete(text.append(line).append('\n').toString())) {
          break;
        }
      }
      return text.isEmpty() ? Optional.empty() : Optional.of(text.toString());
    } catch (IOException e) {
      throw InputException.of(Path.of("stdin"), e);
    }
  }

  @Override
  public boolean wantsMore(long answers) {
    if (answers == MOST_ANSWERS) {
      console.warn(
          "only the first " + MOST_ANSWERS + " answers are shown; 'harmolog query' gives them all");
    }
    return answers < MOST_ANSWERS;
  }
}
