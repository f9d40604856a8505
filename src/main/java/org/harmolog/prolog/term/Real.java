package org.harmolog.prolog.term;

import org.jspecify.annotations.Nullable;

/** A floating-point number. */
public final class Real extends Term {
  public final double value;

  public Real(double value) {
    this.value = value;
  }

  /** An integer if the value is whole, so that beat 1 is {@code 1} and not {@code 1.0}. */
  public static Term simplest(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Int.of((long) value)
        : new Real(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Real real && Double.compare(value, real.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }
}
