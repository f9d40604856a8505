package org.harmolog.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import org.harmolog.io.ScratchFolder;
import org.harmolog.io.UserFolders;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Input from a person, with editing, history and completion. */
public final class TerminalInput implements ShellInput {
  private final Terminal terminal;
  private final LineReader reader;

  public TerminalInput(Shell shell) throws IOException {
    // JLine unpacks its native library, which it needs on disk only until it is loaded.
    try (ScratchFolder scratch = new ScratchFolder("")) {
      System.setProperty("jline.tmpdir", scratch.folder().toString());
      terminal = TerminalBuilder.builder().system(true).dumb(true).encoding(UTF_8).build();
    }
    Thread shellThread = Thread.currentThread();
    terminal.handle(Terminal.Signal.INT, signal -> shellThread.interrupt());
    Parser parser =
        (line, cursor, context) -> {
          if (context == Parser.ParseContext.ACCEPT_LINE && !shell.isComplete(line)) {
            throw new EOFError(-1, -1, "the clause goes on");
          }
          return Completion.wordAt(line, cursor);
        };
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(parser)
            .completer(new Completion(shell))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "|  ")
            .variable(LineReader.HISTORY_FILE, UserFolders.state().resolve("history"))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true) // ! is the cut.
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .build();
  }

  @Override
  public Optional<String> read() {
    try {
      return Optional.of(reader.readLine("?- "));
    } catch (UserInterruptException e) {
      return Optional.of("");
    } catch (EndOfFileException e) {
      return Optional.empty();
    }
  }

  @Override
  public boolean wantsMore(long answers) {
    Attributes cooked = terminal.enterRawMode();
    try {
      return "; n\t".indexOf(terminal.reader().read()) >= 0;
    } catch (IOException e) {
      return false; // Ctrl-C.
    } finally {
      terminal.setAttributes(cooked);
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }
}
