package org.harmolog.recognize.audio.network;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harmolog.audio.Chromagram;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Mlp;
import org.harmolog.inference.Vectors;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.theory.RootedCode;

/**
 * The trained evidence for each chord. One small network scores the shapes over one root, and is
 * shown the music in all twelve transpositions, so it cannot prefer a key.
 */
public final class ChordNetwork {
  private static final ChordDictionary CHORDS = AudioVocabulary.BUNDLED.chords();
  private static final int[] TRIAD_OF = AudioVocabulary.BUNDLED.triadOfEach();

  /** An output for each shape, and one for no-chord. */
  static final int OUTPUTS = CHORDS.shapes().size() + 1;

  private static final int COLUMNS = 256;
  private static final int BATCH = 32;
  private static final int MOST_BATCHES = 14_000;
  private static final int EPOCHS = 40;
  private static final float RATE = 0.002f;
  private static final float DECAY = 0.35f;

  /**
   * How far a note is made stronger or weaker in training. With few songs, this helps more than a
   * larger network.
   */
  private static final double NOISE = 0.65;

  private static final int FIRST_LAYER = 48;
  private static final int SECOND_LAYER = 32;

  /** A root whose outputs are all less wrong than this teaches too little to be worth the work. */
  private static final float NEGLIGIBLE = 0.004f;

  /** A step of a recording, and its number among the vocabulary's chords. */
  public record Example(ChromaWindows recording, int step, int chord) {}

  private final List<Mlp> networks;

  public ChordNetwork(List<Mlp> networks) {
    this.networks = networks;
  }

  public List<Mlp> networks() {
    return networks;
  }

  /**
   * By step, the probability of each of the vocabulary's chords. {@code echoed} shows the network
   * each step's repeats too.
   */
  public float[][] probabilities(ChromaWindows recording, boolean echoed) {
    float[][] chances = new float[recording.steps][];
    for (int first = 0; first < chances.length; first += COLUMNS) {
      int count = Math.min(COLUMNS, chances.length - first);
      float[][] features =
          Vectors.transposed(
              IntStream.range(first, first + count)
                  .mapToObj(step -> recording.features(step, 1, echoed))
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

  public static Mlp train(List<Example> examples, long seed, Consumer<String> progress) {
    SplittableRandom random = new SplittableRandom(seed);
    Mlp network = Mlp.random(random, ChromaWindows.FEATURES, FIRST_LAYER, SECOND_LAYER, OUTPUTS);
    Mlp.Trainer trainer = network.new Trainer();
    int batches = (int) Math.min(MOST_BATCHES, 100 + (long) EPOCHS * examples.size() / BATCH);
    float[][] inputs = new float[ChromaWindows.FEATURES][12 * BATCH];
    for (int batch = 0; batch < batches; batch++) {
      int[] chords = new int[BATCH];
      for (int i = 0; i < BATCH; i++) {
        Example example = examples.get(random.nextInt(examples.size()));
        chords[i] = example.chord;
        float[] features = varied(example, random);
        for (int feature = 0; feature < features.length; feature++) {
          for (int root = 0; root < 12; root++) {
            inputs[feature][12 * i + root] = features[ChromaWindows.lowered(feature, root)];
          }
        }
      }
      trainer.step(
          inputs, outputs -> errors(outputs, chords), RATE * (batches - batch) / batches, DECAY);
      progress.accept("listener: batch " + batch + " of " + batches);
    }
    return network;
  }

  /**
   * The example at another tempo and with another balance of notes, as another recording might have
   * it.
   */
  private static float[] varied(Example example, SplittableRandom random) {
    float[] features =
        example.recording.features(
            example.step, Math.exp(random.nextDouble(-0.4, 0.6)), random.nextInt(4) > 0);
    double[] colour = random.doubles(Chromagram.WIDTH, -NOISE, NOISE).toArray();
    double[] gains = {random.nextDouble(0.6, 1.3), random.nextDouble(0.8, 1.3)};
    for (int i = 0; i < ChromaWindows.FRAMES * Chromagram.WIDTH; i++) {
      int place = i % Chromagram.WIDTH;
      features[i] =
          (float)
              (features[i] * (gains[place < Chromagram.TREBLE ? 0 : 1] + colour[place])
                  + colour[place] / 2);
    }
    return features;
  }

  /** The gradient of the mean of two log losses: of the chord, and of its triad. */
  private static float[][] errors(float[][] outputs, int[] chords) {
    float[][] errors = new float[12 * chords.length][];
    for (int i = 0; i < chords.length; i++) {
      int first = 12 * i;
      double[] shares = shares((root, output) -> outputs[output][first + root]);
      double[] wanted = new double[shares.length];
      double[] related = new double[shares.length];
      for (int cell = 0; cell < shares.length; cell++) {
        int chord = Math.min(cell, CHORDS.none());
        wanted[cell] = chord == chords[i] ? shares[cell] + 1e-30 : 0;
        related[cell] = TRIAD_OF[chord] == TRIAD_OF[chords[i]] ? shares[cell] + 1e-30 : 0;
      }
      LogScores.normalised(wanted);
      LogScores.normalised(related);
      for (int root = 0; root < 12; root++) {
        float[] error = new float[OUTPUTS];
        for (int output = 0, cell = root; output < OUTPUTS; output++, cell += 12) {
          error[output] = (float) (shares[cell] - (wanted[cell] + related[cell]) / 2);
        }
        errors[first + root] =
            Vectors.dot(error, error) < NEGLIGIBLE * NEGLIGIBLE ? new float[0] : error;
      }
    }
    return errors;
  }
}
