package org.harmolog.recognize.audio.network;

import org.harmolog.inference.Vectors;

/** A source of the probability of each chord at each step of a recording. */
public interface ChordEvidence {
  /**
   * What is heard at each step.
   *
   * @param chords the probability of each of the vocabulary's chords
   * @param alone the same without the help of the repeats, where the source tells the two apart
   * @param changes the probability that a triad begins
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Hearing(float[][] chords, float[][] alone, float[] changes) {
    /** The steps on each side that are compared. */
    private static final int REACH = 4;

    /**
     * What a change is expected to be where the sides agree, and where they have nothing in common.
     */
    private static final double[] CHANGE = {0.008, 0.25};

    /**
     * For a source that says nothing of changes, they are likely where the steps before and after
     * differ most.
     */
    static Hearing withContrasts(float[][] chords, float[][] alone) {
      double[] contrasts = new double[chords.length + 1];
      for (int step = 1; step < chords.length; step++) {
        contrasts[step] =
            1 - Vectors.cosine(sum(chords, step - REACH, step), sum(chords, step, step + REACH));
      }
      float[] changes = new float[chords.length];
      for (int step = 1; step < chords.length; step++) {
        boolean peak = contrasts[step] >= Math.max(contrasts[step - 1], contrasts[step + 1]);
        changes[step] =
            (float) (CHANGE[0] + (peak ? 1 : 0.25) * CHANGE[1] * contrasts[step] * contrasts[step]);
      }
      return new Hearing(chords, alone, changes);
    }

    static float[] sum(float[][] rows, int from, int to) {
      float[] sum = new float[rows[0].length];
      for (int row = Math.max(0, from); row < Math.min(rows.length, to); row++) {
        Vectors.add(sum, 1, rows[row]);
      }
      return sum;
    }
  }

  Hearing hear(ChromaWindows recording);
}
