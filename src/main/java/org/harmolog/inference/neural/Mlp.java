package org.harmolog.inference.neural;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harmolog.inference.Vectors;

/**
 * A network of rectified linear layers. It works on many inputs at once, as a row for each feature
 * and a column for each input, which keeps the inner loops long.
 */
public final class Mlp {
  private static final float MOMENTUM = 0.9f;
  private static final float MEMORY = 0.995f;

  /** By layer, unit and input. The last input of each layer is the constant 1. */
  public final float[][][] weights;

  public Mlp(float[][][] weights) {
    this.weights = weights;
  }

  /** Random weights for so many inputs, and then for so many units in each layer. */
  public static Mlp random(SplittableRandom random, int... sizes) {
    float[][][] weights = new float[sizes.length - 1][][];
    for (int layer = 0; layer < weights.length; layer++) {
      weights[layer] = new float[sizes[layer + 1]][sizes[layer] + 1];
      for (float[] unit : weights[layer]) {
        for (int input = 0; input < sizes[layer]; input++) {
          unit[input] = (float) (random.nextGaussian() / Math.sqrt(sizes[layer]));
        }
      }
    }
    return new Mlp(weights);
  }

  /** The outputs, by unit and column. */
  public float[][] apply(float[][] inputs) {
    return layers(inputs)[weights.length];
  }

  private float[][][] layers(float[][] inputs) {
    float[][][] layers = new float[weights.length + 1][][];
    layers[0] = inputs;
    float[] ones = new float[inputs[0].length];
    Arrays.fill(ones, 1);
    for (int layer = 0; layer < weights.length; layer++) {
      float[][] below = Arrays.copyOf(layers[layer], layers[layer].length + 1);
      below[below.length - 1] = ones;
      layers[layer + 1] = new float[weights[layer].length][ones.length];
      for (int unit = 0; unit < weights[layer].length; unit++) {
        float[] sums = layers[layer + 1][unit];
        Vectors.addRows(sums, weights[layer][unit], below);
        if (layer < weights.length - 1) {
          rectify(sums);
        }
      }
    }
    return layers;
  }

  private static void rectify(float[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = Math.max(0, sums[i]);
    }
  }

  /** Changes the weights by Adam, with decoupled weight decay. */
  public final class Trainer {
    private final float[][][] gradient = zeros();
    private final float[][][] mean = zeros();
    private final float[][][] square = zeros();
    private int steps;

    private float[][][] zeros() {
      return Stream.of(weights)
          .map(layer -> new float[layer.length][layer[0].length])
          .toArray(float[][][]::new);
    }

    /**
     * Takes one step.
     *
     * @param errors turns the outputs into the loss's gradient for each column; an empty one is
     *     passed over
     */
    public void step(float[][] inputs, UnaryOperator<float[][]> errors, float rate, float decay) {
      float[][][] layers = layers(inputs);
      float[][] columns = errors.apply(layers[weights.length]);
      for (int column = 0; column < columns.length; column++) {
        float[] error = columns[column];
        for (int layer = weights.length - 1; layer >= 0 && error.length > 0; layer--) {
          error = back(layer, layers[layer], column, error);
        }
      }
      steps++;
      float corrected = correctedRate(rate, steps);
      for (int layer = 0; layer < weights.length; layer++) {
        for (int unit = 0; unit < weights[layer].length; unit++) {
          update(
              weights[layer][unit],
              gradient[layer][unit],
              mean[layer][unit],
              square[layer][unit],
              corrected,
              1 - rate * decay);
        }
      }
    }

    private float[] back(int layer, float[][] below, int column, float[] error) {
      float[] input = new float[below.length + 1];
      for (int i = 0; i < below.length; i++) {
        input[i] = below[i][column];
      }
      input[below.length] = 1;
      for (int unit = 0; unit < weights[layer].length; unit++) {
        Vectors.add(gradient[layer][unit], error[unit], input);
      }
      float[] earlier = new float[layer == 0 ? 0 : below.length];
      for (int unit = 0; layer > 0 && unit < weights[layer].length; unit++) {
        Vectors.add(earlier, error[unit], weights[layer][unit]);
      }
      for (int i = 0; i < earlier.length; i++) {
        earlier[i] = input[i] > 0 ? earlier[i] : 0;
      }
      return earlier;
    }
  }

  /** Adam's rate after so many steps, corrected for its averages having begun at 0. */
  static float correctedRate(float rate, int steps) {
    return rate
        * (float) (Math.sqrt(1 - Math.pow(MEMORY, steps)) / (1 - Math.pow(MOMENTUM, steps)));
  }

  static void update(
      float[] weights, float[] gradient, float[] mean, float[] square, float rate, float kept) {
    for (int i = 0; i < weights.length; i++) {
      // The tiny terms keep an idle unit's numbers out of the slow, denormal range.
      mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * gradient[i] + 1e-20f;
      square[i] = MEMORY * square[i] + (1 - MEMORY) * gradient[i] * gradient[i] + 1e-12f;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] = kept * weights[i] - rate * mean[i] / (float) Math.sqrt(square[i]);
    }
    Arrays.fill(gradient, 0);
  }
}
