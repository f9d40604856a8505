package org.harmolog.audio;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmolog.inference.Vectors;

/** Weighted sums of neighbouring bins of a spectrum. */
final class Filterbank {
  private final int[] first;
  private final float[][] weights;

  /** {@code shape} gives a band's weight for each bin. */
  Filterbank(int bands, IntFunction<double[]> shape) {
    first = new int[bands];
    weights = new float[bands][];
    for (int band = 0; band < bands; band++) {
      double[] all = shape.apply(band);
      int end = all.length;
      while (end > 0 && all[end - 1] <= 0) {
        end--;
      }
      while (first[band] < end && all[first[band]] <= 0) {
        first[band]++;
      }
      weights[band] = new float[end - first[band]];
      for (int i = 0; i < weights[band].length; i++) {
        weights[band][i] = (float) all[first[band] + i];
      }
    }
  }

  /** Triangles, evenly spaced in mels up to half the rate. */
  static Filterbank mel(int bands, int bins, double rate) {
    DoubleUnaryOperator mels = hertz -> Math.log1p(hertz / 700);
    double spacing = mels.applyAsDouble(rate / 2) / (bands + 1);
    return new Filterbank(
        bands,
        band ->
            IntStream.range(0, bins)
                .mapToDouble(
                    bin ->
                        1
                            - Math.abs(
                                mels.applyAsDouble(bin * rate / 2 / bins) / spacing - band - 1))
                .toArray());
  }

  /** How many of a spectrum's bins it needs. */
  int bins() {
    return IntStream.range(0, first.length)
        .map(band -> first[band] + weights[band].length)
        .max()
        .orElse(0);
  }

  /**
   * The bands of the first so many windows. Both they and the magnitudes have a column for each.
   */
  float[][] apply(float[][] magnitudes, int count) {
    float[][] sums = new float[first.length][count];
    for (int band = 0; band < sums.length; band++) {
      Vectors.addRows(
          sums[band],
          weights[band],
          Arrays.copyOfRange(magnitudes, first[band], first[band] + weights[band].length));
    }
    return sums;
  }

  float[] apply(float[] spectrum) {
    float[] sums = new float[first.length];
    for (int band = 0; band < sums.length; band++) {
      for (int i = 0; i < weights[band].length; i++) {
        sums[band] += weights[band][i] * spectrum[first[band] + i];
      }
    }
    return sums;
  }
}
