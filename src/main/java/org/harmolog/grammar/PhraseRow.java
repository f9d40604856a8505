package org.harmolog.grammar;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * The best score of each beginning of a lattice as a row of phrases, by the key that it ends in.
 */
final class PhraseRow {
  final Chart chart;
  final int home;

  /**
   * By place and key: after a phrase or a deleted chord, and when ready to start one in that key.
   */
  final double[][] after;

  final double[][] ready;

  PhraseRow(Chart chart, int home) {
    this.chart = chart;
    this.home = home;
    int size = chart.lattice.size();
    after = new double[size + 1][KeyCode.COUNT];
    ready = new double[size + 1][KeyCode.COUNT];
    Arrays.setAll(after[0], key -> key == home ? 0 : Chart.NONE);
    for (int end = 0; end <= size; end++) {
      for (int key = 0; end > 0 && key < KeyCode.COUNT; key++) {
        after[end][key] = bestEndingIn(end, key);
      }
      double best = DoubleStream.of(after[end]).max().orElseThrow();
      for (int key = 0; key < KeyCode.COUNT; key++) {
        ready[end][key] = Math.max(after[end][key], best + change(key));
      }
    }
  }

  double best() {
    return DoubleStream.of(after[after.length - 1]).max().orElseThrow();
  }

  /** Going home costs half of what leaving does. */
  double change(int key) {
    return chart.rules.score(Grammar.KEY_CHANGE) / (key == home && !chart.rules.counting ? 2 : 1);
  }

  /** The cost of a phrase of this width outside the home key. */
  double away(int key, int width) {
    return key == home
        ? 0
        : chart.rules.score(Grammar.OTHER_KEY) * (chart.rules.counting ? 1 : width);
  }

  /** The symbols of a phrase in a key: the whole one, and the one that lacks its last chord. */
  int[] phrases(int key) {
    int start = chart.rules.grammar.starts[RootedCode.kind(key)];
    return start < 0
        ? new int[0]
        : new int[] {RootedCode.of(start, key), RootedCode.of(chart.rules.open(start), key)};
  }

  private double bestEndingIn(int end, int key) {
    double best =
        after[end - 1][key]
            + chart.score(RootedCode.of(chart.rules.deleted, 0), end, 1)
            + chart.rules.score(Grammar.DELETION);

    for (int symbol : phrases(key)) {
      for (int width = 1; width <= Math.min(end, Chart.WIDEST); width++) {
        double score = ready[end - width][key] + chart.score(symbol, end, width) + away(key, width);
        best = score > best ? score : best;
      }
    }
    return best;
  }
}
