package org.harmolog.learn.tree;

/** Lets patterns and ordinary predicates compete at each node. */
public record MixedRefiner(Refiner patterns, Refiner literals) implements Refiner {
  @Override
  public void propose(Sample sample, Proposals proposals) {
    literals.propose(sample, (counts, offset, code) -> proposals.offer(counts, offset, ~code));
    patterns.propose(sample, proposals);
  }

  @Override
  public Refinement refine(Sample sample, long code) {
    Refinement own = code < 0 ? literals.refine(sample, ~code) : patterns.refine(sample, code);
    return new Refinement(
        own.goals(),
        own.context(),
        own.passed(),
        code < 0
            ? new MixedRefiner(patterns, own.refined())
            : new MixedRefiner(own.refined(), literals));
  }

  @Override
  public Refiner select(int[] rows) {
    return new MixedRefiner(patterns.select(rows), literals.select(rows));
  }
}
