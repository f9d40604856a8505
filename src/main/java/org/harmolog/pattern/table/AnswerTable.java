package org.harmolog.pattern.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prolog's answers to one test of the next few chords, for every window in the corpus. */
public final class AnswerTable {
  public final ChordWindows windows;

  /** A bit for each window, set if the test holds there. */
  public final long[] passed;

  /** The changes that the test consumes when it holds. */
  public final int consumed;

  /** If this is the product of other tests, the windows that each of them passes. */
  private List<long[]> factors = List.of();

  private final Map<ChordWindows, long[]> seenThrough = new HashMap<>(2);

  AnswerTable(ChordWindows windows, int consumed) {
    this.windows = windows;
    this.passed = new long[windows.count() / Long.SIZE + 1];
    this.consumed = consumed;
  }

  void pass(int window) {
    passed[window >>> 6] |= 1L << window;
  }

  public boolean passes(int window) {
    return (passed[window >>> 6] >>> window & 1) != 0;
  }

  /** Where this test and one on narrower windows both hold, unless that is nowhere. */
  Optional<AnswerTable> and(AnswerTable narrower) {
    long[] other = narrower.seenThrough.computeIfAbsent(windows, narrower::widened);
    AnswerTable both = new AnswerTable(windows, consumed);
    long any = 0;
    for (int word = 0; word < passed.length; word++) {
      both.passed[word] = passed[word] & other[word];
      any |= both.passed[word];
    }
    both.factors = Stream.concat(factors.stream(), Stream.of(other)).toList();
    return any == 0 ? Optional.empty() : Optional.of(both);
  }

  /** Lets this table also pass wherever one on narrower windows does. */
  void add(AnswerTable narrower) {
    long[] other = narrower.seenThrough.computeIfAbsent(windows, narrower::widened);
    Arrays.setAll(passed, word -> passed[word] | other[word]);
  }

  private long[] widened(ChordWindows wider) {
    AnswerTable wide = new AnswerTable(wider, consumed);
    for (int window = 0; window < wider.count(); window++) {
      if (passes(windows.at(wider.example(window), 0))) {
        wide.pass(window);
      }
    }
    return wide.passed;
  }

  /** Sets of windows whose intersection is the set that passes. */
  public List<BitSet> factors() {
    return (factors.isEmpty() ? List.of(passed) : factors).stream().map(BitSet::valueOf).toList();
  }

  public IntStream passing() {
    return BitSet.valueOf(passed).stream();
  }
}
