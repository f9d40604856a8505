package org.harmolog.audio;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
  private float[] before = new float[BANDS];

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
        WINDOW,
        HOP,
        BANK.bins(),
        (magnitudes, count) -> Stream.of(BANK.apply(magnitudes, count)).forEach(this::add));
  }

  /** The rise in the compressed mel spectrum. */
  private void add(float[] bands) {
    for (int band = 0; band < BANDS; band++) {
      bands[band] = (float) Math.log(1 + COMPRESSION * bands[band]);
    }
    values.add(rise(before, bands));
    before = bands;
  }

  private static double rise(float[] from, float[] to) {
    double sum = 0;
    for (int i = 0; i < to.length; i++) {
      sum += Math.max(0, to[i] - from[i]);
    }
    return sum;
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
