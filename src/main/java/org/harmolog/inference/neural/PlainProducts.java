package org.harmolog.inference.neural;

import org.harmolog.inference.Vectors;

/** Matrix products from the loops of {@link Vectors}. */
final class PlainProducts implements Products {
  /**
   * The rows of one block take about so many floats, so that they stay in the first cache while
   * every sum passes by.
   */
  private static final int BLOCK = 6 * 1024;

  @Override
  public void addProduct(float[][] sums, float[][] factors, float[][] rows) {
    int block = 4 * Math.max(1, BLOCK / 4 / sums[0].length);
    for (int first = 0; first < rows.length; first += block) {
      for (int sum = 0; sum < sums.length; sum++) {
        Vectors.addRows(sums[sum], factors[sum], rows, first, Math.min(rows.length, first + block));
      }
    }
  }

  @Override
  public void addDots(float[][] sums, float[][] left, float[][] right) {
    addProduct(sums, left, Vectors.transposed(right, right[0].length));
  }
}
