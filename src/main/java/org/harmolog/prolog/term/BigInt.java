package org.harmolog.prolog.term;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that does not fit 64 bits. */
public final class BigInt extends Term {
  final BigInteger value;

  private BigInt(BigInteger value) {
    this.value = value;
  }

  /** The integer, as an {@link Int} if it fits one. */
  public static Term of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? Int.of(value.longValue()) : new BigInt(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigInt integer && value.equals(integer.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
