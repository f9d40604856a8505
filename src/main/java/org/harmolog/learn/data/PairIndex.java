package org.harmolog.learn.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.harmolog.inference.LongIds;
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
    pairSteps = keepCommonPairs(listPairs());
  }

  /** Fills in each example's pairs under provisional numbers, and returns their steps. */
  private long[] listPairs() {
    LongIds numbers = new LongIds();
    int[] lastSeen = new int[1024];
    for (int example = 0; example < occurrences.length; example++) {
      StepFinder.Occurrences found = occurrences[example];
      IntStream.Builder ids = IntStream.builder();
      IntStream.Builder starts = IntStream.builder();
      for (int at = found.length() - 1; at >= 0; at--) {
        for (int i = found.first[at]; i < found.first[at + 1]; i++) {
          for (int j = found.first[found.end[i]]; j < found.first[found.end[i] + 1]; j++) {
            int pair = numbers.add((long) found.step[i] << Integer.SIZE | found.step[j]);
            lastSeen = pair < lastSeen.length ? lastSeen : Arrays.copyOf(lastSeen, 2 * pair);
            if (lastSeen[pair] != example + 1) {
              lastSeen[pair] = example + 1;
              ids.add(pair);
              starts.add(at);
            }
          }
        }
      }
      pairs[example] = ids.build().toArray();
      lastStart[example] = starts.build().toArray();
    }
    return numbers.keys();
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
