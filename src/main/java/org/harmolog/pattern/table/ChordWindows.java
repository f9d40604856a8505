package org.harmolog.pattern.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.inference.LongIds;

/**
 * Numbers the runs of up to three changes in a corpus, so that runs get one number when they agree
 * in the fields that a test reads. Prolog is then asked about one example of each.
 */
public final class ChordWindows {
  public static final int WIDEST = 3;

  /** The number of the window at the end of a piece, which holds no chord. */
  static final int EMPTY = 0;

  private static final int BITS = 21;

  public final int width;

  /** For each symbol, the number of what it looks like through the fields, from 1. */
  private final int[] looks;

  private final LongIds runs = new LongIds();
  private final List<int[]> examples = new ArrayList<>();

  ChordWindows(EncodedChanges symbols, long fields, int width) {
    this.width = width;
    looks = looks(symbols, fields);
    examples.add(new int[0]);
    if (width == 1) {
      for (int symbol = 0; symbol < looks.length; symbol++) {
        if (looks[symbol] == examples.size()) {
          examples.add(new int[] {symbol});
        }
      }
      return;
    }
    if (IntStream.of(looks).max().orElse(0) >= 1 << BITS) {
      throw new NotRegular();
    }
    runs.add(EMPTY);
    for (int[] changes : symbols.series(looks, width).toList()) {
      for (int at = 0; at < changes.length; at++) {
        if (runs.add(key(changes, at)) == examples.size()) {
          examples.add(Arrays.copyOfRange(changes, at, Math.min(changes.length, at + width)));
        }
      }
    }
  }

  /** Splits the symbols by one field after another. */
  private static int[] looks(EncodedChanges symbols, long fields) {
    int[] looks = new int[symbols.count()];
    Arrays.fill(looks, 1);
    for (int field = 0; fields >>> field != 0; field++) {
      if ((fields & 1L << field) != 0) {
        int[] values = symbols.values(field);
        LongIds split = new LongIds();
        for (int symbol = 0; symbol < looks.length; symbol++) {
          looks[symbol] = 1 + split.add((long) looks[symbol] << Integer.SIZE | values[symbol]);
        }
      }
    }
    return looks;
  }

  public int look(int symbol) {
    return looks[symbol];
  }

  public int symbolCount() {
    return looks.length;
  }

  /** The window of each symbol, if windows are one chord wide. */
  public Optional<int[]> ofSymbols() {
    return width == 1 ? Optional.of(looks) : Optional.empty();
  }

  public int count() {
    return examples.size();
  }

  /** Symbols that make up a window with this number. */
  int[] example(int window) {
    return examples.get(window);
  }

  /** The number of the window that begins at {@code at}, which may be the end. */
  public int at(int[] changes, int at) {
    if (width == 1) {
      return at < changes.length ? looks[changes[at]] : EMPTY;
    }
    return runs.find(key(changes, at));
  }

  private long key(int[] changes, int at) {
    long key = 0;
    for (int i = at; i < at + width && i < changes.length; i++) {
      key = key << BITS | looks[changes[i]];
    }
    return key;
  }
}
