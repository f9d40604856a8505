package org.harmolog.error;

/** What went wrong, for callers that act on an error and do not only show it. */
public enum ErrorKind {
  /** A file or text whose content cannot be used. */
  INPUT,
  /** A file or folder that does not exist. */
  MISSING_FILE,
  /** Text that is not Prolog. */
  SYNTAX,
  /** An error that a Prolog goal raised and did not catch. */
  PROLOG,
  TIME_LIMIT,
  MEMORY_LIMIT,
  DEPTH_LIMIT,
  INTERRUPTED
}
