package org.harmolog.pattern.table;

/** A pattern that cannot be compiled, and is left to resolution. */
public final class NotRegular extends RuntimeException {
  public NotRegular() {
    super(null, null, false, false);
  }
}
