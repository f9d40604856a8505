package org.harmolog.audio;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** How much is new at each moment. */
public final class Onsets {
  static final int WINDOW = 512;
  static final int HOP = 128;

  private static final int BANDS = 36;
  private static final float COMPRESSION = 1000;
  private static final Filterbank BANK = Filterbank.mel(BANDS, WINDOW / 2, LogSpectrum.RATE);

  /** The values a second. */
  final double rate;

  private final DoubleStream.Builder values = DoubleStream.builder();
  private double @Nullable [] strengths;

  /** Each band of the last window. */
  private final float[] before = new float[BANDS];

  Onsets(double rate) {
    this.rate = rate;
  }

  /** From values that are known some other way, so many a second. */
  public static Onsets of(double[] values, double rate) {
    Onsets onsets = new Onsets(rate);
    DoubleStream.of(values).forEach(onsets.values::add);
    return onsets;
  }

  Spectra input() {
    return new Spectra(
        WINDOW, HOP, BANK.bins(), (magnitudes, count) -> add(BANK.apply(magnitudes, count)));
  }

  /**
   * The rise in the logarithms of the mel spectrum, summed over the bands, for some windows. As the
   * logarithm of a product it takes one logarithm for each.
   */
  private void add(float[][] bands) {
    double[] products = new double[bands[0].length];
    Arrays.fill(products, 1);
    for (int band = 0; band < BANDS; band++) {
      multiplyByRises(products, before[band], bands[band]);
      before[band] = bands[band][products.length - 1];
    }
    for (double product : products) {
      values.add(Math.log(Math.min(product, Double.MAX_VALUE)));
    }
  }

  private static void multiplyByRises(double[] products, float first, float[] band) {
    float last = 1 + COMPRESSION * first;
    for (int window = 0; window < band.length; window++) {
      float level = 1 + COMPRESSION * band[window];
      float rise = level - last;
      // Half of the sum is the rise or 0, with no branch to foresee.
      products[window] *= 1 + 0.5 * (rise + Math.abs(rise)) / last;
      last = level;
    }
  }

  /** The values less their mean over a second, in standard deviations. */
  synchronized double[] strengths() {
    if (strengths == null) {
      double[] raw = values.build().toArray();
      double[] sums = raw.clone();
      for (int i = 1; i < sums.length; i++) {
        sums[i] += sums[i - 1];
      }
      double[] above = new double[raw.length];
      for (int i = 0; i < raw.length; i++) {
        int from = Math.max(0, i - (int) (rate / 2));
        int to = Math.min(raw.length - 1, i + (int) (rate / 2));
        above[i] = raw[i] - (sums[to] - sums[from] + raw[from]) / (to - from + 1);
      }
      double deviation = Math.sqrt(DoubleStream.of(above).map(x -> x * x).average().orElse(0));
      strengths = DoubleStream.of(above).map(x -> deviation > 1e-9 ? x / deviation : 0).toArray();
    }
    return strengths;
  }
}
