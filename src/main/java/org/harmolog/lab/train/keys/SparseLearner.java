package org.harmolog.lab.train.keys;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.harmolog.inference.LongIds;
import org.harmolog.theory.KeyCode;
import org.harmolog.tonal.WeightTable;
import org.harmolog.tonal.feature.Cue;
import org.harmolog.tonal.feature.Feature;
import org.harmolog.tonal.feature.FeatureSink;

/**
 * Fits a {@link WeightTable} online by FTRL-Proximal (McMahan and others, 2013), whose L1 penalty
 * leaves most weights at exactly 0. Gradients are gathered for an example and then applied
 * together.
 */
final class SparseLearner {
  /** A slope below this is not worth applying. */
  private static final double NEGLIGIBLE = 1e-3;

  /** What is kept for each weight of a row. */
  private static final class State {
    final float[] weights;
    final float[] gradient = new float[WeightTable.WIDTH];
    final float[] sum = new float[WeightTable.WIDTH];
    final float[] squares = new float[WeightTable.WIDTH];

    /** A bit for each part of the row that has a gradient. */
    int touched;

    State(float[] weights) {
      this.weights = weights;
    }
  }

  private final WeightTable table = new WeightTable();
  private final LongIds numbers = new LongIds();
  private final List<State> states = new ArrayList<>();
  private final List<State> touched = new ArrayList<>();
  private Predicate<Cue> taught = cue -> true;
  private final double rate;
  private final double l1;
  private final double l2;

  SparseLearner(double rate, double l1, double l2) {
    this.rate = rate;
    this.l1 = l1;
    this.l2 = l2;
  }

  /** Sets which cues {@link #slopes} has a gradient for, from now on. */
  void teach(Predicate<Cue> cues) {
    taught = cues;
  }

  /** The weights as they now stand. */
  WeightTable table() {
    return table;
  }

  /**
   * A sink that adds each feature's part of the gradient, given the slope of the loss at each key's
   * score.
   */
  FeatureSink slopes(double[] slopes, double[] mix) {
    int[] steep = new int[slopes.length];
    int found = 0;
    for (int key = 0; key < slopes.length; key++) {
      if (Math.abs(slopes[key]) > NEGLIGIBLE) {
        steep[found++] = key;
      }
    }
    int count = found;
    if (count == 0) {
      return (feature, root, amount) -> {};
    }
    return (feature, root, amount) -> {
      if (!taught.test(Feature.cue(feature))) {
        return;
      }
      int[] cells = WeightTable.cells(feature, root);
      State state = state(feature);
      for (int part = 0; part < WeightTable.PARTS; part++) {
        if (mix[part] != 0) {
          state.touched |= 1 << part;
          for (int i = 0; i < count; i++) {
            state.gradient[part * KeyCode.COUNT + cells[steep[i]]] +=
                (float) (amount * mix[part] * slopes[steep[i]]);
          }
        }
      }
    };
  }

  /** A feature's row of the gradient, to be added to. */
  float[] gradient(long feature) {
    State state = state(feature);
    state.touched = (1 << WeightTable.PARTS) - 1;
    return state.gradient;
  }

  private State state(long feature) {
    int number = numbers.add(feature);
    if (number == states.size()) {
      states.add(new State(table.row(feature)));
    }
    State state = states.get(number);
    if (state.touched == 0) {
      touched.add(state);
    }
    return state;
  }

  /** Applies the gradient that has been gathered, times a factor. */
  void step(double times) {
    for (State state : touched) {
      for (; state.touched != 0; state.touched &= state.touched - 1) {
        int start = Integer.numberOfTrailingZeros(state.touched) * KeyCode.COUNT;
        for (int i = start; i < start + KeyCode.COUNT; i++) {
          if (state.gradient[i] != 0) {
            update(state, i, times * state.gradient[i]);
            state.gradient[i] = 0;
          }
        }
      }
    }
    touched.clear();
  }

  private void update(State state, int i, double slope) {
    double before = Math.sqrt(state.squares[i]);
    state.squares[i] += (float) (slope * slope);
    double after = Math.sqrt(state.squares[i]);
    state.sum[i] += (float) (slope - (after - before) / rate * state.weights[i]);
    double excess = Math.max(0, Math.abs(state.sum[i]) - l1);
    state.weights[i] = (float) (-Math.signum(state.sum[i]) * excess / ((1 + after) / rate + l2));
  }

  /** The weights to two decimals, without those that are smaller than {@code least}. */
  WeightTable finished(double least) {
    WeightTable kept = new WeightTable();
    for (long feature : table.features()) {
      float[] row = requireNonNull(table.find(feature));
      for (int i = 0; i < row.length; i++) {
        if (Math.abs(row[i]) >= least) {
          kept.row(feature)[i] = Math.round(100 * row[i]) / 100f;
        }
      }
    }
    return kept;
  }
}
