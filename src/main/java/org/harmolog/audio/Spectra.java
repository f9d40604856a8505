package org.harmolog.audio;

import java.util.function.Consumer;
import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** The magnitude spectra of Hann windows. The first is centred on the first sample. */
final class Spectra implements SampleSink {
  private final int hop;
  private final Consumer<float[]> next;
  private final FloatFFT_1D fft;
  private final float[] window;
  private final float[] held;
  private final float[] work;
  private final float[] magnitudes;
  private int filled;

  static {
    // Recordings are analysed side by side, so threads within one transform would only compete.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
  }

  /** A sinusoid of amplitude 1 has a magnitude of 1. {@code next} must not keep the array. */
  Spectra(int size, int hop, Consumer<float[]> next) {
    this.hop = hop;
    this.next = next;
    fft = new FloatFFT_1D(size);
    window = new float[size];
    for (int i = 0; i < size; i++) {
      window[i] = (float) ((1 - Math.cos(2 * Math.PI * i / size)) * 2 / size);
    }
    held = new float[size];
    work = new float[size];
    magnitudes = new float[size / 2];
    filled = size / 2;
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int at = 0; at < count; ) {
      int taken = Math.min(count - at, held.length - filled);
      System.arraycopy(samples, at, held, filled, taken);
      at += taken;
      filled += taken;
      if (filled == held.length) {
        transform();
        filled -= hop;
        System.arraycopy(held, hop, held, 0, filled);
      }
    }
  }

  private void transform() {
    for (int i = 0; i < work.length; i++) {
      work[i] = held[i] * window[i];
    }
    fft.realForward(work);
    for (int bin = 1; bin < magnitudes.length; bin++) {
      magnitudes[bin] =
          (float) Math.sqrt(work[2 * bin] * work[2 * bin] + work[2 * bin + 1] * work[2 * bin + 1]);
    }
    next.accept(magnitudes);
  }

  void finish() {
    accept(new float[held.length / 2], held.length / 2);
  }
}
