package org.harmolog.learn.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.pattern.StepFinder;

/** For each step and example, the places at which the step starts, as a row of bits. */
public final class StepRows {
  public final StepIndex index;

  /**
   * For each step and example, where its row begins in the step's bits; 0 if the step does not
   * occur.
   */
  private final int[][] offsets;

  private final long[][] bits;
  private final int[] words;

  /** The steps that do not always consume one change, and so cannot be followed by a shift. */
  private final BitSet uneven = new BitSet();

  public StepRows(StepIndex index) {
    this.index = index;
    int steps = index.steps.size();
    words =
        Stream.of(index.occurrences).mapToInt(found -> found.length() / Long.SIZE + 1).toArray();
    offsets = new int[steps][words.length];
    int[] used = new int[steps];
    Arrays.fill(used, 1);
    for (int example = 0; example < words.length; example++) {
      for (int step : index.occurrences[example].step) {
        if (offsets[step][example] == 0) {
          offsets[step][example] = used[step];
          used[step] += words[example];
        }
      }
    }
    bits = IntStream.of(used).mapToObj(long[]::new).toArray(long[][]::new);
    IntStream.range(0, words.length).forEach(this::fill);
  }

  private void fill(int example) {
    StepFinder.Occurrences found = index.occurrences[example];
    for (int at = 0; at < found.length(); at++) {
      for (int i = found.first[at]; i < found.first[at + 1]; i++) {
        bits[found.step[i]][offsets[found.step[i]][example] + (at >>> 6)] |= 1L << at;
        if (found.end[i] != at + 1) {
          uneven.set(found.step[i]);
        }
      }
    }
  }

  public boolean isEven(int step) {
    return !uneven.get(step);
  }

  /** Whether two even steps occur side by side, starting at {@code from} or later. */
  public boolean hasPair(int example, int from, int first, int second) {
    int a = offsets[first][example];
    int b = offsets[second][example];
    if (a == 0 || b == 0) {
      return false;
    }
    long[] left = bits[first];
    long[] right = bits[second];
    long carry = 0;
    long allowed = -1L << from;
    for (int word = from >>> 6; word < words[example]; word++) {
      long starts = left[a + word] & allowed;
      if (((starts << 1 | carry) & right[b + word]) != 0) {
        return true;
      }
      carry = starts >>> 63;
      allowed = -1L;
    }
    return false;
  }

  /** Whether a step starts at any of these places. */
  public boolean startsAtAny(int example, long[] places, int step) {
    int offset = offsets[step][example];
    for (int word = 0; offset != 0 && word < places.length; word++) {
      if ((places[word] & bits[step][offset + word]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Where a step ends, if it starts at one of these places. */
  public long[] advance(int example, long[] starts, int step) {
    if (!isEven(step)) {
      return index.advance(example, BitSet.valueOf(starts), step).toLongArray();
    }
    int offset = offsets[step][example];
    long[] ends = new long[offset == 0 ? 0 : Math.min(words[example], starts.length + 1)];
    long carry = 0;
    for (int word = 0; word < ends.length; word++) {
      long passed = word < starts.length ? starts[word] & bits[step][offset + word] : 0;
      ends[word] = passed << 1 | carry;
      carry = passed >>> 63;
    }
    return ends;
  }

  /** Every place of an example from {@code from} on. */
  public long[] placesFrom(int example, int from) {
    long[] places = new long[words[example]];
    Arrays.fill(places, from >>> 6, places.length, -1L);
    places[from >>> 6] <<= from;
    return places;
  }

  /** The first of these places, or -1. */
  public static int first(long[] places) {
    for (int word = 0; word < places.length; word++) {
      if (places[word] != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(places[word]);
      }
    }
    return -1;
  }
}
