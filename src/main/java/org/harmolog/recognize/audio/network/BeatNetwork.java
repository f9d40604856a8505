package org.harmolog.recognize.audio.network;

import java.util.Arrays;
import org.harmolog.audio.Chromagram;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Vectors;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.recognize.audio.BeatActivations;

/**
 * A small network that detects, from how the chroma rises and falls from frame to frame, where
 * beats are and where chords change. It looks at no pitch, and so needs no transpositions.
 */
public record BeatNetwork(SparseNetwork network) {
  static final int BEAT = 0;
  static final int CHANGE = 1;
  public static final int OUTPUTS = 2;

  /** Over so many frames on each side, the chroma is compared. */
  private static final int[] SCALES = {3, 6, 12, 24};

  /**
   * For the bass and for the treble: the sum, the rise, the fall and the energy; then the scales.
   */
  public static final int CURVES = 8 + SCALES.length;

  /** The frames on each side that the network is shown. */
  public static final int REACH = 7;

  public static final int FEATURES = CURVES * (2 * REACH + 1);

  private static final double HOP = Chromagram.HOP;

  /** So many frames go through the network together. */
  private static final int PART = 512;

  /** The probabilities of a beat and of a change of chord at the start of each frame. */
  public BeatActivations activations(Chromagram chroma) {
    float[][] curves = curves(chroma);
    double[][] probabilities = new double[OUTPUTS][curves[0].length - 2 * REACH];
    for (int first = 0; first < probabilities[0].length; first += PART) {
      int count = Math.min(PART, probabilities[0].length - first);
      float[][] features = new float[FEATURES][];
      for (int feature = 0; feature < FEATURES; feature++) {
        int start = first + feature / CURVES;
        features[feature] = Arrays.copyOfRange(curves[feature % CURVES], start, start + count);
      }
      float[][] odds = network.apply(features);
      for (int output = 0; output < OUTPUTS; output++) {
        for (int frame = 0; frame < count; frame++) {
          probabilities[output][first + frame] = (float) LogScores.logistic(odds[output][frame]);
        }
      }
    }
    return new BeatActivations(probabilities[BEAT], probabilities[CHANGE]);
  }

  /** Runs a pass on the {@link #curves} around a frame, and returns the log odds of each output. */
  public static float[] odds(float[][] curves, int frame, SparseNetwork.Pass pass) {
    pass.clear();
    for (int feature = 0; feature < FEATURES; feature++) {
      pass.put(feature, curves[feature % CURVES][frame + feature / CURVES]);
    }
    return pass.run();
  }

  /** Each curve in standard deviations, with {@link #REACH} zeros at both ends. */
  public static float[][] curves(Chromagram chroma) {
    int frames = Math.max(1, (int) (chroma.seconds() / HOP));
    float[][] curves = new float[CURVES][frames];
    float[] before = chroma.mean(0, HOP);
    for (int frame = 0; frame < frames; frame++) {
      double time = frame * HOP;
      float[] now = chroma.mean(time, time + HOP);
      for (int i = 0; i < Chromagram.WIDTH; i++) {
        int first = i < Chromagram.TREBLE ? 0 : 4;
        curves[first][frame] += now[i];
        curves[first + (now[i] > before[i] ? 1 : 2)][frame] += Math.abs(now[i] - before[i]);
        curves[first + 3][frame] += now[i] * now[i];
      }
      for (int i = 0; i < SCALES.length; i++) {
        double alike =
            Vectors.cosine(
                chroma.mean(time - SCALES[i] * HOP, time),
                chroma.mean(time, time + SCALES[i] * HOP));
        curves[CURVES - SCALES.length + i][frame] =
            alike == 0 ? 0 : (float) Math.sqrt(Math.max(0, 1 - alike));
      }
      before = now;
    }
    float[][] padded = new float[CURVES][frames + 2 * REACH];
    for (int curve = 0; curve < CURVES; curve++) {
      float[] unit = Vectors.standardised(curves[curve]);
      for (int frame = 0; frame < frames; frame++) {
        padded[curve][REACH + frame] =
            (float) Math.max(-4, Math.min(4, unit[frame] * Math.sqrt(frames)));
      }
    }
    return padded;
  }
}
