package org.harmolog.audio;

import java.math.BigInteger;
import java.util.Arrays;
import org.harmolog.inference.Vectors;

/**
 * Changes the sample rate with a windowed sinc filter, without delay. The phases of the filter
 * repeat after a period of input. Many periods are laid side by side, so that each tap is one
 * vector operation over all of them.
 */
final class Resampler implements SampleSink {
  private static final int ZERO_CROSSINGS = 8;
  private static final int PHASES = 256;
  private static final double PASSBAND = 0.9;

  /**
   * A short period is repeated up to so many samples. A power of two would make its rows share
   * cache lines.
   */
  private static final int SHORTEST_PERIOD = 300;

  private static final int MOST_PERIODS = 192;
  private static final int MOST_HELD = 1 << 18;

  private final SampleSink next;
  private final int reach;
  private final float[][] kernels = new float[PHASES + 1][];

  /** The samples of a period, as it comes in and as it goes out. */
  private final int periodIn;

  private final int periodOut;
  private final int periods;

  /** By place in the period, and by period. */
  private final float[][] rows;

  private final float[] held;
  private final float[] out;
  private int filled;

  /** The samples that have come in and have not been answered. */
  private int owed;

  Resampler(double from, double to, SampleSink next) {
    this.next = next;
    int common =
        BigInteger.valueOf(Math.round(from)).gcd(BigInteger.valueOf(Math.round(to))).intValue();
    int times = (int) Math.ceil(SHORTEST_PERIOD * common / Math.rint(from));
    periodIn = times * (int) (Math.round(from) / common);
    periodOut = times * (int) (Math.round(to) / common);
    periods = Math.max(1, Math.min(MOST_PERIODS, MOST_HELD / periodIn));
    double cutoff = from == to ? 1 : PASSBAND * Math.min(1, to / from);
    reach = from == to ? 2 : 2 * (int) Math.ceil(ZERO_CROSSINGS / cutoff / 2);
    for (int sample = 0; sample < periodOut; sample++) {
      int phase = phase(sample);
      kernels[phase] = kernels[phase] == null ? kernel(phase, cutoff) : kernels[phase];
    }
    rows = new float[periodIn + 2 * reach][periods];
    held = new float[periods * periodIn + 2 * reach];
    out = new float[periods * periodOut];
    filled = reach - 1;
  }

  private int phase(int sample) {
    return (int) Math.round((double) ((long) sample * periodIn % periodOut) / periodOut * PHASES);
  }

  private float[] kernel(int phase, double cutoff) {
    float[] kernel = new float[2 * reach];
    for (int tap = 0; tap < kernel.length; tap++) {
      double x = Math.PI * (tap - reach + 1 - (double) phase / PHASES);
      kernel[tap] =
          (float)
              ((x == 0 ? cutoff : Math.sin(cutoff * x) / x) * (0.5 + 0.5 * Math.cos(x / reach)));
    }
    return kernel;
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int at = 0; at < count; ) {
      int taken = Math.min(count - at, held.length - filled);
      System.arraycopy(samples, at, held, filled, taken);
      at += taken;
      filled += taken;
      owed += taken;
      if (filled == held.length) {
        filter();
      }
    }
  }

  private void filter() {
    for (int place = 0; place < rows.length; place++) {
      Vectors.gather(held, place, periodIn, rows[place]);
    }
    float[] sums = new float[periods];
    float[][] taps = new float[2 * reach][];
    for (int sample = 0; sample < periodOut; sample++) {
      System.arraycopy(rows, (int) ((long) sample * periodIn / periodOut), taps, 0, taps.length);
      Vectors.addRows(sums, kernels[phase(sample)], taps);
      scatter(sums, sample);
    }
    int spent = periods * periodIn;
    next.accept(out, (int) Math.min(out.length, Math.ceil((double) owed * periodOut / periodIn)));
    System.arraycopy(held, spent, held, 0, 2 * reach);
    filled = 2 * reach;
    owed -= spent;
  }

  /** It also clears the sums. */
  private void scatter(float[] sums, int sample) {
    for (int period = 0; period < sums.length; period++) {
      out[period * periodOut + sample] = sums[period];
      sums[period] = 0;
    }
  }

  /** Answers the last samples, as if silence followed them. */
  void finish() {
    while (owed > 0) {
      Arrays.fill(held, filled, held.length, 0);
      filter();
    }
  }
}
