package org.harmolog.prolog.term;

import java.math.BigInteger;
import java.util.Random;
import java.util.function.Supplier;

/** The random numbers of the query that this thread is running. */
public final class RandomSource {
  private static final ThreadLocal<Random> CURRENT = ThreadLocal.withInitial(() -> new Random(1));

  private RandomSource() {}

  public static Random current() {
    return CURRENT.get();
  }

  /** Does some work with this source. */
  public static <T> T using(Random source, Supplier<T> work) {
    Random outer = CURRENT.get();
    CURRENT.set(source);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** A whole number from 0 up to, and without, a bound. */
  static Term below(Term bound) {
    BigInteger limit = Arithmetic.big(bound);
    if (limit.signum() <= 0) {
      throw PrologError.of("evaluation_error", "undefined");
    }
    return BigInt.of(new BigInteger(limit.bitLength() + Long.SIZE, current()).mod(limit));
  }
}
