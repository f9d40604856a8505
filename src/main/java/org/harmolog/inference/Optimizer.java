package org.harmolog.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.harmolog.error.Steps;

/**
 * Fits log-linear models by L-BFGS. With an L1 penalty it is the orthant-wise form of Andrew and
 * Gao (2007), which leaves useless weights at exactly zero.
 */
public final class Optimizer {
  private static final int HISTORY = 10;
  private static final double TOLERANCE = 1e-9;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final int MOST_HALVINGS = 40;

  /** A negative log-likelihood. */
  @FunctionalInterface
  public interface Loss {
    /** Returns the loss, and adds its gradient to {@code gradient}. */
    double at(double[] weights, double[] gradient);
  }

  /** The loss gains {@code l1} times each weight's size, and {@code l2 / 2} times its square. */
  public record Penalty(double l1, double l2) {
    public Penalty {
      if (!(l1 >= 0 && l2 >= 0 && Double.isFinite(l1 + l2))) {
        throw new IllegalArgumentException("the L1 and L2 penalties must be 0 or more");
      }
    }
  }

  /** Weights with their penalised loss, and the gradient of its smooth part. */
  private static final class Point {
    final double[] weights;
    final double[] gradient;
    double value;

    Point(double[] weights) {
      this.weights = weights;
      this.gradient = new double[weights.length];
    }
  }

  private final Loss loss;
  private final Penalty penalty;
  private final List<double[]> steps = new ArrayList<>();
  private final List<double[]> changes = new ArrayList<>();

  private final double[] curvatures;

  private Optimizer(Loss loss, Penalty penalty, double[] curvatures) {
    this.curvatures = curvatures;
    this.loss = loss;
    this.penalty = penalty;
  }

  /** The weights that minimise the loss plus {@code l2 / 2} times their squared length. */
  public static double[] minimise(Loss loss, int size, double l2, int iterations) {
    return minimise(loss, new double[size], new Penalty(0, l2), iterations);
  }

  /** The weights that minimise the penalised loss, sought from {@code start}. */
  public static double[] minimise(Loss loss, double[] start, Penalty penalty, int iterations) {
    return minimise(
        loss, start, DoubleStream.of(start).map(weight -> 1).toArray(), penalty, iterations);
  }

  /**
   * The same, given a guess at how sharply the loss curves along each weight. It needs fewer steps
   * if they differ much.
   */
  public static double[] minimise(
      Loss loss, double[] start, double[] curvatures, Penalty penalty, int iterations) {
    Optimizer optimizer = new Optimizer(loss, penalty, curvatures);
    Point at = optimizer.evaluate(start.clone());
    for (int iteration = 0; iteration < iterations; iteration++) {
      Point next = optimizer.step(at);
      double gain = at.value - next.value;
      at = next;
      if (!(gain > TOLERANCE * Math.max(1, Math.abs(at.value)))) {
        break;
      }
    }
    return at.weights;
  }

  private Point evaluate(double[] weights) {
    Steps.check();
    Point point = new Point(weights);
    point.value = loss.at(weights, point.gradient);
    for (int i = 0; i < weights.length; i++) {
      point.value += penalty.l1 * Math.abs(weights[i]) + penalty.l2 / 2 * weights[i] * weights[i];
      point.gradient[i] += penalty.l2 * weights[i];
    }
    return point;
  }

  /** The next point, or the same one if no step helps. */
  private Point step(Point from) {
    double[] slope = new double[from.weights.length];
    Arrays.setAll(slope, i -> slope(from.weights[i], from.gradient[i]));
    double[] direction = direction(slope);
    double length = steps.isEmpty() ? 1 / Math.max(1, Math.sqrt(dot(direction, direction))) : 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
      double[] weights = new double[slope.length];
      for (int i = 0; i < weights.length; i++) {
        double moved = from.weights[i] + length * direction[i];
        double orthant = from.weights[i] != 0 ? from.weights[i] : -slope[i];
        weights[i] = penalty.l1 > 0 && moved * orthant <= 0 ? 0 : moved;
      }
      Point to = evaluate(weights);
      double[] step = MathArrays.ebeSubtract(weights, from.weights);
      if (to.value <= from.value + SUFFICIENT_DECREASE * Math.min(0, dot(slope, step))) {
        remember(step, MathArrays.ebeSubtract(to.gradient, from.gradient));
        return to;
      }
    }
    return from;
  }

  /** The slope of the penalised loss. At zero, the penalty holds a weight against a small pull. */
  private double slope(double weight, double gradient) {
    return weight != 0
        ? gradient + Math.signum(weight) * penalty.l1
        : Math.signum(gradient) * Math.max(0, Math.abs(gradient) - penalty.l1);
  }

  /** The two-loop recursion, over the weights that are free to move. */
  private double[] direction(double[] slope) {
    double[] direction = DoubleStream.of(slope).map(value -> -value).toArray();
    double[] shares = new double[steps.size()];
    for (int k = shares.length - 1; k >= 0; k--) {
      shares[k] = dot(steps.get(k), direction) / dot(steps.get(k), changes.get(k));
      add(direction, -shares[k], changes.get(k));
    }
    double scale = 1;
    if (shares.length > 0) {
      double[] last = changes.get(shares.length - 1);
      scale =
          dot(steps.get(shares.length - 1), last)
              / IntStream.range(0, last.length)
                  .mapToDouble(i -> last[i] * last[i] / curvatures[i])
                  .sum();
    }
    for (int i = 0; i < direction.length; i++) {
      direction[i] *= scale / curvatures[i];
    }
    for (int k = 0; k < shares.length; k++) {
      double back = dot(changes.get(k), direction) / dot(steps.get(k), changes.get(k));
      add(direction, shares[k] - back, steps.get(k));
    }
    if (penalty.l1 > 0) {
      Arrays.setAll(direction, i -> direction[i] * slope[i] < 0 ? direction[i] : 0);
    }
    return direction;
  }

  private void remember(double[] step, double[] change) {
    if (dot(step, change) > 1e-12 * dot(change, change)) {
      steps.add(step);
      changes.add(change);
      if (steps.size() > HISTORY) {
        steps.remove(0);
        changes.remove(0);
      }
    }
  }

  private static void add(double[] sum, double times, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * values[i];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
