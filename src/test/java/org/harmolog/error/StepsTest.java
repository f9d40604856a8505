package org.harmolog.error;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StepsTest {
  @AfterEach
  void forgetTheInterrupt() {
    Thread.interrupted();
  }

  @Test
  void aListenerHearsOnlyItsOwnWork() {
    List<String> heard = new ArrayList<>();
    Steps.watch(
        heard::add,
        () -> {
          Steps.watch(step -> {}, () -> Steps.note("inner"));
          Steps.note("outer");
        });
    Steps.note("later");
    assertEquals(List.of("outer"), heard);
  }

  @Test
  void anInterruptStopsEveryLaterStep() {
    Thread.currentThread().interrupt();
    UserError error = assertThrows(UserError.class, Steps::check);
    assertEquals(ErrorKind.INTERRUPTED, error.kind());
    assertEquals("it was cancelled", error.getMessage());
    assertThrows(UserError.class, () -> Steps.note("next"));
  }

  @Test
  void workersStopWithTheThreadThatWaitsForThem() throws InterruptedException {
    Thread caller = Thread.currentThread();
    CountDownLatch stopped = new CountDownLatch(1);
    assertThrows(
        UserError.class,
        () ->
            Steps.inParallel(
                () -> {
                  caller.interrupt();
                  try {
                    while (true) {
                      Thread.interrupted(); // As a worker does that waits for another.
                      Steps.check();
                    }
                  } finally {
                    stopped.countDown();
                  }
                }));
    assertTrue(Thread.interrupted());
    stopped.await();
  }

  private static final class Lazy {
    static final List<String> LOADED = load();

    private static List<String> load() {
      Steps.check();
      return List.of("whole");
    }
  }

  @Test
  void anInterruptLeavesNoClassBroken() {
    Thread.currentThread().interrupt();
    assertEquals(List.of("whole"), Lazy.LOADED);
    assertThrows(UserError.class, Steps::check);
  }

  @Test
  void aWorkersErrorIsTheCallers() {
    assertThrows(
        ArithmeticException.class,
        () -> Steps.inParallel(() -> Math.negateExact(Integer.MIN_VALUE)));
  }
}
