package org.harmolog.workspace;

import java.nio.file.InvalidPathException;
import java.util.stream.Stream;
import org.harmolog.format.InputException;
import org.harmolog.mln.MlnException;
import org.harmolog.music.NotationException;
import org.harmolog.prolog.PrologException;

/** Tells the mistakes in a user's input from the faults of Harmolog itself. */
public final class Faults {
  private Faults() {}

  /** Whether the error's message is meant for the user, and names what to mend. */
  public static boolean isUsers(Throwable error) {
    return error instanceof InputException
        || error instanceof PrologException
        || error instanceof NotationException
        || error instanceof MlnException;
  }

  /** One line for any error. */
  public static String describe(Throwable error) {
    if (isUsers(error)) {
      return String.valueOf(error.getMessage());
    }
    if (error instanceof OutOfMemoryError) {
      return "out of memory; give it more with HARMOLOG_OPTS=-Xmx8g";
    }
    if (error instanceof InvalidPathException path) {
      return "'" + path.getInput() + "' is not a path";
    }
    return "internal error, which is not your input's fault: "
        + error
        + Stream.of(error.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.harmolog"))
            .findFirst()
            .map(frame -> " in " + frame)
            .orElse("");
  }
}
