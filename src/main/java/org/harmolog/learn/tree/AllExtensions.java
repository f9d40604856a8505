package org.harmolog.learn.tree;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.harmolog.learn.data.PairIndex;
import org.harmolog.learn.data.StepIndex;
import org.harmolog.learn.data.StepRows;
import org.harmolog.pattern.StepFinder;

/** Offers every extension that occurs, by counting through the pieces once. */
public final class AllExtensions implements PatternRefiner.Proposer {
  private final StepIndex index;
  private final PairIndex pairs;

  public AllExtensions(StepIndex index) {
    this.index = index;
    this.pairs = new PairIndex(index);
  }

  @Override
  public void propose(Sample sample, List<long[]> ends, Refiner.Proposals proposals) {
    offerAll(countPairs(sample, row -> 0), Extension.Way.NEW, sample, proposals);
    if (!ends.isEmpty()) {
      offerAll(countNextSteps(sample, ends), Extension.Way.ADJACENT, sample, proposals);
      offerAll(
          countPairs(sample, row -> StepRows.first(ends.get(row))),
          Extension.Way.AFTER_GAP,
          sample,
          proposals);
    }
  }

  private void offerAll(
      int[] counts, Extension.Way way, Sample sample, Refiner.Proposals proposals) {
    int classes = sample.counts.length;
    for (int item = 0; item * classes < counts.length; item++) {
      int any = 0;
      for (int label = 0; label < classes; label++) {
        any |= counts[item * classes + label];
      }
      if (any != 0) {
        proposals.offer(
            counts,
            item * classes,
            way == Extension.Way.ADJACENT
                ? Extension.code(way, item, 0)
                : Extension.code(way, pairs.firstOf(item), pairs.secondOf(item)));
      }
    }
  }

  /** For each pair and class, the weight of the rows in which the pair starts late enough. */
  private int[] countPairs(Sample sample, IntUnaryOperator earliest) {
    int classes = sample.counts.length;
    int[] counts = new int[Math.multiplyExact(pairs.pairCount(), classes)];
    for (int row = 0; row < sample.rows(); row++) {
      int[] own = pairs.pairs[sample.example[row]];
      int[] lastStart = pairs.lastStart[sample.example[row]];
      int from = earliest.applyAsInt(row);
      for (int i = 0; i < own.length; i++) {
        counts[own[i] * classes + sample.label[row]] +=
            lastStart[i] >= from ? sample.weight[row] : 0;
      }
    }
    return counts;
  }

  /** For each step and class, the weight of the rows in which the step follows the pattern. */
  private int[] countNextSteps(Sample sample, List<long[]> ends) {
    int classes = sample.counts.length;
    int[] counts = new int[index.steps.size() * classes];
    int[] countedFor = new int[index.steps.size()];
    for (int row = 0; row < sample.rows(); row++) {
      StepFinder.Occurrences found = index.occurrences[sample.example[row]];
      BitSet places = BitSet.valueOf(ends.get(row));
      for (int at = places.nextSetBit(0); at >= 0; at = places.nextSetBit(at + 1)) {
        for (int i = found.first[at]; i < found.first[at + 1]; i++) {
          if (countedFor[found.step[i]] != row + 1) {
            countedFor[found.step[i]] = row + 1;
            counts[found.step[i] * classes + sample.label[row]] += sample.weight[row];
          }
        }
      }
    }
    return counts;
  }
}
