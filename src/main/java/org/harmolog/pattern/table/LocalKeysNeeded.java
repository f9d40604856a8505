package org.harmolog.pattern.table;

/** A test reads local keys, and the changes were encoded without them. */
public final class LocalKeysNeeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  LocalKeysNeeded() {
    super(null, null, false, false);
  }
}
