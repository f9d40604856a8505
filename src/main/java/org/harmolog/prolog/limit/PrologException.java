package org.harmolog.prolog.limit;

import org.harmolog.error.ErrorKind;
import org.harmolog.error.Location;
import org.harmolog.error.UserError;
import org.jspecify.annotations.Nullable;

/** A Prolog text or query that went wrong. The message is meant for its author. */
public class PrologException extends UserError {
  public PrologException(ErrorKind kind, @Nullable Location location, String reason) {
    super(kind, location, reason);
  }
}
