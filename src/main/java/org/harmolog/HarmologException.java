package org.harmolog;

import java.util.function.Supplier;
import org.harmolog.workspace.Faults;

/**
 * An input, a program or a query that cannot be used. The message names the place and the cause.
 */
public final class HarmologException extends RuntimeException {
  private HarmologException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }

  /** Does some work, and turns the internal packages' complaints about its input into this one. */
  static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      throw Faults.isUsers(e) ? new HarmologException(e) : e;
    }
  }

  static void run(Runnable work) {
    guard(
        () -> {
          work.run();
          return true;
        });
  }
}
