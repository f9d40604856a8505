package org.harmolog.prolog.syntax;

import org.harmolog.error.ErrorKind;
import org.harmolog.error.Location;
import org.harmolog.prolog.limit.PrologException;

/** Text that is not Prolog. */
public final class SyntaxError extends PrologException {
  private final boolean unfinished;

  SyntaxError(String source, int line, int column, String cause, boolean unfinished) {
    super(ErrorKind.SYNTAX, new Location(source, line, column), cause);
    this.unfinished = unfinished;
  }

  /** Whether the text just stopped too soon, so that another line might mend it. */
  public boolean unfinished() {
    return unfinished;
  }

  @Override
  public String getMessage() {
    Location place = location().orElseThrow();
    return place + ":" + place.column() + ": syntax error: " + reason();
  }
}
