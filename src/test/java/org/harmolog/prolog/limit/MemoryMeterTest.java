package org.harmolog.prolog.limit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MemoryMeterTest {
  private static final int LIMIT = 16 << 20;

  private final List<byte[]> held = new ArrayList<>();
  private MemoryMeter meter;

  @BeforeEach
  void beginAQuery() {
    System.gc();
    meter = new MemoryMeter(LIMIT);
  }

  private void hold() {
    held.add(new byte[2 * LIMIT]);
    System.gc();
  }

  private void makeGarbage() {
    hold();
    held.remove(held.size() - 1);
  }

  private void holdInAnotherQuery() {
    CompletableFuture.runAsync(
            () -> {
              MemoryMeter other = new MemoryMeter(LIMIT);
              hold();
              other.pause();
            })
        .join();
  }

  @Test
  void aQueryThatIsAloneIsStoppedForWhatItHolds() {
    makeGarbage();
    assertFalse(meter.isExceeded());
    hold();
    assertTrue(meter.isExceeded());
  }

  @Test
  void whatOtherThreadsAllocateDoesNotCount() {
    CompletableFuture.runAsync(this::hold).join();
    assertFalse(meter.isExceeded());
  }

  @Test
  void whatItsThreadDoesBetweenAnswersDoesNotCount() {
    meter.pause();
    hold();
    meter.resume();
    assertFalse(meter.isExceeded());
  }

  @Test
  void aQueryThatOnlyMakesGarbageIsNotBlamedForAnother() {
    holdInAnotherQuery();
    for (int i = 0; i < 3; i++) {
      makeGarbage();
      assertFalse(meter.isExceeded());
    }
  }

  @Test
  void aQueryThatGoesOnGrowingIsBlamedAmongOthers() {
    holdInAnotherQuery();
    hold();
    assertFalse(meter.isExceeded());
    hold();
    assertTrue(meter.isExceeded());
  }
}
