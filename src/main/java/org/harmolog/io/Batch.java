package org.harmolog.io;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.harmolog.error.Steps;

/** Works on files on all cores, and reports on each in its turn. */
public final class Batch {
  /** The work on one file, which may run on any thread. */
  @FunctionalInterface
  public interface Job<T> {
    T run(Path file, Consumer<Problem> warnings);
  }

  private record Outcome<T>(List<Problem> warnings, Supplier<T> result) {}

  private Batch() {}

  /**
   * {@code receiver} runs on this thread, which also notes the steps of the job whose turn it is.
   * Asking for a result throws whatever its job threw.
   */
  public static <T> void run(
      List<Path> files,
      Job<T> job,
      Consumer<Problem> warnings,
      BiConsumer<Path, Supplier<T>> receiver) {
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<Errand<Outcome<T>>> running = new ArrayDeque<>();
      for (int done = 0; done < files.size(); done++) {
        while (running.size() < Math.min(2 * threads, files.size() - done)) {
          Path file = files.get(done + running.size());
          running.add(new Errand<>(() -> attempt(job, file), pool));
        }
        String which = files.size() == 1 ? "" : "file " + (done + 1) + " of " + files.size() + ", ";
        Outcome<T> outcome = running.remove().await(step -> Steps.note(which + step));
        outcome.warnings.forEach(warnings);
        receiver.accept(files.get(done), outcome.result);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** The results for the files that can be used. Each of the others is a warning. */
  public static <T> List<T> usable(List<Path> files, Job<T> job, Consumer<Problem> warnings) {
    List<T> all = new ArrayList<>();
    run(
        files,
        job,
        warnings,
        (file, result) -> {
          try {
            all.add(result.get());
          } catch (InputException e) {
            warnings.accept(e.problem().skipped());
          }
        });
    return all;
  }

  private static <T> Outcome<T> attempt(Job<T> job, Path file) {
    List<Problem> warnings = new ArrayList<>();
    try {
      T result = job.run(file, warnings::add);
      return new Outcome<>(warnings, () -> result);
    } catch (RuntimeException e) {
      return new Outcome<>(
          warnings,
          () -> {
            throw e;
          });
    }
  }
}
