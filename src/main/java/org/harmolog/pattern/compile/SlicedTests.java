package org.harmolog.pattern.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmolog.pattern.table.AnswerTable;
import org.harmolog.pattern.table.ChangeIndex;
import org.harmolog.pattern.table.ChordWindows;
import org.harmolog.pattern.table.EncodedChanges;

/**
 * The tests of a program as operations on the rows of {@link ChangeIndex}. Each factor of a test
 * becomes a binary decision diagram (Bryant, 1986) over the bits of one trait. It is immutable once
 * made.
 */
public final class SlicedTests {
  private static final int NOWHERE = 0;
  private static final int EVERYWHERE = 1;

  /** The row that is {@code high} where a bit of a trait is set, and {@code low} elsewhere. */
  private record Choice(ChangeIndex.Trait trait, int bit, int low, int high) {}

  private final EncodedChanges symbols;

  /** The number of the row of each, after the two constant rows. */
  private final Map<Choice, Integer> choices = new LinkedHashMap<>();

  /** For each test, the rows that must all hold. */
  private final List<int[]> tests = new ArrayList<>();

  private SlicedTests(EncodedChanges symbols) {
    this.symbols = symbols;
  }

  /** Empty if a test looks at two chords at once, or at anything that is not indexed. */
  public static Optional<SlicedTests> of(BitProgram program, EncodedChanges symbols) {
    SlicedTests sliced = new SlicedTests(symbols);
    for (TestGroup group : program.groups) {
      Map<BitSet, OptionalInt> rows = new HashMap<>();
      for (AnswerTable table : group.tables) {
        List<OptionalInt> factors =
            table.factors().stream()
                .map(
                    factor ->
                        rows.computeIfAbsent(factor, fresh -> sliced.row(fresh, table.windows)))
                .toList();
        if (factors.contains(OptionalInt.empty())) {
          return Optional.empty();
        }
        sliced.tests.add(factors.stream().mapToInt(OptionalInt::getAsInt).toArray());
      }
    }
    return Optional.of(sliced);
  }

  private OptionalInt row(BitSet factor, ChordWindows windows) {
    for (ChangeIndex.Trait trait :
        windows.width == 1 ? ChangeIndex.Trait.values() : new ChangeIndex.Trait[0]) {
      ChangeIndex slices = symbols.index(trait);
      Optional<BitSet> passing = slices.passing(factor, windows);
      if (passing.isPresent()) {
        return OptionalInt.of(row(trait, passing.get(), 0, slices.bits()));
      }
    }
    return OptionalInt.empty();
  }

  /** The row for the numbers that differ from {@code first} only in so many of the lowest bits. */
  private int row(ChangeIndex.Trait trait, BitSet passing, int first, int bits) {
    if (bits == 0) {
      return passing.get(first) ? EVERYWHERE : NOWHERE;
    }
    int low = row(trait, passing, first, bits - 1);
    int high = row(trait, passing, first + (1 << (bits - 1)), bits - 1);
    return low == high
        ? low
        : choices.computeIfAbsent(
            new Choice(trait, bits - 1, low, high), fresh -> choices.size() + 2);
  }

  public Set<ChangeIndex.Trait> traits() {
    return choices.keySet().stream().map(Choice::trait).collect(Collectors.toSet());
  }

  /** The scratch space that {@link #mark} needs for blocks of at most so many words. */
  public long[][] scratch(int words) {
    long[][] rows = new long[choices.size() + 2][words];
    Arrays.fill(rows[EVERYWHERE], -1L);
    return rows;
  }

  /**
   * Writes the places of a block that pass into {@code passed}, with {@code words} for each test.
   */
  public void mark(
      Map<ChangeIndex.Trait, long[][]> block, int words, long[][] rows, long[] passed) {
    choices.forEach(
        (choice, number) ->
            choose(
                requireNonNull(block.get(choice.trait))[choice.bit],
                rows[choice.low],
                rows[choice.high],
                rows[number]));
    for (int test = 0; test < tests.size(); test++) {
      int[] factors = tests.get(test);
      System.arraycopy(rows[factors[0]], 0, passed, test * words, words);
      for (int i = 1; i < factors.length; i++) {
        keep(rows[factors[i]], passed, test * words, words);
      }
    }
  }

  private static void choose(long[] bit, long[] low, long[] high, long[] chosen) {
    for (int word = 0; word < bit.length; word++) {
      chosen[word] = low[word] ^ ((low[word] ^ high[word]) & bit[word]);
    }
  }

  private static void keep(long[] row, long[] passed, int from, int words) {
    for (int word = 0; word < words; word++) {
      passed[from + word] &= row[word];
    }
  }
}
