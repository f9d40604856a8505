package org.harmolog.error;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault that the user can mend. Its message is made for them from its location and reason. */
public abstract class UserError extends RuntimeException {
  private final ErrorKind kind;
  private final transient @Nullable Location location;
  private final String reason;

  /** No stack trace is filled in: none is ever shown, and Prolog throws these in inner loops. */
  protected UserError(ErrorKind kind, @Nullable Location location, String reason) {
    super(null, null, false, false);
    this.kind = kind;
    this.location = location;
    this.reason = reason;
  }

  public ErrorKind kind() {
    return kind;
  }

  public Optional<Location> location() {
    return Optional.ofNullable(location);
  }

  /** What is wrong, without the location. */
  public String reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return location == null ? reason() : location + ": " + reason();
  }
}
