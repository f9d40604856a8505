package org.harmolog.prolog.term;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A logic variable. Only a running machine binds one. */
public final class Var extends Term {
  /** Births go up in twos, so that the lowest bit can say whether goals wait on a variable. */
  static final int STEP = 2;

  /** Variables made outside a machine count up from the bottom, so they are older than its own. */
  private static final AtomicLong OUTSIDE = new AtomicLong(Long.MIN_VALUE);

  public final long birth;
  @Nullable Term value;

  public Var() {
    this(OUTSIDE.getAndAdd(STEP));
  }

  Var(long birth) {
    this.birth = birth;
  }

  /**
   * Whether goals wait until it is bound. A subclass for those would slow every test for a
   * variable.
   */
  public boolean isWatched() {
    return (birth & 1) != 0;
  }

  String printName() {
    return birth < 0 ? "_G" + (birth - Long.MIN_VALUE) / STEP : "_" + birth / STEP;
  }
}
