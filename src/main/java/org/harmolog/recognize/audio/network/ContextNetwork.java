package org.harmolog.recognize.audio.network;

import java.util.Arrays;
import java.util.List;
import org.harmolog.error.Steps;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Vectors;
import org.harmolog.inference.neural.RingConvolution;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.theory.RootedCode;

/**
 * The trained evidence for each chord and for its changes, from convolutions that hear nine seconds
 * on each side.
 */
public record ContextNetwork(List<RingConvolution> networks) implements ChordEvidence {
  public static final ChordDictionary CHORDS = AudioVocabulary.BUNDLED.chords();

  /**
   * The outputs for a root are its shapes, then no-chord, and then the log odds of a change, which
   * are summed over the roots.
   */
  public static final int CHANGE = CHORDS.shapes().size() + 1;

  public static final int OUTPUTS = CHANGE + 1;

  /** A long recording is heard in parts of at most so many steps. */
  private static final int PART = 1024;

  /** A score this far below the best counts as impossible. */
  private static final float FAINT = -16;

  @Override
  public Hearing hear(ChromaWindows recording) {
    return hear(ContextCues.of(recording));
  }

  Hearing hear(float[][] cues) {
    int steps = cues[0].length;
    float[][] chords = new float[steps][CHORDS.size()];
    Hearing hearing = new Hearing(chords, chords, new float[steps]);
    int parts = (steps + PART - 1) / PART;
    Steps.forEach(
        parts, part -> hear(cues, part * steps / parts, (part + 1) * steps / parts, hearing));
    return hearing;
  }

  private void hear(float[][] cues, int start, int end, Hearing hearing) {
    int from = Math.max(0, start - RingConvolution.REACH);
    int to = Math.min(cues[0].length, end + RingConvolution.REACH);
    float[][] rows = new float[cues.length][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(cues[row], from, to));
    float[][][] inputs = ContextCues.byRoot(rows);
    float[][][] scores = new float[RootedCode.ROOTS][OUTPUTS][to - from];
    for (RingConvolution network : networks) {
      Steps.check();
      float[][][] outputs = network.apply(inputs);
      for (int cell = 0; cell < RootedCode.count(OUTPUTS); cell++) {
        Vectors.add(
            scores[RootedCode.root(cell)][RootedCode.kind(cell)],
            1f / networks.size(),
            outputs[RootedCode.root(cell)][RootedCode.kind(cell)]);
      }
    }
    for (int step = start; step < end; step++) {
      float[] shares = shares(scores, step - from);
      for (int cell = 0; cell < shares.length; cell++) {
        hearing.chords()[step][Math.min(cell, CHORDS.none())] += shares[cell];
      }
      hearing.changes()[step] = change(scores, step - from);
    }
  }

  /** The probabilities of all the roots' chords at a step, as {@link RootedCode}s. */
  public static float[] shares(float[][][] scores, int step) {
    float[] shares = new float[RootedCode.count(CHANGE)];
    float highest = Float.NEGATIVE_INFINITY;
    for (int root = 0; root < RootedCode.ROOTS; root++) {
      for (int output = 0; output < CHANGE; output++) {
        float score = scores[root][output][step];
        shares[RootedCode.of(output, root)] = score;
        highest = score > highest ? score : highest;
      }
    }
    float sum = 0;
    for (int cell = 0; cell < shares.length; cell++) {
      shares[cell] =
          shares[cell] - highest < FAINT ? 1e-8f : (float) Math.exp(shares[cell] - highest);
      sum += shares[cell];
    }
    for (int cell = 0; cell < shares.length; cell++) {
      shares[cell] /= sum;
    }
    return shares;
  }

  public static float change(float[][][] scores, int step) {
    float odds = 0;
    for (float[][] root : scores) {
      odds += root[CHANGE][step];
    }
    return (float) LogScores.logistic(odds);
  }
}
