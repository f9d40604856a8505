package org.harmolog.prolog.term;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A logic variable. Only a running machine binds one. */
public final class Var extends Term {
  /** Variables made outside a machine count up from the bottom, so they are older than its own. */
  private static final AtomicLong OUTSIDE = new AtomicLong(Long.MIN_VALUE);

  public final long birth;
  @Nullable Term value;

  public Var() {
    this(OUTSIDE.getAndIncrement());
  }

  Var(long birth) {
    this.birth = birth;
  }

  String printName() {
    return birth < 0 ? "_G" + (birth - Long.MIN_VALUE) : "_" + birth;
  }
}
