package org.harmolog.learn.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.harmolog.pattern.StepFinder;

/** Where each pair of neighbouring steps occurs in the training pieces. */
public final class PairIndex {
  /** For each example, the numbers of its pairs in ascending order, and where each last starts. */
  public final int[][] pairs;

  public final int[][] lastStart;

  /** The two steps of each pair. Pairs are numbered from the commonest down. */
  private final long[] pairSteps;

  private final StepFinder.Occurrences[] occurrences;

  public PairIndex(StepIndex index) {
    occurrences = index.occurrences;
    pairs = new int[occurrences.length][];
    lastStart = new int[occurrences.length][];
    pairSteps = keepCommonPairs(listPairs(new Sequences(index.steps, -1)));
  }

  /** Fills in each example's pairs under provisional numbers, and returns their steps. */
  private long[] listPairs(Sequences sequences) {
    BitSet seen = new BitSet();
    for (int example = 0; example < occurrences.length; example++) {
      IntStream.Builder ids = IntStream.builder();
      IntStream.Builder starts = IntStream.builder();
      seen.clear();
      sequences.walkPairs(
          occurrences[example],
          (pair, lastStep, start, end) -> {
            if (!seen.get(pair)) {
              seen.set(pair);
              ids.add(pair);
              starts.add(start);
            }
          });
      pairs[example] = ids.build().toArray();
      lastStart[example] = starts.build().toArray();
    }
    return sequences.lastTwoSteps();
  }

  /** Numbering by support makes the more general of two equally good patterns win. */
  private long[] keepCommonPairs(long[] all) {
    int[] support = new int[all.length];
    for (int[] own : pairs) {
      for (int pair : own) {
        support[pair]++;
      }
    }
    int least = StepIndex.leastSupport(pairs.length);
    int[] kept =
        IntStream.range(0, all.length)
            .filter(pair -> support[pair] >= least)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(pair -> -support[pair])
                    .thenComparingLong(pair -> all[pair]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] number = new int[all.length];
    Arrays.fill(number, -1);
    for (int rank = 0; rank < kept.length; rank++) {
      number[kept[rank]] = rank;
    }
    IntStream.range(0, pairs.length).parallel().forEach(example -> renumber(example, number));
    return IntStream.of(kept).mapToLong(pair -> all[pair]).toArray();
  }

  private void renumber(int example, int[] number) {
    int[] own = pairs[example];
    int[] starts = lastStart[example];
    long[] sorted =
        IntStream.range(0, own.length)
            .filter(i -> number[own[i]] >= 0)
            .mapToLong(i -> (long) number[own[i]] << Integer.SIZE | starts[i])
            .toArray();
    Arrays.sort(sorted);
    pairs[example] =
        LongStream.of(sorted).mapToInt(both -> (int) (both >>> Integer.SIZE)).toArray();
    lastStart[example] = LongStream.of(sorted).mapToInt(both -> (int) both).toArray();
  }

  public int pairCount() {
    return pairSteps.length;
  }

  public int firstOf(int pair) {
    return (int) (pairSteps[pair] >>> Integer.SIZE);
  }

  public int secondOf(int pair) {
    return (int) pairSteps[pair];
  }
}
