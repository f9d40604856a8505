package org.harmolog.tonal.feature;

/** Takes the features of some music. */
@FunctionalInterface
public interface FeatureSink {
  /**
   * {@code root} is that of the feature's first chord, in semitones above the piece's first root.
   */
  void add(long feature, int root, double amount);
}
