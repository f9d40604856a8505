package org.harmolog.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.harmolog.error.ErrorKind;
import org.harmolog.error.Steps;
import org.harmolog.error.UserError;
import org.junit.jupiter.api.Test;

class BatchTest {
  @Test
  void theStepsOfEachFileAreHeardInItsTurn() {
    List<String> heard = new ArrayList<>();
    Batch.Job<Path> job =
        (file, warnings) -> {
          Steps.note("reading " + file);
          return file;
        };
    Steps.watch(
        heard::add, () -> Batch.usable(List.of(Path.of("a"), Path.of("b")), job, problem -> {}));
    assertEquals(List.of("file 1 of 2, reading a", "file 2 of 2, reading b"), heard);
  }

  @Test
  void anInterruptStopsTheJobs() throws InterruptedException {
    Thread caller = Thread.currentThread();
    CountDownLatch stopped = new CountDownLatch(1);
    Batch.Job<Path> endless =
        (file, warnings) -> {
          caller.interrupt();
          while (!Steps.isCancelled()) {
            Thread.onSpinWait();
          }
          stopped.countDown();
          return file;
        };
    UserError error =
        assertThrows(
            UserError.class, () -> Batch.usable(List.of(Path.of("a")), endless, problem -> {}));
    assertTrue(Thread.interrupted());
    assertEquals(ErrorKind.INTERRUPTED, error.kind());
    stopped.await();
  }
}
