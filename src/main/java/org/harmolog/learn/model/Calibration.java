package org.harmolog.learn.model;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What the scores of weighted rules are multiplied by, so that their probabilities are right for a
 * piece of any length. It never changes which class is likeliest.
 *
 * @param factors by the fewest changes to which each applies
 */
public record Calibration(NavigableMap<Integer, Double> factors) {
  public static final Calibration NONE = new Calibration(new TreeMap<>());

  public Calibration {
    factors = Collections.unmodifiableNavigableMap(new TreeMap<>(factors));
  }

  /** The fewest changes of the band that a piece falls in, or 0 if there is none. */
  public int band(int changes) {
    return Objects.requireNonNullElse(factors.floorKey(changes), 0);
  }

  public double factor(int changes) {
    return factors.getOrDefault(band(changes), 1.0);
  }
}
