package org.harmolog.tonal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.harmolog.cache.Decoder;
import org.harmolog.cache.Encoder;
import org.harmolog.inference.LongIds;
import org.harmolog.music.Style;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Cue;
import org.harmolog.tonal.feature.Feature;
import org.harmolog.tonal.feature.FeatureSink;
import org.jspecify.annotations.Nullable;

/**
 * The weights of features in keys. A feature has a row with a part for all styles and one for each,
 * and in each part a weight for each mode and each degree of its first chord. Threads may share a
 * table that none changes.
 */
public final class WeightTable {
  /**
   * The part that holds in every style. That of a style is one more than its place in {@link
   * Style}.
   */
  public static final int SHARED = 0;

  public static final int PARTS = 1 + Style.values().length;
  public static final int WIDTH = PARTS * KeyCode.COUNT;

  /**
   * By the root of a feature's first chord and by key, the place in a part of the weight that
   * applies.
   */
  private static final int[][] CELLS =
      IntStream.range(0, RootedCode.ROOTS)
          .mapToObj(
              root ->
                  IntStream.range(0, KeyCode.COUNT)
                      .map(key -> RootedCode.of(RootedCode.kind(key), root - key))
                      .toArray())
          .toArray(int[][]::new);

  private static final int[] ONE_FOR_ALL = new int[KeyCode.COUNT];

  private final LongIds numbers = new LongIds();
  private final List<float[]> rows = new ArrayList<>();

  /** The row of a feature, which is added if it is new. */
  public float[] row(long feature) {
    int number = numbers.add(feature);
    if (number == rows.size()) {
      rows.add(new float[WIDTH]);
    }
    return rows.get(number);
  }

  public float @Nullable [] find(long feature) {
    int number = numbers.find(feature);
    return number < 0 ? null : rows.get(number);
  }

  /** The features that have rows, in ascending order. */
  public long[] features() {
    long[] features = numbers.keys();
    Arrays.sort(features);
    return features;
  }

  /**
   * The place in a part of the weight that applies in each key. A feature of no chords has one
   * weight for all.
   */
  public static int[] cells(long feature, int root) {
    return Feature.cue(feature).shape() == Cue.Shape.NONE ? ONE_FOR_ALL : CELLS[root];
  }

  /**
   * Adds a feature's weight in each key to that key's score. {@code mix} says how much each part
   * counts.
   */
  public void score(long feature, int root, double amount, double[] mix, double[] scores) {
    float[] row = find(feature);
    if (row == null) {
      return;
    }
    int[] cells = cells(feature, root);
    for (int part = 0; part < PARTS; part++) {
      double times = amount * mix[part];
      if (times != 0) {
        int start = part * KeyCode.COUNT;
        for (int key = 0; key < KeyCode.COUNT; key++) {
          scores[key] += times * row[start + cells[key]];
        }
      }
    }
  }

  /** A sink that adds to these scores. */
  public FeatureSink into(double[] scores, double[] mix) {
    return (feature, root, amount) -> score(feature, root, amount, mix, scores);
  }

  /** Each weight that is not zero is a word: its place among all cells, and its bits. */
  static void write(Encoder out, WeightTable table) {
    out.longs(table.numbers.keys());
    LongStream.Builder weights = LongStream.builder();
    for (int row = 0; row < table.rows.size(); row++) {
      for (int cell = 0; cell < WIDTH; cell++) {
        int bits = Float.floatToRawIntBits(table.rows.get(row)[cell]);
        if (bits != 0) {
          weights.add((long) (row * WIDTH + cell) << Integer.SIZE | Integer.toUnsignedLong(bits));
        }
      }
    }
    out.longs(weights.build().toArray());
  }

  static WeightTable read(Decoder in) {
    WeightTable table = new WeightTable();
    for (long feature : in.longs()) {
      table.row(feature);
    }
    for (long weight : in.longs()) {
      table.set(weight);
    }
    return table;
  }

  private void set(long weight) {
    int place = (int) (weight >>> Integer.SIZE);
    rows.get(place / WIDTH)[place % WIDTH] = Float.intBitsToFloat((int) weight);
  }
}
