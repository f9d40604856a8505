package org.harmolog.prolog;

import org.harmolog.error.ErrorKind;
import org.harmolog.prolog.limit.PrologException;

/** Finds the texts that a text loads. The engine itself opens no file. */
@FunctionalInterface
public interface SourceFiles {
  /** For a text that is no file, and so has none beside it. */
  SourceFiles NONE =
      name -> {
        throw new PrologException(
            ErrorKind.PROLOG, null, "only a file can load another, so " + name + " is not loaded");
      };

  /** A text, what identifies it however it was named, and the files beside it. */
  record Source(String name, String identity, String text, SourceFiles beside) {}

  /** The text that a directive names, with or without its {@code .pl}. */
  Source find(String name);
}
