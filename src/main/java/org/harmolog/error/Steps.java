package org.harmolog.error;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Lets long work say what it is doing, and stop once its thread is interrupted. The interrupt is
 * left standing, so work that passes over the error is stopped again at its next step.
 */
public final class Steps {
  private static final ThreadLocal<Consumer<String>> LISTENER =
      ThreadLocal.withInitial(() -> step -> {});

  private static final class Cancelled extends UserError {
    Cancelled() {
      super(ErrorKind.INTERRUPTED, null, "it was cancelled");
    }
  }

  private Steps() {}

  /** Runs work on this thread, and tells the listener the steps that it notes there. */
  public static void watch(Consumer<String> listener, Runnable work) {
    Consumer<String> outer = LISTENER.get();
    LISTENER.set(listener);
    try {
      work.run();
    } finally {
      LISTENER.set(outer);
    }
  }

  /** Begins a step, such as "finding the beats", unless the work has been cancelled. */
  public static void note(String step) {
    check();
    LISTENER.get().accept(step);
  }

  /** Throws an error of the kind {@code INTERRUPTED} if the work has been cancelled. */
  public static void check() {
    if (isCancelled()) {
      throw new Cancelled();
    }
  }

  /**
   * Whether work should stop here. It never should in a class's initialiser, which runs only once.
   */
  public static boolean isCancelled() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return (Thread.currentThread().isInterrupted() || (pool != null && pool.isShutdown()))
        && StackWalker.getInstance()
            .walk(frames -> frames.noneMatch(frame -> frame.getMethodName().equals("<clinit>")));
  }

  /**
   * Runs parallel streams so that a check on any of their threads heeds an interrupt of this one.
   * In the common pool it could not: a thread that waits for a stream hides its interrupt.
   */
  public static <T> T inParallel(Supplier<T> streams) {
    check();
    if (ForkJoinTask.inForkJoinPool()) {
      return streams.get();
    }
    ForkJoinPool pool = new ForkJoinPool(ForkJoinPool.getCommonPoolParallelism() + 1);
    try {
      return await(pool.submit(streams::get));
    } finally {
      pool.shutdownNow();
    }
  }

  /** Does each of some parts of a job, on all cores, unless the work is cancelled. */
  public static void forEach(int parts, IntConsumer work) {
    map(
        parts,
        part -> {
          work.accept(part);
          return part;
        });
  }

  /** The same, with the results in order. */
  public static <T> List<T> map(int parts, IntFunction<T> work) {
    return inParallel(
        () ->
            IntStream.range(0, parts)
                .parallel()
                .mapToObj(
                    part -> {
                      check();
                      return work.apply(part);
                    })
                .toList());
  }

  /** Waits for another thread's result, or throws what it threw, unless this one is interrupted. */
  public static <T> T await(Future<T> result) {
    check();
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
