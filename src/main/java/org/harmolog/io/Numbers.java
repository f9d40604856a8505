package org.harmolog.io;

import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** A share as a percentage to one decimal, with no sign after it: 12.5. */
  public static String points(double share) {
    return String.format(Locale.ROOT, "%.1f", 100 * share);
  }

  /** The same with its sign: 12.5%. */
  public static String percent(double share) {
    return points(share) + "%";
  }

  /** A share as a whole percentage. One that would round to nothing is {@code <1%}. */
  public static String wholePercent(double share) {
    return share > 0 && share < 0.005 ? "<1%" : Math.round(100 * share) + "%";
  }

  /** To two decimals. */
  public static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  /** To two decimals, with + or -. */
  public static String signed(double value) {
    return String.format(Locale.ROOT, "%+.2f", value);
  }

  /** A count and its noun: 1 piece, 2 pieces, 2 matches. */
  public static String count(long number, String noun) {
    if (number == 1) {
      return "1 " + noun;
    }
    return number + " " + noun + (noun.endsWith("ch") ? "es" : "s");
  }
}
