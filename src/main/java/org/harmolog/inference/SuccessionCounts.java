package org.harmolog.inference;

import java.util.HashMap;
import java.util.Map;

/** How often each symbol was followed by each. Symbols are numbers from 0. */
public final class SuccessionCounts {
  private final Map<Long, Double> pairs = new HashMap<>();
  private final Map<Integer, Double> departures = new HashMap<>();

  public void add(int first, int second, double times) {
    pairs.merge(pair(first, second), times, Double::sum);
    departures.merge(first, times, Double::sum);
  }

  public double count(int first, int second) {
    return pairs.getOrDefault(pair(first, second), 0.0);
  }

  /** How often a symbol was followed by any. */
  public double total(int first) {
    return departures.getOrDefault(first, 0.0);
  }

  private static long pair(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }
}
