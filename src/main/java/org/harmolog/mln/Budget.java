package org.harmolog.mln;

import java.util.Locale;

/** Refuses a ground network that cannot fit, before any of it is made. */
final class Budget {
  /** More groundings than this would take hours, whatever they need in memory. */
  static final double MOST_GROUNDINGS = 2e9;

  private static final double MIB = 1 << 20;

  private static final double MOST_BYTES = Runtime.getRuntime().maxMemory() / 2.0;

  private Budget() {}

  static void check(Network network, int line, double bytes, double count, String things) {

    if (bytes > MOST_BYTES || count > MOST_GROUNDINGS) {
      throw network.error(
          line,
          String.format(
              Locale.ROOT,
              "the ground network is too large: about %,.0f %s, which need about %,.0f MiB of the %,.0f MiB that it may use;"
                  + " close a predicate with evidence, or use fewer variables in a formula",
              count,
              things,
              bytes / MIB,
              MOST_BYTES / MIB));
    }
  }
}
