package org.harmolog.inference.neural;

/** Products of matrices whose rows are arrays of floats. */
public interface Products {
  /**
   * Loops that the compiler vectorises. They reach their speed sooner, and so serve short runs
   * better.
   */
  Products PLAIN = new PlainProducts();

  /**
   * The Vector API if Java was started with {@code --add-modules jdk.incubator.vector}, and
   * otherwise {@link #PLAIN}.
   */
  static Products best() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return PLAIN;
    }
    try {
      return Class.forName("org.harmolog.inference.neural.VectorProducts")
          .asSubclass(Products.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError changed) {
      return PLAIN; // The API is not final, and a later Java may have another.
    }
  }

  /** Adds {@code factors[i][k] * rows[k]} to {@code sums[i]}, for all i and k. */
  void addProduct(float[][] sums, float[][] factors, float[][] rows);

  /**
   * Adds the dot product of {@code left[i]} and {@code right[j]} to {@code sums[i][j]}, for all i
   * and j.
   */
  void addDots(float[][] sums, float[][] left, float[][] right);
}
