package org.harmolog.pattern.compile;

import java.util.List;
import org.harmolog.pattern.table.AnswerTable;
import org.harmolog.pattern.table.ChordWindows;
import org.jspecify.annotations.Nullable;

/**
 * Up to 64 tests on the same windows, numbered from {@code firstTest}. It marks where in a piece
 * each holds.
 */
public final class TestGroup {
  private final int firstTest;
  final List<AnswerTable> tables;
  private final ChordWindows windows;

  /**
   * The fast form of the tests. It is built only once the group has been used enough to pay for it,
   * since a forest has thousands of patterns.
   */
  private volatile @Nullable MergedTests merged;

  /** Threads may race on this count, which only delays the merging. */
  private long lookUps;

  TestGroup(int firstTest, List<AnswerTable> tables) {
    this.firstTest = firstTest;
    this.tables = tables;
    this.windows = tables.get(0).windows;
  }

  /**
   * Writes the places that pass into {@code rows}, which has {@code words} words for each test.
   *
   * @param square scratch space of 64 words
   */
  public void mark(int[] changes, long[] square, long[] rows, int words) {
    MergedTests fast = merged;
    if (fast != null) {
      fast.mark(changes, square, rows, firstTest * words, words);
      return;
    }
    for (int at = 0; at <= changes.length; at++) {
      int window = windows.at(changes, at);
      for (int test = 0; test < tables.size(); test++) {
        rows[(firstTest + test) * words + (at >>> 6)] |=
            (tables.get(test).passes(window) ? 1L : 0L) << at;
      }
    }
    lookUps += (long) changes.length * tables.size();
    if (lookUps > 16L * windows.symbolCount() + 8L * windows.count()) {
      merged = new MergedTests(tables);
    }
  }
}
