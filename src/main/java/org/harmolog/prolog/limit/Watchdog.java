package org.harmolog.prolog.limit;

import java.util.function.Supplier;
import org.harmolog.error.ErrorKind;
import org.harmolog.error.Steps;
import org.jspecify.annotations.Nullable;

/** Holds one query to its time and memory limits, and heeds an interrupt of its thread. */
public final class Watchdog {
  /** The watchdog of the query that this thread is running, for long walks and nested queries. */
  private static final ThreadLocal<Watchdog> CURRENT = new ThreadLocal<>();

  /** Memory is not looked at before this, which keeps the management classes out of short runs. */
  private static final long MEMORY_CHECK_NANOS = 100_000_000;

  private final Limits limits;
  private @Nullable Watchdog outer;
  private long spent;
  private long started;
  private long nextMemoryCheck = MEMORY_CHECK_NANOS;
  private @Nullable MemoryMeter memory;

  public Watchdog(Limits limits) {
    this.limits = limits;
  }

  public static void checkCurrent() {
    Watchdog current = CURRENT.get();
    if (current != null) {
      current.check();
    }
  }

  /** Runs part of a query. The clock stops between parts, while a person reads an answer. */
  public <T> T guard(Supplier<T> work) {
    outer = CURRENT.get();
    if (outer != null) {
      outer.check(); // Many short queries would otherwise never come to a check.
    }
    CURRENT.set(this);
    started = System.nanoTime();
    if (memory != null) {
      memory.resume();
    }
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw outOfMemory();
    } catch (StackOverflowError e) {
      throw new LimitExceeded(
          ErrorKind.DEPTH_LIMIT, "the query was stopped: a goal is nested too deeply");
    } finally {
      spent += System.nanoTime() - started;
      CURRENT.set(outer);
      if (memory != null) {
        memory.pause();
      }
    }
  }

  public void check() {
    if (Steps.isCancelled()) {
      Thread.interrupted(); // It is spent on this query, and the next may run.
      throw LimitExceeded.interrupted();
    }
    HeapTrial.giveWay();
    long elapsed = spent + System.nanoTime() - started;
    if (elapsed / 1_000_000 > limits.time().toMillis()) {
      throw LimitExceeded.time(limits.time());
    }
    if (elapsed > nextMemoryCheck) {
      checkMemory();
      // Counted from now, since a collection may have taken longer than the interval.
      nextMemoryCheck = spent + System.nanoTime() - started + MEMORY_CHECK_NANOS;
    }
    if (outer != null) {
      outer.check();
    }
  }

  public LimitExceeded tooDeep() {
    return new LimitExceeded(
        ErrorKind.DEPTH_LIMIT,
        "the query was stopped at its depth limit of "
            + limits.depth()
            + " calls; is a recursion endless?");
  }

  private void checkMemory() {
    if (memory == null) {
      memory = new MemoryMeter(limits.memory());
    } else if (memory.isExceeded()) {
      throw outOfMemory();
    }
  }

  private static LimitExceeded outOfMemory() {
    return new LimitExceeded(ErrorKind.MEMORY_LIMIT, "the query was stopped at its memory limit");
  }
}
