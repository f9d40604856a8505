package org.harmolog.learn.tree;

import java.util.BitSet;
import java.util.List;
import org.harmolog.prolog.term.Term;

/** The tests on the path to a node, and the ways in which one more can refine them. */
public interface Refiner {
  /** Hears of refinements. */
  interface Proposals {
    /**
     * Takes a refinement, whose weight in each class stands in {@code counts} from {@code offset}.
     *
     * @param code whatever lets {@link #refine} make it
     */
    void offer(int[] counts, int offset, long code);
  }

  /**
   * A test, ready for a node.
   *
   * @param passed the rows that pass it
   * @param refined the query with the test added, still with a row for each of the node's
   */
  record Refinement(List<Term> goals, List<Term> context, BitSet passed, Refiner refined) {}

  /** Offers the refinements, simpler ones first. */
  void propose(Sample sample, Proposals proposals);

  Refinement refine(Sample sample, long code);

  /** The same query, for some of its rows. */
  Refiner select(int[] rows);
}
