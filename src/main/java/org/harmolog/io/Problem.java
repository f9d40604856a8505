package org.harmolog.io;

import org.harmolog.error.ErrorKind;
import org.harmolog.error.Location;

/**
 * Something wrong with an input, at its place.
 *
 * @param line counted from 1, or 0 if the problem is with the file as a whole
 * @param column counted from 1, or 0 if it is not known
 * @param losesMusic whether something that looks like music was not read, which a strict reading
 *     refuses
 */
public record Problem(
    ErrorKind kind, String file, int line, int column, String cause, boolean losesMusic) {
  public Problem {
    file = ScratchFolder.shown(file);
  }

  public Problem(ErrorKind kind, String file, int line, int column, String cause) {
    this(kind, file, line, column, cause, false);
  }

  public Problem(String file, int line, String cause) {
    this(ErrorKind.INPUT, file, line, 0, cause);
  }

  public Problem withCause(String other) {
    return new Problem(kind, file, line, column, other, losesMusic);
  }

  /** This problem as the warning that its piece or file was left out. */
  public Problem skipped() {
    return withCause(cause + "; skipped");
  }

  public Location location() {
    return new Location(file, line, column);
  }

  @Override
  public String toString() {
    return location() + ": " + (column > 0 ? "at column " + column + ", " : "") + cause;
  }
}
