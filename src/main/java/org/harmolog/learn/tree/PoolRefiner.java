package org.harmolog.learn.tree;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.learn.data.PatternPool;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Var;

/**
 * Offers every pattern of a pool at each node. A test can then be several steps long, though its
 * beginning alone would gain nothing, which is lookahead (Blockeel and De Raedt, 1997).
 */
public record PoolRefiner(PatternPool pool, Var example) implements Refiner {
  @Override
  public void propose(Sample sample, Proposals proposals) {
    int[] rowOf = rows(sample);
    int[] counts = new int[sample.counts.length];
    for (int i = 0; i < pool.candidates().size(); i++) {
      Arrays.fill(counts, 0);
      for (int view : pool.candidates().get(i).views()) {
        if (rowOf[view] >= 0) {
          counts[sample.label[rowOf[view]]] += sample.weight[rowOf[view]];
        }
      }
      proposals.offer(counts, 0, i);
    }
  }

  /** The row of each example, or -1. */
  private int[] rows(Sample sample) {
    int[] rowOf = new int[pool.views().size()];
    Arrays.fill(rowOf, -1);
    IntStream.range(0, sample.rows()).forEach(row -> rowOf[sample.example[row]] = row);
    return rowOf;
  }

  @Override
  public Refinement refine(Sample sample, long code) {
    PatternPool.Candidate chosen = pool.candidates().get((int) code);
    int[] rowOf = rows(sample);
    BitSet passed = new BitSet();
    IntStream.of(chosen.views())
        .map(view -> rowOf[view])
        .filter(row -> row >= 0)
        .forEach(passed::set);
    return new Refinement(
        List.of(Struct.of("contains", example, chosen.pattern())), List.of(), passed, this);
  }

  @Override
  public Refiner select(int[] rows) {
    return this;
  }
}
