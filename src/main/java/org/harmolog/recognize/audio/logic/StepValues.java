package org.harmolog.recognize.audio.logic;

/**
 * The best values of one predicate at some steps, and their probabilities. The rest of the best
 * world is held.
 */
interface StepValues {
  int[] best();

  double[] chances(int step);

  /** The probabilities at a step after the first, given the value at the step before. */
  double[] chancesAfter(int step, int before);
}
