package org.harmolog.inference.neural;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.harmolog.inference.Vectors;

/** Matrix products by the Vector API, in blocks that stay in registers. */
final class VectorProducts implements Products {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void addProduct(float[][] sums, float[][] factors, float[][] rows) {
    int length = sums[0].length;
    int blocked = length - length % (2 * LANES);
    int whole = sums.length - sums.length % 4;
    for (int at = 0; at < blocked; at += 2 * LANES) {
      for (int sum = 0; sum < whole; sum += 4) {
        addBlock(sums, factors, rows, sum, at);
      }
    }
    for (int sum = 0; sum < sums.length; sum++) {
      if (sum >= whole) {
        Vectors.addRows(sums[sum], factors[sum], rows);
      } else {
        for (int at = blocked; at < length; at++) {
          for (int row = 0; row < rows.length; row++) {
            sums[sum][at] += factors[sum][row] * rows[row][at];
          }
        }
      }
    }
  }

  /** Four sums, two vectors wide. */
  private static void addBlock(float[][] sums, float[][] factors, float[][] rows, int sum, int at) {
    float[] a = factors[sum];
    float[] b = factors[sum + 1];
    float[] c = factors[sum + 2];
    float[] d = factors[sum + 3];
    FloatVector a0 = FloatVector.fromArray(SPECIES, sums[sum], at);
    FloatVector a1 = FloatVector.fromArray(SPECIES, sums[sum], at + LANES);
    FloatVector b0 = FloatVector.fromArray(SPECIES, sums[sum + 1], at);
    FloatVector b1 = FloatVector.fromArray(SPECIES, sums[sum + 1], at + LANES);
    FloatVector c0 = FloatVector.fromArray(SPECIES, sums[sum + 2], at);
    FloatVector c1 = FloatVector.fromArray(SPECIES, sums[sum + 2], at + LANES);
    FloatVector d0 = FloatVector.fromArray(SPECIES, sums[sum + 3], at);
    FloatVector d1 = FloatVector.fromArray(SPECIES, sums[sum + 3], at + LANES);
    for (int row = 0; row < rows.length; row++) {
      FloatVector left = FloatVector.fromArray(SPECIES, rows[row], at);
      FloatVector right = FloatVector.fromArray(SPECIES, rows[row], at + LANES);
      FloatVector factor = FloatVector.broadcast(SPECIES, a[row]);
      a0 = left.fma(factor, a0);
      a1 = right.fma(factor, a1);
      factor = FloatVector.broadcast(SPECIES, b[row]);
      b0 = left.fma(factor, b0);
      b1 = right.fma(factor, b1);
      factor = FloatVector.broadcast(SPECIES, c[row]);
      c0 = left.fma(factor, c0);
      c1 = right.fma(factor, c1);
      factor = FloatVector.broadcast(SPECIES, d[row]);
      d0 = left.fma(factor, d0);
      d1 = right.fma(factor, d1);
    }
    a0.intoArray(sums[sum], at);
    a1.intoArray(sums[sum], at + LANES);
    b0.intoArray(sums[sum + 1], at);
    b1.intoArray(sums[sum + 1], at + LANES);
    c0.intoArray(sums[sum + 2], at);
    c1.intoArray(sums[sum + 2], at + LANES);
    d0.intoArray(sums[sum + 3], at);
    d1.intoArray(sums[sum + 3], at + LANES);
  }

  @Override
  public void addDots(float[][] sums, float[][] left, float[][] right) {
    int whole = left[0].length % LANES == 0 ? left.length - left.length % 4 : 0;
    for (int j = 0; j < right.length; j += 2) {
      for (int i = 0; i < whole; i += 4) {
        addDotBlock(sums, left, right, i, j);
      }
    }
    for (int i = whole; i < left.length; i++) {
      for (int j = 0; j < right.length; j++) {
        sums[i][j] += Vectors.dot(left[i], right[j]);
      }
    }
  }

  /** Four rows on the left with two on the right, or with the last one. */
  private static void addDotBlock(float[][] sums, float[][] left, float[][] right, int i, int j) {
    float[] first = right[j];
    float[] second = right[Math.min(j + 1, right.length - 1)];
    float[] a = left[i];
    float[] b = left[i + 1];
    float[] c = left[i + 2];
    float[] d = left[i + 3];
    FloatVector a0 = FloatVector.zero(SPECIES);
    FloatVector a1 = a0;
    FloatVector b0 = a0;
    FloatVector b1 = a0;
    FloatVector c0 = a0;
    FloatVector c1 = a0;
    FloatVector d0 = a0;
    FloatVector d1 = a0;
    for (int at = 0; at < first.length; at += LANES) {
      FloatVector x = FloatVector.fromArray(SPECIES, first, at);
      FloatVector y = FloatVector.fromArray(SPECIES, second, at);
      FloatVector own = FloatVector.fromArray(SPECIES, a, at);
      a0 = own.fma(x, a0);
      a1 = own.fma(y, a1);
      own = FloatVector.fromArray(SPECIES, b, at);
      b0 = own.fma(x, b0);
      b1 = own.fma(y, b1);
      own = FloatVector.fromArray(SPECIES, c, at);
      c0 = own.fma(x, c0);
      c1 = own.fma(y, c1);
      own = FloatVector.fromArray(SPECIES, d, at);
      d0 = own.fma(x, d0);
      d1 = own.fma(y, d1);
    }
    sums[i][j] += a0.reduceLanes(VectorOperators.ADD);
    sums[i + 1][j] += b0.reduceLanes(VectorOperators.ADD);
    sums[i + 2][j] += c0.reduceLanes(VectorOperators.ADD);
    sums[i + 3][j] += d0.reduceLanes(VectorOperators.ADD);
    if (j + 1 < right.length) {
      sums[i][j + 1] += a1.reduceLanes(VectorOperators.ADD);
      sums[i + 1][j + 1] += b1.reduceLanes(VectorOperators.ADD);
      sums[i + 2][j + 1] += c1.reduceLanes(VectorOperators.ADD);
      sums[i + 3][j + 1] += d1.reduceLanes(VectorOperators.ADD);
    }
  }
}
