package org.harmolog.learn.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.harmolog.inference.LongIds;
import org.harmolog.learn.data.StepRows;
import org.harmolog.pattern.StepFinder;

/**
 * Offers a random sample of extensions, each taken from a place in one of the node's own pieces.
 */
public final class SampledExtensions implements PatternRefiner.Proposer {
  private static final int TRIES_PER_PIECE = 20;

  /**
   * Of so many draws, one is an adjacent step, one follows a gap, and the rest are new patterns.
   */
  private static final int WAYS = 8;

  private final StepRows rows;
  private final SplittableRandom random;
  private final int tries;

  public SampledExtensions(StepRows rows, SplittableRandom random, int tries) {
    this.rows = rows;
    this.random = random;
    this.tries = tries;
  }

  @Override
  public void propose(Sample sample, List<long[]> ends, Refiner.Proposals proposals) {
    int[] earliest = ends.stream().limit(sample.drawn).mapToInt(StepRows::first).toArray();
    int[] counts = new int[sample.counts.length];
    LongIds tried = new LongIds();
    // A handful of pieces has few patterns worth trying, and most nodes are that small.
    for (int i = Math.min(tries, TRIES_PER_PIECE * sample.drawn); i > 0; i--) {
      long code = draw(sample, ends, earliest);
      int known = tried.size();
      if (code >= 0 && tried.add(code) == known) {
        count(Extension.of(code), sample, ends, earliest, counts);
        proposals.offer(counts, 0, code);
      }
    }
  }

  /** An extension's code, or -1 if the place that was drawn has none. */
  private long draw(Sample sample, List<long[]> ends, int[] earliest) {
    int row = random.nextInt(sample.drawn);
    StepFinder.Occurrences found = rows.index.occurrences[sample.example[row]];
    int way = ends.isEmpty() ? 2 : random.nextInt(WAYS);
    int from = way <= 1 ? earliest[row] : 0;
    int place = from + random.nextInt(found.length() - from + 1);
    if (way == 0) {
      int next = drawAt(found, BitSet.valueOf(ends.get(row)).previousSetBit(place));
      return next < 0 ? -1 : Extension.code(Extension.Way.ADJACENT, found.step[next], 0);
    }
    int first = drawAt(found, place);
    int second = first < 0 ? -1 : drawAt(found, found.end[first]);
    return second < 0
        ? -1
        : Extension.code(
            way == 1 ? Extension.Way.AFTER_GAP : Extension.Way.NEW,
            found.step[first],
            found.step[second]);
  }

  private int drawAt(StepFinder.Occurrences found, int place) {
    int count = found.first[place + 1] - found.first[place];
    return count == 0 ? -1 : found.first[place] + random.nextInt(count);
  }

  private void count(
      Extension extension, Sample sample, List<long[]> ends, int[] earliest, int[] counts) {
    Arrays.fill(counts, 0);
    boolean even = rows.isEven(extension.first());
    for (int row = 0; row < sample.drawn; row++) {
      int example = sample.example[row];
      int from = extension.way() == Extension.Way.AFTER_GAP ? earliest[row] : 0;
      boolean passes;
      if (extension.way() == Extension.Way.ADJACENT) {
        passes = rows.startsAtAny(example, ends.get(row), extension.first());
      } else if (even) {
        passes = rows.hasPair(example, from, extension.first(), extension.second());
      } else {
        passes =
            rows.startsAtAny(
                example,
                rows.advance(example, rows.placesFrom(example, from), extension.first()),
                extension.second());
      }
      counts[sample.label[row]] += passes ? sample.weight[row] : 0;
    }
  }
}
