package org.harmolog.format;

import java.util.ArrayList;
import java.util.List;

/** Writes down bars for a reader that meets signs both before and after the bar they belong to. */
public final class BarWriter {
  public final List<Bar> bars = new ArrayList<>();

  /** The bar that is being filled. It inherits metre, key and section from the one before. */
  public Bar current = new Bar();

  public void finishBar(int line) {
    current.line = line;
    bars.add(current);
    Bar next = new Bar();
    next.metre = current.metre;
    next.key = current.key;
    next.signature = current.signature;
    next.section = current.section;
    current = next;
  }

  /** The bar that a trailing sign belongs to: the current one if it has begun, else the last. */
  public Bar latest(boolean currentHasBegun) {
    return currentHasBegun || bars.isEmpty() ? current : bars.get(bars.size() - 1);
  }

  /**
   * Sorts out coda signs, which look alike where the player leaves and where the coda starts. Each
   * is given as the bar that it follows and the bar that it precedes.
   */
  public static void markCodaSigns(List<Bar[]> signs) {
    for (int i = 0; i < signs.size(); i++) {
      if (i + 1 < signs.size()) {
        signs.get(i)[0].toCoda = true;
      } else {
        signs.get(i)[1].coda = true;
      }
    }
  }
}
