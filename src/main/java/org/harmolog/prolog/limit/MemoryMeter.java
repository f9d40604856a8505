package org.harmolog.prolog.limit;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether one query holds too much of a heap that it shares. The JVM does not say whose the
 * living objects are. So the heap must have grown by the limit, the query's own thread must have
 * allocated as much, and if other queries have run meanwhile it must fail a {@link HeapTrial}.
 */
final class MemoryMeter {
  private static final ThreadMXBean THREADS =
      ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

  /** The thread that was measured last, and how often that has changed. */
  private static final AtomicLong LAST_THREAD = new AtomicLong();

  private static final AtomicLong TURNS = new AtomicLong();

  private final long limit;
  private final long firstTurn = turn();
  private long baseline = survivingBytes();

  /** What the query has allocated, less its thread's count while it runs. */
  private long allocated;

  private @Nullable HeapTrial trial;

  MemoryMeter(long limit) {
    this.limit = limit;
    resume();
  }

  /** The query goes on, perhaps on another thread. */
  void resume() {
    allocated -= THREADS.getCurrentThreadAllocatedBytes();
  }

  void pause() {
    allocated += THREADS.getCurrentThreadAllocatedBytes();
  }

  boolean isExceeded() {
    boolean shared = turn() != firstTurn;
    HeapTrial running = trial;
    trial = null;
    if (running != null && running.isOn()) {
      boolean grew = running.endsWithGrowth();
      if (!grew) {
        baseline = survivingBytes();
      }
      return grew;
    }
    long room = Math.min(limit, (long) (0.55 * (Runtime.getRuntime().maxMemory() - baseline)));
    if (survivingBytes() - baseline <= room || !mayHaveAllocated(0.8 * room)) {
      return false;
    }
    if (!shared) {
      System.gc();
      return survivingBytes() - baseline > 0.8 * room;
    }
    trial = HeapTrial.begin().orElse(null);
    if (trial != null && survivingBytes() - baseline <= 0.8 * room) {
      trial.end();
      trial = null;
    }
    return false;
  }

  private boolean mayHaveAllocated(double bytes) {
    long count = THREADS.getCurrentThreadAllocatedBytes();
    return count < 0 || allocated + count >= bytes; // A JVM may be told not to count.
  }

  private static long turn() {
    long thread = Thread.currentThread().getId();
    return TURNS.addAndGet(LAST_THREAD.getAndSet(thread) == thread ? 0 : 1);
  }

  /** The heap in use, less the nursery, which is nearly all garbage. */
  static long survivingBytes() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP && !pool.getName().contains("Eden"))
        .mapToLong(pool -> pool.getUsage().getUsed())
        .sum();
  }
}
