package org.harmolog.io;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.harmolog.error.Steps;

/** Work on another thread, whose steps are told to the thread that waits for it. */
final class Errand<T> {
  /** An empty one marks the end. */
  private final BlockingQueue<Optional<String>> steps = new LinkedBlockingQueue<>();

  private final FutureTask<T> task;

  Errand(Callable<T> work, Executor pool) {
    task = new FutureTask<>(work);
    pool.execute(
        () -> {
          Steps.watch(step -> steps.add(Optional.of(step)), task);
          steps.add(Optional.empty());
        });
  }

  T await(Consumer<String> listener) {
    try {
      for (Optional<String> step = steps.take(); step.isPresent(); step = steps.take()) {
        listener.accept(step.get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Steps.await(task);
  }
}
