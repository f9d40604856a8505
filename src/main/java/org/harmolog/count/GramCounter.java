package org.harmolog.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.research.Counting;

/**
 * Counts the progressions or the loops of pieces, each into the table of its group. It serves one
 * thread.
 */
final class GramCounter {
  private final Counting counting;
  private final short[] numbers;
  private final int length;
  private short[] run = new short[0];

  /** The change at which each step of the run begins, and after those the one that ends the run. */
  private int[] starts = new int[1];

  /** The changes from {@code start} up to {@code end}. */
  record Span(int start, int end) {}

  /** Takes what is met, by its places in the run. */
  private interface Sink {
    /** The steps at {@code named} are heard so many times on end, beginning at {@code from}. */
    void met(int named, int from, int times);
  }

  /** {@code numbers} has the step of each symbol. */
  GramCounter(Counting counting, short[] numbers) {
    this.counting = counting;
    this.numbers = numbers;
    this.length = counting.length();
  }

  void count(int[] changes, int piece, GramTable table) {
    scan(changes, (named, from, times) -> table.add(run, named, times, piece));
  }

  /** Each place at which {@link #count} counts these steps. A loop has one for each round. */
  List<Span> spans(int[] changes, short[] gram) {
    List<Span> spans = new ArrayList<>();
    scan(
        changes,
        (named, from, times) -> {
          if (Arrays.equals(run, named, named + length, gram, 0, gram.length)) {
            for (int at = from; at < from + times * length; at += length) {
              spans.add(new Span(starts[at], starts[at + length]));
            }
          }
        });
    return spans;
  }

  /** Silence parts a piece into runs, in each of which equal neighbours are merged. */
  private void scan(int[] changes, Sink sink) {
    if (run.length < changes.length) {
      run = new short[2 * changes.length];
      starts = new int[run.length + 1];
    }
    int size = 0;
    for (int at = 0; at < changes.length; at++) {
      short step = numbers[changes[at]];
      starts[size] = at;
      if (step == CountedSteps.SILENCE) {
        scanRun(size, sink);
        size = 0;
      } else if (size == 0 || run[size - 1] != step) {
        run[size++] = step;
      }
    }
    starts[size] = changes.length;
    scanRun(size, sink);
  }

  private void scanRun(int size, Sink sink) {
    if (counting.kind() != Counting.Kind.LOOPS) {
      for (int from = 0; from + length <= size; from++) {
        sink.met(from, from, 1);
      }
      return;
    }
    for (int from = 0; from + 2 * length <= size; ) {
      int end = from + length;
      while (end < size && run[end] == run[end - length]) {
        end++;
      }
      int rounds = (end - from) / length;
      if (rounds >= 2 && !repeatsWithin(from)) {
        sink.met(lowestRotation(from), from, rounds);
      }
      from = end - length + 1;
    }
  }

  /** Whether a loop is a shorter one that goes round more often, as I IV I IV is. */
  private boolean repeatsWithin(int from) {
    return IntStream.range(1, length).anyMatch(shift -> compare(from, from + shift) == 0);
  }

  /** A loop that goes round twice holds each of its rotations. */
  private int lowestRotation(int from) {
    return IntStream.range(from, from + length)
        .reduce((best, other) -> compare(other, best) < 0 ? other : best)
        .orElseThrow();
  }

  private int compare(int first, int second) {
    return Arrays.compare(run, first, first + length, run, second, second + length);
  }
}
