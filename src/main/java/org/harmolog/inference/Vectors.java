package org.harmolog.inference;

/** Loops over floats, in the shapes that the compiler turns into vector instructions. */
public final class Vectors {
  private Vectors() {}

  /** Adds a multiple of {@code values} to {@code sum}. */
  public static void add(float[] sum, float times, float[] values) {
    if (times != 0) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += times * values[i];
      }
    }
  }

  public static void add(double[] sum, double times, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * values[i];
    }
  }

  /** Adds each row times its factor. Four at a time, so that the sum is stored less often. */
  public static void addRows(float[] sum, float[] factors, float[][] rows) {
    addRows(sum, factors, rows, 0, factors.length);
  }

  public static void addRows(double[] sum, double[] factors, double[][] rows) {
    int row = 0;
    for (; row + 3 < rows.length; row += 4) {
      addFour(
          sum,
          factors[row],
          rows[row],
          factors[row + 1],
          rows[row + 1],
          factors[row + 2],
          rows[row + 2],
          factors[row + 3],
          rows[row + 3]);
    }
    for (; row < rows.length; row++) {
      add(sum, factors[row], rows[row]);
    }
  }

  /** The same for the rows from {@code first} up to {@code end}. */
  public static void addRows(float[] sum, float[] factors, float[][] rows, int first, int end) {
    int row = first;
    for (; row + 3 < end; row += 4) {
      addFour(
          sum,
          factors[row],
          rows[row],
          factors[row + 1],
          rows[row + 1],
          factors[row + 2],
          rows[row + 2],
          factors[row + 3],
          rows[row + 3]);
    }
    for (; row < end; row++) {
      add(sum, factors[row], rows[row]);
    }
  }

  /** The same for the first {@code count} of the rows that {@code chosen} names. */
  public static void addChosenRows(
      float[] sum, float[] factors, int[] chosen, int count, float[][] rows) {
    int i = 0;
    for (; i + 3 < count; i += 4) {
      addFour(
          sum,
          factors[i],
          rows[chosen[i]],
          factors[i + 1],
          rows[chosen[i + 1]],
          factors[i + 2],
          rows[chosen[i + 2]],
          factors[i + 3],
          rows[chosen[i + 3]]);
    }
    for (; i < count; i++) {
      add(sum, factors[i], rows[chosen[i]]);
    }
  }

  private static void addFour(
      float[] sum, float a, float[] w, float b, float[] x, float c, float[] y, float d, float[] z) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * w[i] + b * x[i] + c * y[i] + d * z[i];
    }
  }

  private static void addFour(
      double[] sum,
      double a,
      double[] w,
      double b,
      double[] x,
      double c,
      double[] y,
      double d,
      double[] z) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * w[i] + b * x[i] + c * y[i] + d * z[i];
    }
  }

  /** Copies the values, with 0 for those below it. */
  public static void rectify(float[] values, float[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = 0.5f * (values[i] + Math.abs(values[i]));
    }
  }

  /**
   * Adds the values where a gate, which is never below 0, is above it. It divides, since a branch
   * would not be vectorised.
   */
  public static void addWhereAbove(float[] sum, float[] values, float[] gate) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += values[i] * (gate[i] / (gate[i] + 1e-20f));
    }
  }

  public static void scale(float[] values, float times) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= times;
    }
  }

  /** Fills an array with every so many of some values. */
  public static void gather(float[] values, int first, int stride, float[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = values[first + i * stride];
    }
  }

  /** The lengths of some vectors in the plane. */
  public static void lengths(float[] x, float[] y, float[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = (float) Math.sqrt(x[i] * x[i] + y[i] * y[i]);
    }
  }

  /**
   * Half of a butterfly: adds a mix of two rows to {@code sum}, and stores what subtracting it
   * would give. A loop that did both halves would not be vectorised.
   */
  public static void addAndSubtract(
      float[] sum, float[] difference, float a, float[] x, float b, float[] y) {
    for (int i = 0; i < sum.length; i++) {
      float mix = a * x[i] + b * y[i];
      difference[i] = sum[i] - mix;
      sum[i] += mix;
    }
  }

  /** Adds the products of the values of two arrays, place by place. */
  public static void addProducts(float[] sum, float[] first, float[] second) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += first[i] * second[i];
    }
  }

  public static float dot(float[] a, float[] b) {
    float sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The cosine of the angle between two vectors; 0 if either is 0. */
  public static double cosine(float[] a, float[] b) {
    double lengths = Math.sqrt((double) dot(a, a) * dot(b, b));
    return lengths == 0 ? 0 : dot(a, b) / lengths;
  }

  /** The vector less its mean, at length 1, so that a dot product is a correlation. */
  public static float[] standardised(float[] values) {
    float mean = 0;
    for (float value : values) {
      mean += value / values.length;
    }
    float[] centred = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      centred[i] = values[i] - mean;
    }
    float[] unit = new float[values.length];
    float length = (float) Math.sqrt(dot(centred, centred));
    add(unit, length < 1e-6 ? 0 : 1 / length, centred);
    return unit;
  }

  public static float[][] transposed(float[][] rows, int width) {
    float[][] columns = new float[width][rows.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < width; column++) {
        columns[column][row] = rows[row][column];
      }
    }
    return columns;
  }
}
