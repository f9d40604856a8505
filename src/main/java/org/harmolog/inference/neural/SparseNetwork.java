package org.harmolog.inference.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.harmolog.inference.Vectors;

/**
 * A network of rectified linear layers. It takes one input at a time, and adds a row of weights for
 * each input or unit that is on, so it does no work for those that are 0. Input 0 of every layer is
 * the constant 1.
 */
public final class SparseNetwork {
  /** By layer, input and unit. */
  public final float[][][] weights;

  public SparseNetwork(float[][][] weights) {
    this.weights = weights;
  }

  /**
   * From weights by layer, unit and input, with the constant's last, as a listener's file has them.
   */
  public static SparseNetwork ofUnits(float[][][] units) {
    float[][][] weights = new float[units.length][][];
    for (int layer = 0; layer < units.length; layer++) {
      weights[layer] = Vectors.transposed(units[layer], units[layer][0].length);
      Collections.rotate(Arrays.asList(weights[layer]), 1);
    }
    return new SparseNetwork(weights);
  }

  /** The weights as {@link #ofUnits} takes them. */
  public float[][][] units() {
    float[][][] units = new float[weights.length][][];
    for (int layer = 0; layer < units.length; layer++) {
      float[][] rows = weights[layer].clone();
      Collections.rotate(Arrays.asList(rows), -1);
      units[layer] = Vectors.transposed(rows, rows[0].length);
    }
    return units;
  }

  /** Why the layers do not lead from so many inputs to so many outputs, if they do not. */
  public Optional<String> misfit(int inputs, int outputs) {
    int below = inputs;
    for (int layer = 0; layer < weights.length; layer++) {
      if (weights[layer].length != below + 1) {
        return Optional.of(
            "layer "
                + (layer + 1)
                + " needs "
                + (below + 1)
                + " rows, and has "
                + weights[layer].length);
      }
      below = weights[layer][0].length;
    }
    return below == outputs
        ? Optional.empty()
        : Optional.of("a last layer with rows of " + outputs + " weights is missing");
  }

  /** Random weights for so many inputs, and then for so many units in each layer. */
  public static SparseNetwork random(SplittableRandom random, int... sizes) {
    float[][][] weights = new float[sizes.length - 1][][];
    for (int layer = 0; layer < weights.length; layer++) {
      weights[layer] = new float[sizes[layer] + 1][sizes[layer + 1]];
      double scale = layer == 0 ? 0.1 : 1 / Math.sqrt(sizes[layer]);
      for (int input = 1; input <= sizes[layer]; input++) {
        for (int unit = 0; unit < sizes[layer + 1]; unit++) {
          weights[layer][input][unit] = (float) (scale * random.nextGaussian());
        }
      }
    }
    return new SparseNetwork(weights);
  }

  /**
   * The outputs for many cases at once. Inputs and outputs are rows, with a column for each case.
   */
  public float[][] apply(float[][] inputs) {
    float[] ones = new float[inputs[0].length];
    Arrays.fill(ones, 1);
    float[][] rows = inputs;
    for (int layer = 0; layer < weights.length; layer++) {
      float[][] below = new float[rows.length + 1][];
      below[0] = ones;
      System.arraycopy(rows, 0, below, 1, rows.length);
      rows = new float[weights[layer][0].length][ones.length];
      Products.PLAIN.addProduct(rows, Vectors.transposed(weights[layer], rows.length), below);
      for (int unit = 0; layer < weights.length - 1 && unit < rows.length; unit++) {
        Vectors.rectify(rows[unit], rows[unit]);
      }
    }
    return rows;
  }

  /** One input on its way through the layers. It serves one thread, and can be used again. */
  public final class Pass {
    /** By layer: how many of its inputs are on, which they are, and their values. */
    final int[] counts = new int[weights.length];

    final int[][] active = new int[weights.length][];
    final float[][] values = new float[weights.length][];
    private final float[][] sums = new float[weights.length][];

    public Pass() {
      for (int layer = 0; layer < weights.length; layer++) {
        active[layer] = new int[weights[layer].length + 1];
        values[layer] = new float[weights[layer].length + 1];
        values[layer][0] = 1;
        sums[layer] = new float[weights[layer][0].length];
      }
      clear();
    }

