package org.harmolog.pattern;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.harmolog.pattern.compile.SlicedTests;
import org.harmolog.pattern.table.ChangeIndex;

/**
 * Finds a pattern in a block of {@link ChangeIndex} as if that were one piece. It serves one
 * thread.
 */
public final class BlockScanner {
  private final BitScanner scanner;
  private final SlicedTests tests;
  private final Map<ChangeIndex.Trait, IntFunction<long[][]>> index;
  private final Map<ChangeIndex.Trait, long[][]> block = new EnumMap<>(ChangeIndex.Trait.class);
  private long[][] scratch;

  BlockScanner(
      BitScanner scanner, SlicedTests tests, Map<ChangeIndex.Trait, IntFunction<long[][]>> index) {
    this.scanner = scanner;
    this.tests = tests;
    this.index = index;
    scratch = tests.scratch(0);
  }

  /** Turns to a block, and gives the scanner that has its matches. None crosses an empty place. */
  public Scanner scan(int number) {
    index.forEach((trait, blocks) -> block.put(trait, blocks.apply(number)));
    int words = rows(ChangeIndex.Trait.TONES)[0].length;
    if (scratch[0].length < words) {
      scratch = tests.scratch(words + words / 4);
    }
    scanner.scan(words, passed -> tests.mark(block, words, scratch, passed));
    return scanner;
  }

  public long[][] rows(ChangeIndex.Trait trait) {
    return requireNonNull(block.get(trait));
  }

  /** The place at which each of the block's first pieces begins, and that after the last. */
  public int[] starts(int pieces) {
    long[][] rows = rows(ChangeIndex.Trait.TONES);
    int[] starts = new int[pieces + 1];
    int found = 0;
    for (int word = 0; found < pieces; word++) {
      long empty = -1L;
      for (long[] row : rows) {
        empty &= ~row[word];
      }
      for (; empty != 0 && found < pieces; empty &= empty - 1) {
        starts[++found] = word * Long.SIZE + Long.numberOfTrailingZeros(empty) + 1;
      }
    }
    return starts;
  }
}
