package org.harmolog.inference;

/**
 * Step sizes for stochastic gradient descent that shrink for each weight by itself (Duchi, Hazan
 * and Singer, 2011).
 */
public final class AdaGrad {
  private final double[] squares;
  private final double rate;

  public AdaGrad(int weights, double rate) {
    this.squares = new double[weights];
    this.rate = rate;
  }

  /** Notes the slope of the loss at one weight, and returns what to subtract from that weight. */
  public double step(int weight, double slope) {
    squares[weight] += slope * slope;
    return rate * slope / Math.sqrt(1 + squares[weight]);
  }
}
