package org.harmolog.research;

/**
 * A figure with its 95% confidence interval. What the data cannot give is not a number.
 *
 * @param value the figure
 * @param low the lower end of the interval
 * @param high the upper end
 */
public record Estimate(double value, double low, double high) {}
