package org.harmolog.prolog.limit;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Lets one query run alone for a moment, to see whether it is the one that makes the heap grow. */
final class HeapTrial {
  private static final AtomicReference<@Nullable HeapTrial> CURRENT = new AtomicReference<>();

  /** The other queries wait no longer than this, since the one on trial may end or be blocked. */
  private static final long LONGEST_NANOS = 2_000_000_000;

  private static final long PAUSE_NANOS = 20_000_000;

  /** Less growth than this may be the doing of anything else in the JVM. */
  private static final long NOISE_BYTES = 1 << 20;

  private final Thread thread = Thread.currentThread();

  /** There is none during the first collection, which may itself take seconds. */
  private volatile long deadline = Long.MAX_VALUE;

  private long before;

  private HeapTrial() {}

  /** Holds the other queries and collects the garbage, unless another query is on trial. */
  static Optional<HeapTrial> begin() {
    HeapTrial trial = new HeapTrial();
    HeapTrial last = CURRENT.get();
    if ((last != null && last.isOn()) || !CURRENT.compareAndSet(last, trial)) {
      return Optional.empty();
    }
    try {
      LockSupport.parkNanos(PAUSE_NANOS); // The others come to their next check.
      System.gc();
      trial.before = MemoryMeter.survivingBytes();
    } finally {
      trial.deadline = System.nanoTime() + LONGEST_NANOS;
    }
    return Optional.of(trial);
  }

  /** Waits while another thread's query is on trial. */
  static void giveWay() {
    HeapTrial trial = CURRENT.get();
    while (trial != null
        && trial.isOn()
        && !trial.thread.equals(Thread.currentThread())
        && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  boolean isOn() {
    return equals(CURRENT.get()) && System.nanoTime() < deadline;
  }

  boolean endsWithGrowth() {
    try {
      System.gc();
      return MemoryMeter.survivingBytes() - before > NOISE_BYTES;
    } finally {
      end();
    }
  }

  void end() {
    CURRENT.compareAndSet(this, null);
  }
}
