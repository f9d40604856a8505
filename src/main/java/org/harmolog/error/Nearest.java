package org.harmolog.error;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds what a mistyped name was meant to be. */
public final class Nearest {
  private static final int MOST = 3;

  private Nearest() {}

  /**
   * The few names that the fewest slips lead to, if those are few enough for the name's length.
   * Case is no slip.
   */
  public static List<String> to(String name, Collection<String> known) {
    String wanted = name.toLowerCase(Locale.ROOT);
    int fewest = Math.max(1, wanted.length() / 3);
    List<String> nearest = new ArrayList<>();
    for (String other : known) {
      int slips =
          Math.abs(other.length() - wanted.length()) > fewest
              ? Integer.MAX_VALUE
              : slips(wanted, other.toLowerCase(Locale.ROOT));
      if (slips < fewest) {
        nearest.clear();
        fewest = slips;
      }
      if (slips == fewest) {
        nearest.add(other);
      }
    }
    return nearest.stream().distinct().sorted().limit(MOST).toList();
  }

  /**
   * The letters that must be added, dropped, changed or swapped with a neighbour (Damerau, 1964).
   */
  private static int slips(String first, String second) {
    int[][] cost = new int[first.length() + 1][second.length() + 1];
    for (int i = 0; i <= first.length(); i++) {
      for (int j = 0; j <= second.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && first.charAt(i - 1) == second.charAt(j - 2)
            && first.charAt(i - 2) == second.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
        }
      }
    }
    return cost[first.length()][second.length()];
  }
}
