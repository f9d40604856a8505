package org.harmolog.pattern.compile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.pattern.table.AnswerTable;
import org.harmolog.pattern.table.ChordWindows;
import org.jspecify.annotations.Nullable;

/**
 * Up to 64 tests in one table, so that a chord costs one look-up however many they are.
 *
 * <p>The look-ups give a word for each place, with a bit for each column of the table. Transposing
 * that square of bits gives a word for each column. The columns are the tests' factors where those
 * are fewer: a progression of three chords in any key has 36 tests, but only 12 roots and 3
 * categories.
 */
final class MergedTests {
  private final ChordWindows windows;
  private final long[] byWindow;

  /** The same by symbol, which saves a look-up if windows are one chord wide. */
  private final long @Nullable [] bySymbol;

  /** The same again in a byte, if that has room. */
  private final byte @Nullable [] narrow;

  /** For each test, the columns that must all hold. */
  private final int[][] columnsOf;

  /** The number of columns, rounded up to a power of two. */
  private final int width;

  MergedTests(List<AnswerTable> tables) {
    windows = tables.get(0).windows;
    List<List<BitSet>> factors = tables.stream().map(AnswerTable::factors).toList();
    if (factors.stream().flatMap(List::stream).distinct().count() >= tables.size()) {
      factors = tables.stream().map(table -> List.of(BitSet.valueOf(table.passed))).toList();
    }
    List<BitSet> columns = factors.stream().flatMap(List::stream).distinct().toList();
    columnsOf =
        factors.stream()
            .map(own -> own.stream().mapToInt(columns::indexOf).toArray())
            .toArray(int[][]::new);
    width = Integer.highestOneBit(2 * columns.size() - 1);
    long[] passed = new long[windows.count()];
    IntStream.range(0, columns.size())
        .forEach(
            column ->
                columns.get(column).stream().forEach(window -> passed[window] |= 1L << column));
    byWindow = passed;
    bySymbol =
        windows
            .ofSymbols()
            .map(numbers -> IntStream.of(numbers).mapToLong(window -> passed[window]).toArray())
            .orElse(null);
    narrow = bySymbol == null || width > Byte.SIZE ? null : narrowed(bySymbol);
  }

  private static byte[] narrowed(long[] words) {
    byte[] bytes = new byte[words.length];
    IntStream.range(0, bytes.length).forEach(i -> bytes[i] = (byte) words[i]);
    return bytes;
  }

  /**
   * Writes the places that pass each test into its row of {@code words} words, from {@code
   * firstRow} on.
   */
  void mark(int[] changes, long[] square, long[] rows, int firstRow, int words) {
    for (int word = 0; word < words; word++) {
      if (narrow != null) {
        gather(narrow, changes, word * Long.SIZE, square);
      } else {
        lookUp(changes, word * Long.SIZE, square);
        fold(square);
        transpose(square);
      }
      for (int test = 0; test < columnsOf.length; test++) {
        long places = -1L;
        for (int column : columnsOf[test]) {
          places &= square[column];
        }
        rows[firstRow + test * words + word] = places;
      }
    }
  }

  /**
   * Takes eight places at a time, a byte each. A multiplication then brings one bit of every byte
   * together.
   */
  private void gather(byte[] table, int[] changes, int from, long[] columns) {
    int end = Math.min(changes.length, from + Long.SIZE);
    for (int column = 0; column < width; column++) {
      columns[column] = end - from < Long.SIZE ? (byWindow[0] >>> column & 1) << (end - from) : 0;
    }
    for (int at = from; at < end; at += Byte.SIZE) {
      long bytes = 0;
      if (at + Byte.SIZE <= end) {
        for (int i = 0; i < Byte.SIZE; i++) {
          bytes |= (table[changes[at + i]] & 0xFFL) << (Byte.SIZE * i);
        }
      } else {
        for (int i = 0; at + i < end; i++) {
          bytes |= (table[changes[at + i]] & 0xFFL) << (Byte.SIZE * i);
        }
      }
      for (int column = 0; column < width; column++) {
        columns[column] |=
            ((((bytes >>> column) & 0x0101010101010101L) * 0x0102040810204080L) >>> 56)
                << (at - from);
      }
    }
  }

  private void lookUp(int[] changes, int from, long[] square) {
    int at = 0;
    if (bySymbol != null) {
      for (int chords = Math.min(Long.SIZE, changes.length - from); at < chords; at++) {
        square[at] = bySymbol[changes[from + at]];
      }
    }
    for (; at < Long.SIZE && from + at <= changes.length; at++) {
      square[at] = byWindow[windows.at(changes, from + at)];
    }
    Arrays.fill(square, at, Long.SIZE, 0);
  }

  /** With few columns most of the square is empty, so its lower half is laid beside its upper. */
  private void fold(long[] square) {
    for (int half = Long.SIZE / 2; half >= width; half /= 2) {
      for (int row = 0; row < half; row++) {
        square[row] |= square[row + half] << half;
      }
    }
  }

  /** The stages are written out, so that each is compiled with its own constants. */
  private void transpose(long[] square) {
    swapBlocks(square, 1, 0x5555555555555555L);
    swapBlocks(square, 2, 0x3333333333333333L);
    swapBlocks(square, 4, 0x0F0F0F0F0F0F0F0FL);
    swapBlocks(square, 8, 0x00FF00FF00FF00FFL);
    swapBlocks(square, 16, 0x0000FFFF0000FFFFL);
    swapBlocks(square, 32, 0x00000000FFFFFFFFL);
  }

  private void swapBlocks(long[] square, int size, long lower) {
    for (int pair = 0, pairs = size < width ? width / 2 : 0; pair < pairs; pair++) {
      int row = pair + (pair & -size);
      long low = square[row];
      long high = square[row + size];
      long swapped = ((low >>> size) ^ high) & lower;
      square[row] = low ^ (swapped << size);
      square[row + size] = high ^ swapped;
    }
  }
}
