package org.harmolog.mln;

import org.harmolog.error.ErrorKind;
import org.harmolog.error.Location;
import org.harmolog.error.UserError;

/** A network or its evidence cannot be used. The message names the file, the line and the cause. */
public final class MlnException extends UserError {
  MlnException(String source, int line, String cause) {
    super(ErrorKind.INPUT, new Location(source, line), cause);
  }
}
