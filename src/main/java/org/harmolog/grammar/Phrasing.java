package org.harmolog.grammar;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.harmolog.cache.Decoder;
import org.harmolog.cache.Encoder;
import org.harmolog.inference.LongIds;

/**
 * How analysts group chords: a conditional random field over unlabelled trees. A grammar allows a
 * great many trees for one piece, and rhythm decides among them (Harasim and others, 2019).
 */
public final class Phrasing {
  /**
   * What a constituent that the model is sure of is worth, in the units of the grammar's weights.
   * More would agree a little better with expert trees, but by inserting chords that are not there.
   */
  private static final double WORTH = 12;

  /** No feature has a larger value. */
  private static final int LARGEST_VALUE = 2000;

  private final LongIds numbers = new LongIds();
  private final double[] values;

  /**
   * By a feature and its first value, the weights for a left and a right part at each second value
   * in turn.
   */
  private final double[][][] ofParts = new double[SpanFeatures.PER_PART][0][];

  private final double[][] splits;

  public Phrasing(Map<Long, Double> weights) {
    this(
        weights.keySet().stream().mapToLong(Long::longValue).sorted().toArray(),
        new TreeMap<>(weights).values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private Phrasing(long[] features, double[] values) {
    this.values = values;
    for (int i = features.length - 1; i >= 0; i--) {
      // The largest values come first, so that each row is made once.
      tabulate(features[i], values[i]);
    }
    for (long feature : features) {
      numbers.add(feature);
    }
    splits = splitWeights(this::weight);
  }

  static void write(Encoder out, Phrasing model) {
    out.longs(model.numbers.keys());
    out.longs(DoubleStream.of(model.values).mapToLong(Double::doubleToLongBits).toArray());
  }

  static Phrasing read(Decoder in) {
    return new Phrasing(
        in.longs(), LongStream.of(in.longs()).mapToDouble(Double::longBitsToDouble).toArray());
  }

  private void tabulate(long key, double weight) {
    int[] parts = SpanFeatures.parts(key);
    int part = parts[0] / SpanFeatures.PER_PART;
    int feature = parts[0] % SpanFeatures.PER_PART;
    if (part > SpanFeatures.RIGHT || parts[1] > LARGEST_VALUE || parts[2] > LARGEST_VALUE) {
      return;
    }
    double[][] rows = ofParts[feature];
    if (parts[1] >= rows.length) {
      int old = rows.length;
      rows = Arrays.copyOf(rows, parts[1] + 1);
      Arrays.fill(rows, old, rows.length, new double[0]);
      ofParts[feature] = rows;
    }
    if (rows[parts[1]].length < 2 * parts[2] + 2) {
      rows[parts[1]] = Arrays.copyOf(rows[parts[1]], 2 * parts[2] + 2);
    }
    rows[parts[1]][2 * parts[2] + part] = weight;
  }

  /** Adds up the weights of one stretch as a left and as a right part. */
  private final class Sums implements SpanFeatures.Sink {
    private int feature;
    private double left;
    private double right;

    @Override
    public void add(int a, int b) {
      double[][] rows = ofParts[feature++];
      if (a < rows.length && 2 * b < rows[a].length) {
        left += rows[a][2 * b];
        right += rows[a][2 * b + 1];
      }
    }
  }

  Map<Long, Double> weights() {
    Map<Long, Double> weights = new TreeMap<>();
    for (long feature : numbers.keys()) {
      weights.put(feature, weight(feature));
    }
    return weights;
  }

  private double weight(long feature) {
    int number = numbers.find(feature);
    return number < 0 ? 0 : values[number];
  }

  public static int[][] lengths(SpanFeatures features) {
    return IntStream.rangeClosed(0, features.size)
        .mapToObj(
            end ->
                IntStream.rangeClosed(0, Math.min(end, Chart.WIDEST))
                    .map(width -> features.length(end - width, end))
                    .toArray())
        .toArray(int[][]::new);
  }

  public static double[][] splitWeights(LongToDoubleFunction weight) {
    return IntStream.range(0, SpanFeatures.LENGTHS)
        .mapToObj(
            left ->
                IntStream.range(0, SpanFeatures.LENGTHS)
                    .mapToDouble(
                        right -> Math.exp(weight.applyAsDouble(SpanFeatures.split(left, right))))
                    .toArray())
        .toArray(double[][]::new);
  }

  /**
   * By end and width, a bonus in proportion to the probability that the stretch is a constituent.
   */
  double[][] bonus(SpanFeatures features) {
    double[][][] scores = {
      Bracketing.table(features.size),
      Bracketing.table(features.size),
      Bracketing.table(features.size)
    };
    for (int end = 1; end <= features.size; end++) {
      for (int width = 1; width <= Math.min(end, Chart.WIDEST); width++) {
        Sums sums = new Sums();
        features.values(end - width, end, sums);
        scores[SpanFeatures.LEFT][end][width] = sums.left;
        scores[SpanFeatures.RIGHT][end][width] = sums.right;
        for (long feature : features.of(SpanFeatures.PHRASE, end - width, end)) {
          scores[SpanFeatures.PHRASE][end][width] += weight(feature);
        }
      }
    }
    Bracketing bracketing = new Bracketing(scores, lengths(features), splits);
    double[][] bonus = Bracketing.table(features.size);
    IntStream.rangeClosed(1, features.size)
        .forEach(
            end ->
                Arrays.setAll(
                    bonus[end],
                    width ->
                        Double.isFinite(bracketing.probability(end, width))
                            ? WORTH * bracketing.probability(end, width)
                            : 0));
    return bonus;
  }
}
