package org.harmolog.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The false discovery rate of Benjamini and Hochberg (1995). */
public final class FalseDiscoveries {
  private FalseDiscoveries() {}

  /** For each p-value, the lowest rate at which it counts as a discovery. */
  public static double[] qValues(double[] pValues) {
    double[] sorted = pValues.clone();
    Arrays.sort(sorted);
    Map<Double, Double> byP = new HashMap<>();
    double least = 1;
    for (int rank = sorted.length; rank >= 1; rank--) {
      least = Math.min(least, sorted[rank - 1] * sorted.length / rank);
      byP.put(sorted[rank - 1], least);
    }
    return DoubleStream.of(pValues).map(p -> byP.getOrDefault(p, 1.0)).toArray();
  }
}
