package org.harmolog.prolog.term;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An integer that fits 64 bits. */
public final class Int extends Term {
  private static final Int[] SMALL =
      IntStream.range(-128, 1024).mapToObj(Int::new).toArray(Int[]::new);

  public final long value;

  private Int(long value) {
    this.value = value;
  }

  public static Int of(long value) {
    return value >= -128 && value < 1024 ? SMALL[(int) value + 128] : new Int(value);
  }

  public long value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Int integer && value == integer.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }
}
