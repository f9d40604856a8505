package org.harmolog.recognize.audio;

import org.harmolog.explain.Claim;

/** A model's scores for every chord at each step of a recording, with its keys as it heard them. */
public interface StepScores {
  /** What it adds that one chord follows another. */
  @FunctionalInterface
  interface Moves {
    double score(int before, int chord);
  }

  /**
   * One step.
   *
   * @param alone the log score of each chord
   * @param moves from the step before, if there is one
   * @param confidences how likely each chord is to be right
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Step(double[] alone, Moves moves, double[] confidences) {}

  ChordDictionary chords();

  /** It is quickest to ask for the steps in their order. */
  Step at(int step);

  /**
   * The terms by which the chords of a path beat a rival over the steps from {@code from} up to
   * {@code to}, with all the others held.
   */
  Claim margin(int[] path, int from, int to, int rival);
}
