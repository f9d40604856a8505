package org.harmolog.recognize.audio.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Vectors;
import org.harmolog.inference.neural.Mlp;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.theory.RootedCode;

/**
 * The evidence of listeners of format 1. One small network scores the shapes over one root, and is
 * shown the music in all twelve transpositions, so it cannot prefer a key.
 */
final class ChordNetwork implements ChordEvidence {
  private static final ChordDictionary CHORDS = AudioVocabulary.BUNDLED.chords();

  /** An output for each shape, and one for no-chord. */
  static final int OUTPUTS = CHORDS.shapes().size() + 1;

  private static final int COLUMNS = 256;

  private final List<Mlp> networks;

  ChordNetwork(List<Mlp> networks) {
    this.networks = networks;
  }

  @Override
  public Hearing hear(ChromaWindows recording) {
    return Hearing.withContrasts(
        probabilities(recording, true),
        new ChordNetwork(networks.subList(0, 1)).probabilities(recording, false));
  }

  /**
   * By step, the probability of each of the vocabulary's chords. {@code echoed} shows the network
   * each step's repeats too.
   */
  private float[][] probabilities(ChromaWindows recording, boolean echoed) {
    float[][] chances = new float[recording.steps][];
    for (int first = 0; first < chances.length; first += COLUMNS) {
      int count = Math.min(COLUMNS, chances.length - first);
      float[][] features =
          Vectors.transposed(
              IntStream.range(first, first + count)
                  .mapToObj(step -> recording.features(step, echoed))
                  .toArray(float[][]::new),
              ChromaWindows.FEATURES);
      float[][][] scores = new float[12][OUTPUTS][count];
      for (int root = 0; root < 12; root++) {
        float[][] lowered = new float[features.length][];
        for (int feature = 0; feature < lowered.length; feature++) {
          lowered[feature] = features[ChromaWindows.lowered(feature, root)];
        }
        for (Mlp network : networks) {
          float[][] outputs = network.apply(lowered);
          for (int output = 0; output < OUTPUTS; output++) {
            Vectors.add(scores[root][output], 1f / networks.size(), outputs[output]);
          }
        }
      }
      for (int column = 0; column < count; column++) {
        int at = column;
        double[] shares = shares((root, output) -> scores[root][output][at]);
        chances[first + column] = new float[CHORDS.size()];
        for (int cell = 0; cell < shares.length; cell++) {
          chances[first + column][Math.min(cell, CHORDS.none())] += (float) shares[cell];
        }
      }
    }
    return chances;
  }

  @FunctionalInterface
  private interface Outputs {
    float at(int root, int output);
  }

  /** The probabilities of all the roots' outputs, output by output. */
  private static double[] shares(Outputs outputs) {
    double[] scores = new double[12 * OUTPUTS];
    Arrays.setAll(scores, cell -> outputs.at(RootedCode.root(cell), RootedCode.kind(cell)));
    return LogScores.softmax(scores);
  }
}
