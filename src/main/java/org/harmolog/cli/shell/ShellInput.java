package org.harmolog.cli.shell;

import java.io.IOException;
import java.util.Optional;

/** Where the shell's input comes from. */
public interface ShellInput extends AutoCloseable {
  /** One whole command or clause, of however many lines; nothing at the end of the input. */
  Optional<String> read();

  /** Whether another answer is wanted, after so many. */
  boolean wantsMore(long answers);

  @Override
  default void close() throws IOException {}
}
