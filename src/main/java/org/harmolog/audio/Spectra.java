package org.harmolog.audio;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.inference.Vectors;

/**
 * The magnitude spectra of Hann windows. The first is centred on the first sample. Many windows are
 * transformed side by side, as columns, so that each butterfly of the FFT is a vector operation.
 * That is several times as fast as one window after another.
 */
final class Spectra implements SampleSink {
  static final int COLUMNS = 256;

  /** Copying these is quicker than filling, until the optimising compiler has run. */
  private static final float[] ZEROS = new float[COLUMNS];

  /**
   * Takes the magnitudes by bin and window, of which so many windows are real. It must not keep the
   * arrays.
   */
  @FunctionalInterface
  interface Receiver {
    void accept(float[][] magnitudes, int count);
  }

  private final int size;
  private final int hop;
  private final Receiver next;
  private final float[] window;
  private final float[] cosines;
  private final float[] sines;
  private final float[] held;

  /**
   * The even samples are the real parts of a transform of half the size, and the odd ones its
   * imaginary parts.
   */
  private final float[][] real;

  private final float[][] imaginary;
  private final float[][] magnitudes;
  private float[] spare = new float[COLUMNS];
  private int filled;

  /**
   * A sinusoid of amplitude 1 has a magnitude of 1. The size is a power of two and a multiple of
   * the hop.
   */
  Spectra(int size, int hop, int bins, Receiver next) {
    this.size = size;
    this.hop = hop;
    this.next = next;
    window = new float[size];
    cosines = new float[size];
    sines = new float[size];
    for (int i = 0; i < size; i++) {
      cosines[i] = (float) Math.cos(2 * Math.PI * i / size);
      sines[i] = (float) -Math.sin(2 * Math.PI * i / size);
      window[i] = (1 - cosines[i]) * 2 / size;
    }
    held = new float[size + (COLUMNS - 1) * hop];
    real = new float[size / 2][COLUMNS];
    imaginary = new float[size / 2][COLUMNS];
    magnitudes = new float[bins][COLUMNS];
    filled = size / 2;
  }

  /** Hands over the spectra one by one. */
  static Spectra each(int size, int hop, Consumer<float[]> next) {
    return new Spectra(
        size,
        hop,
        size / 2,
        (magnitudes, count) -> Stream.of(Vectors.transposed(magnitudes, count)).forEach(next));
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int at = 0; at < count; ) {
      int taken = Math.min(count - at, held.length - filled);
      System.arraycopy(samples, at, held, filled, taken);
      at += taken;
      filled += taken;
      if (filled == held.length) {
        transform(COLUMNS);
        filled -= COLUMNS * hop;
        System.arraycopy(held, COLUMNS * hop, held, 0, filled);
      }
    }
  }

  /** Ends with the window that is centred on the last sample. */
  void finish() {
    accept(new float[size / 2], size / 2);
    flush();
  }

  /** Ends with the last whole window. */
  void flush() {
    if (filled >= size) {
      transform(1 + (filled - size) / hop);
    }
  }

  private void transform(int count) {
    float[] strided = new float[held.length / hop];
    for (int place = 0; place < hop; place++) {
      Vectors.gather(held, place, hop, strided);
      for (int sample = place; sample < size; sample += hop) {
        int reversed = Integer.reverse(sample / 2) >>> Integer.numberOfLeadingZeros(size / 2 - 1);
        float[] row = (sample % 2 == 0 ? real : imaginary)[reversed];
        System.arraycopy(strided, sample / hop, row, 0, COLUMNS);
        Vectors.scale(row, window[sample]);
      }
    }
    join(0, size / 2);
    float[] along = new float[COLUMNS];
    float[] across = new float[COLUMNS];
    for (int bin = 1; bin < magnitudes.length; bin++) {
      float[][] rows = {real[bin], imaginary[bin], real[size / 2 - bin], imaginary[size / 2 - bin]};
      float cosine = cosines[bin] / 2;
      float sine = sines[bin] / 2;
      System.arraycopy(ZEROS, 0, along, 0, COLUMNS);
      System.arraycopy(ZEROS, 0, across, 0, COLUMNS);
      Vectors.addRows(along, new float[] {0.5f + sine, cosine, 0.5f - sine, cosine}, rows);
      Vectors.addRows(across, new float[] {-cosine, 0.5f + sine, cosine, sine - 0.5f}, rows);
      Vectors.lengths(along, across, magnitudes[bin]);
    }
    next.accept(magnitudes, count);
  }

  /**
   * Cooley and Tukey's recursion, which goes depth first so that the small transforms stay in the
   * cache.
   */
  private void join(int first, int length) {
    int half = length / 2;
    if (half > 1) {
      join(first, half);
      join(first + half, half);
    }
    for (int i = 0; i < half; i++) {
      int turn = i * (size / length);
      int low = first + i;
      int high = low + half;
      float[] old = real[high];
      Vectors.addAndSubtract(real[low], spare, cosines[turn], old, -sines[turn], imaginary[high]);
      Vectors.addAndSubtract(
          imaginary[low], imaginary[high], cosines[turn], imaginary[high], sines[turn], old);
      real[high] = spare;
      spare = old;
    }
  }
}
