package org.harmolog.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.harmolog.error.ErrorKind;
import org.harmolog.error.Steps;
import org.harmolog.error.UserError;

/** An input that cannot be used. The message names the file, the line and the cause. */
public final class InputException extends UserError {
  private final transient Problem problem;

  public InputException(String file, int line, String cause) {
    this(new Problem(file, line, cause));
  }

  public InputException(Problem problem) {
    super(problem.kind(), problem.location(), problem.cause());
    this.problem = problem;
  }

  /** Puts a failure to read or write a file in plain words. */
  public static InputException of(Path file, IOException failure) {
    Steps.check(); // An interrupt closes a file's channel, through no fault of the file.
    if (failure instanceof NoSuchFileException) {
      return missing(file);
    }
    String cause;
    if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      cause = system.getReason();
    } else {
      cause = Objects.toString(failure.getMessage(), "the file cannot be used");
    }
    return new InputException(file.toString(), 0, cause);
  }

  public Problem problem() {
    return problem;
  }

  @Override
  public String getMessage() {
    return problem.toString();
  }

  /** The error for a file or folder that does not exist. */
  public static InputException missing(Path file) {
    return missing(file.toString(), 0, "no such file or folder");
  }

  /** The same, where a line of another file names it. */
  public static InputException missing(String file, int line, String cause) {
    return new InputException(new Problem(ErrorKind.MISSING_FILE, file, line, 0, cause));
  }

  /** The error for a path that holds nothing usable: {@code cause} if it exists at all. */
  public static InputException unusable(Path file, String cause) {
    return Files.exists(file) ? new InputException(file.toString(), 0, cause) : missing(file);
  }
}
