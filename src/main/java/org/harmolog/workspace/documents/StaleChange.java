package org.harmolog.workspace.documents;

import org.harmolog.error.ErrorKind;
import org.harmolog.error.UserError;

/** A change that was meant for an earlier state of a document, and might now go astray. */
public final class StaleChange extends UserError {
  public StaleChange() {
    super(ErrorKind.INPUT, null, "this has just been changed elsewhere; look at it, and try again");
  }
}
