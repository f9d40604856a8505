package org.harmolog.inference.neural;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.Vectors;

/**
 * Changes the weights of a {@link SparseNetwork} by Adam. A batch has a fixed number of shares, so
 * the result does not depend on the threads.
 */
public final class SparseTrainer {
  public static final int SHARES = 2;

  private final SparseNetwork network;
  private final Adam adam;

  /** By layer above the first: the weights by unit and input, without the constant's. */
  private final float[][][] transposed;

  private final List<Share> shares;

  /** The gradient of a part of a batch. */
  public final class Share {
    private final float[][][] gradient = Adam.zeros(network.weights);
    private final float[][] errors =
        Stream.of(network.weights)
            .map(layer -> new float[layer.length - 1])
            .toArray(float[][]::new);

    /** Adds the gradient for a pass that has been run, given that of the loss by each output. */
    public void add(SparseNetwork.Pass pass, float[] byOutput) {
      float[] error = byOutput;
      for (int layer = gradient.length - 1; layer >= 0; layer--) {
        for (int i = 0; i < pass.counts[layer]; i++) {
          Vectors.add(gradient[layer][pass.active[layer][i]], pass.values[layer][i], error);
        }
        if (layer > 0) {
          error = below(pass, layer, error);
        }
      }
    }

    private float[] below(SparseNetwork.Pass pass, int layer, float[] error) {
      float[] sums = new float[errors[layer].length];
      for (int unit = 0; unit < error.length; unit++) {
        Vectors.add(sums, error[unit], transposed[layer][unit]);
      }
      Arrays.fill(errors[layer], 0);
      for (int i = 1; i < pass.counts[layer]; i++) {
        errors[layer][pass.active[layer][i] - 1] = sums[pass.active[layer][i] - 1];
      }
      return errors[layer];
    }
  }

  public SparseTrainer(SparseNetwork network) {
    this.network = network;
    adam = new Adam(network.weights);
    transposed =
        Stream.of(network.weights)
            .map(layer -> new float[layer[0].length][layer.length - 1])
            .toArray(float[][][]::new);
    shares = Stream.generate(Share::new).limit(SHARES).toList();
    transpose();
  }

  private void transpose() {
    for (int layer = 1; layer < transposed.length; layer++) {
      for (int input = 1; input < network.weights[layer].length; input++) {
        float[] row = network.weights[layer][input];
        for (int unit = 0; unit < row.length; unit++) {
          transposed[layer][unit][input - 1] = row[unit];
        }
      }
    }
  }

  /** Has each share filled, with its number, and then takes one step. */
  public void step(ObjIntConsumer<Share> fill, float rate, float decay) {
    IntStream.range(0, SHARES).parallel().forEach(share -> fill.accept(shares.get(share), share));
    float[][][] sum = shares.get(0).gradient;
    for (Share other : shares.subList(1, SHARES)) {
      for (int layer = 0; layer < sum.length; layer++) {
        for (int input = 0; input < sum[layer].length; input++) {
          Vectors.add(sum[layer][input], 1, other.gradient[layer][input]);
          Arrays.fill(other.gradient[layer][input], 0);
        }
      }
    }
    adam.step(sum, rate, decay);
    transpose();
  }

  /** A share to fill before {@link #step}, for a loss that several networks have in common. */
  public Share share(int number) {
    return shares.get(number);
  }
}
