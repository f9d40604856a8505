package org.harmolog.prolog.limit;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.function.Supplier;
import org.harmolog.error.ErrorKind;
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
  private long baseline = -1;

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
    }
  }

  public void check() {
    if (Thread.interrupted()) {
      throw LimitExceeded.interrupted();
    }
    long elapsed = spent + System.nanoTime() - started;
    if (elapsed / 1_000_000 > limits.time().toMillis()) {
      throw LimitExceeded.time(limits.time());
    }
    if (elapsed > nextMemoryCheck) {
      nextMemoryCheck = elapsed + MEMORY_CHECK_NANOS;
      checkMemory();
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
    long used = survivingBytes();
    baseline = baseline < 0 ? used : baseline;
    long room =
        Math.min(limits.memory(), (long) (0.55 * (Runtime.getRuntime().maxMemory() - baseline)));
    if (used - baseline > room) {
      System.gc();
      if (survivingBytes() - baseline > 0.8 * room) {
        throw outOfMemory();
      }
    }
  }

  private static LimitExceeded outOfMemory() {
    return new LimitExceeded(ErrorKind.MEMORY_LIMIT, "the query was stopped at its memory limit");
  }

  /** The heap in use, less the nursery, which is nearly all garbage. */
  private static long survivingBytes() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP && !pool.getName().contains("Eden"))
        .mapToLong(pool -> pool.getUsage().getUsed())
        .sum();
  }
}
