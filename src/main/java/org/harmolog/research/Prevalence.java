package org.harmolog.research;

import java.util.List;
import java.util.Optional;

/**
 * How common a progression is in each group of pieces. Every interval and test takes the piece as
 * its unit, since the matches within one are not independent.
 *
 * @param progression the progression as it was written
 * @param label what the pieces are grouped by
 * @param groups the largest share first, or in a trend the lowest value first
 * @param tests that of the shares and then that of the rates, where the data allow them
 * @param cramersV how closely having the progression goes with the group, from 0 to 1
 * @param pairs each two groups, unless there are more than six or they make a trend
 * @param trend present if the label's values are numbers, and more than two
 */
public record Prevalence(
    String progression,
    String label,
    List<Group> groups,
    List<Significance> tests,
    double cramersV,
    List<Pair> pairs,
    Optional<Trend> trend) {
  /**
   * The pieces with one value of the label, or with a range of them.
   *
   * @param value the value
   * @param pieces how many there are
   * @param matched how many have the progression
   * @param matches how often it occurs in them
   * @param changes their chord changes, without the silences
   * @param share {@code matched / pieces}, with Wilson's interval
   * @param rate the matches per 1,000 changes
   */
  public record Group(
      String value,
      int pieces,
      int matched,
      long matches,
      long changes,
      Estimate share,
      Estimate rate) {}

  /**
   * A two-sided test against no difference.
   *
   * @param test {@code fisher}, {@code chi_square}, {@code cochran_armitage}, {@code
   *     kruskal_wallis} or {@code spearman}
   * @param of {@code shares} or {@code rates}
   * @param statistic the odds ratio, chi-square, H or rho
   * @param p the p-value
   * @param simulated whether p comes from shuffling, because some groups are too small for the
   *     formula
   */
  public record Significance(
      String test, String of, double statistic, double p, boolean simulated) {}

  /**
   * One group against another.
   *
   * @param first the one with the larger share
   * @param second the other
   * @param difference the first share less the second
   * @param oddsRatio the odds of a piece of the first having it, over those of the second
   * @param rateRatio the first rate over the second
   * @param p by Fisher's exact test, with Holm's correction for the number of pairs
   */
  public record Pair(
      String first,
      String second,
      Estimate difference,
      Estimate oddsRatio,
      Estimate rateRatio,
      double p) {}

  /**
   * A logistic regression of having the progression on the label's value.
   *
   * @param step the width of a group, in the label's units
   * @param oddsRatio by how much the odds are multiplied with each step
   * @param means the mean value in each group
   * @param fitted the share that the regression gives at each of those
   */
  public record Trend(double step, Estimate oddsRatio, List<Double> means, List<Double> fitted) {}
}
