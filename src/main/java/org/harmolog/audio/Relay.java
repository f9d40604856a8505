package org.harmolog.audio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;

/** Lets one thread decode sound while another analyses it. */
final class Relay implements SampleSink {
  private static final int BLOCK = 1 << 16;
  private static final int MOST_WAITING = 8;

  private final SampleSink sink;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final Deque<CompletableFuture<Void>> waiting = new ArrayDeque<>();
  private float[] block = new float[BLOCK];
  private int filled;

  private Relay(SampleSink sink) {
    this.sink = sink;
  }

  /** Runs the source on this thread, and returns its result once the sink has had every sample. */
  static double run(ToDoubleFunction<SampleSink> source, SampleSink sink) {
    Relay relay = new Relay(sink);
    try {
      double result = source.applyAsDouble(relay);
      relay.handOver(0);
      return result;
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    } finally {
      relay.worker.shutdownNow();
    }
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int at = 0; at < count; ) {
      int taken = Math.min(count - at, BLOCK - filled);
      System.arraycopy(samples, at, block, filled, taken);
      at += taken;
      filled += taken;
      if (filled == BLOCK) {
        handOver(MOST_WAITING);
      }
    }
  }

  private void handOver(int mayWait) {
    float[] samples = block;
    int count = filled;
    waiting.add(CompletableFuture.runAsync(() -> sink.accept(samples, count), worker));
    block = new float[BLOCK];
    filled = 0;
    while (waiting.size() > mayWait) {
      waiting.remove().join();
    }
  }
}