    public void clear() {
      counts[0] = 1;
    }

    /** Gives an input, counted from 0, a value. Each may be given once. */
    public void put(int input, float value) {
      active[0][counts[0]] = input + 1;
      values[0][counts[0]++] = value;
    }

    /** The outputs, in an array that the next run uses again. */
    public float[] run() {
      for (int layer = 0; ; layer++) {
        Arrays.fill(sums[layer], 0);
        Vectors.addChosenRows(
            sums[layer], values[layer], active[layer], counts[layer], weights[layer]);
        if (layer == weights.length - 1) {
          return sums[layer];
        }
        rectify(sums[layer], layer + 1);
      }
    }

    /**
     * Runs again from the first hidden layer, with each of its units left out by some chance
     * (Srivastava and others, 2014). It is for training a network that has one such layer.
     */
    public float[] dropOut(double chance, SplittableRandom random) {
      int count = 1;
      for (int i = 1; i < counts[1]; i++) {
        if (random.nextDouble() >= chance) {
          active[1][count] = active[1][i];
          values[1][count++] = values[1][i] / (float) (1 - chance);
        }
      }
      counts[1] = count;
      Arrays.fill(sums[1], 0);
      Vectors.addChosenRows(sums[1], values[1], active[1], count, weights[1]);
      return sums[1];
    }

    private void rectify(float[] below, int layer) {
      int[] on = active[layer];
      float[] own = values[layer];
      int count = 1;
      for (int unit = 0; unit < below.length; unit++) {
        on[count] = unit + 1;
        own[count] = below[unit];
        // With no branch, since which units are on cannot be foreseen.
        count += ~Float.floatToRawIntBits(below[unit]) >>> 31;
      }
      counts[layer] = count;
    }

    /**
     * Splits an output of the last run into a term for each input. The network is linear while the
     * same units are on, so the terms add up to the output. That of the constants is given to the
     * input -1.
     */
    public void attribute(int output, BiConsumer<Integer, Double> terms) {
      double[] slopes = new double[sums[weights.length - 1].length];
      slopes[output] = 1;
      for (int layer = weights.length - 1; layer >= 0; layer--) {
        double[] below = new double[weights[layer].length - 1];
        for (int i = 0; i < counts[layer]; i++) {
          float[] row = weights[layer][active[layer][i]];
          double slope = 0;
          for (int unit = 0; unit < row.length; unit++) {
            slope += row[unit] * slopes[unit];
          }
          if (i == 0 || layer == 0) {
            terms.accept(active[layer][i] - 1, slope * values[layer][i]);
          } else {
            below[active[layer][i] - 1] = slope;
          }
        }
        slopes = below;
      }
    }
  }

  /**
   * One network that gives the mean of the outputs of several, which have at most one hidden layer.
   */
  public static SparseNetwork mean(List<SparseNetwork> members) {
    float[][][] first = members.get(0).weights;
    int last = first.length - 1;
    float share = 1f / members.size();
    List<float[]> top = new ArrayList<>();
    for (int row = 0; row < (last == 0 ? first[0].length : 1); row++) {
      top.add(new float[first[last][0].length]);
      for (SparseNetwork member : members) {
        Vectors.add(top.get(row), share, member.weights[last][row]);
      }
    }
    if (last == 0) {
      return new SparseNetwork(new float[][][] {top.toArray(float[][]::new)});
    }
    float[][] hidden =
        new float[first[0].length]
            [members.stream().mapToInt(member -> member.weights[0][0].length).sum()];
    for (SparseNetwork member : members) {
      for (int input = 0; input < hidden.length; input++) {
        System.arraycopy(
            member.weights[0][input],
            0,
            hidden[input],
            top.size() - 1,
            member.weights[0][input].length);
      }
      for (int unit = 1; unit < member.weights[1].length; unit++) {
        top.add(member.weights[1][unit].clone());
        Vectors.scale(top.get(top.size() - 1), share);
      }
    }
    return new SparseNetwork(new float[][][] {hidden, top.toArray(float[][]::new)});
  }
}
