package org.harmolog.learn.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.learn.data.StepRows;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;

/**
 * Refines by chord patterns. It knows where the pattern of the nearest passed test ends in each
 * row.
 */
public final class PatternRefiner implements Refiner {
  /**
   * Decides which extensions a node is offered: all of them for a tree, and a sample for a forest.
   */
  public interface Proposer {
    /**
     * {@code ends} has a row of bits for each row of the sample, or none if there is no pattern
     * yet.
     */
    void propose(Sample sample, List<long[]> ends, Proposals proposals);
  }

  private final StepRows rows;
  private final Proposer proposer;
  private final Var example;
  private final List<Term> pattern;
  private final List<long[]> ends;

  public PatternRefiner(StepRows rows, Proposer proposer, Var example) {
    this(rows, proposer, example, List.of(), List.of());
  }

  private PatternRefiner(
      StepRows rows, Proposer proposer, Var example, List<Term> pattern, List<long[]> ends) {
    this.rows = rows;
    this.proposer = proposer;
    this.example = example;
    this.pattern = pattern;
    this.ends = ends;
  }

  @Override
  public void propose(Sample sample, Proposals proposals) {
    proposer.propose(sample, ends, proposals);
  }

  @Override
  public Refinement refine(Sample sample, long code) {
    Extension extension = Extension.of(code);
    List<Term> longer = new ArrayList<>(extension.way() == Extension.Way.NEW ? List.of() : pattern);
    if (extension.way() == Extension.Way.AFTER_GAP) {
      longer.add(new Atom("gap"));
    }
    longer.add(rows.index.steps.get(extension.first()));
    if (extension.way() != Extension.Way.ADJACENT) {
      longer.add(rows.index.steps.get(extension.second()));
    }
    List<long[]> newEnds = new ArrayList<>(sample.rows());
    BitSet passed = new BitSet();
    for (int row = 0; row < sample.rows(); row++) {
      newEnds.add(endsAfter(extension, sample.example[row], row));
      passed.set(row, StepRows.first(newEnds.get(row)) >= 0);
    }
    Term goal = Struct.of("contains", example, Lists.join(",", longer));
    return new Refinement(
        List.of(goal),
        List.of(),
        passed,
        new PatternRefiner(rows, proposer, example, longer, newEnds));
  }

  private long[] endsAfter(Extension extension, int piece, int row) {
    if (extension.way() == Extension.Way.ADJACENT) {
      return rows.advance(piece, ends.get(row), extension.first());
    }
    long[] starts =
        rows.placesFrom(
            piece, extension.way() == Extension.Way.NEW ? 0 : StepRows.first(ends.get(row)));
    return rows.advance(piece, rows.advance(piece, starts, extension.first()), extension.second());
  }

  @Override
  public Refiner select(int[] kept) {
    return pattern.isEmpty()
        ? this
        : new PatternRefiner(
            rows, proposer, example, pattern, IntStream.of(kept).mapToObj(ends::get).toList());
  }
}
