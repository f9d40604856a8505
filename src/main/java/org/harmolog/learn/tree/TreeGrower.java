package org.harmolog.learn.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.harmolog.error.Steps;
import org.harmolog.learn.model.Node;

/** Grows one tree from the top down. */
public final class TreeGrower {

  private final int smallestLeaf;
  private final double nearBest;
  private final double leastGain;
  private final double[] nLogN;

  public TreeGrower(int examples, int smallestLeaf, double nearBest) {
    this(examples, smallestLeaf, nearBest, 0);
  }

  /** A test must gain more than {@code leastGain}, in nats over all the examples of its node. */
  public TreeGrower(int examples, int smallestLeaf, double nearBest, double leastGain) {
    this.leastGain = leastGain;
    this.smallestLeaf = smallestLeaf;
    this.nearBest = nearBest;
    this.nLogN = SplitChooser.nLogN(examples);
  }

  /**
   * Tells {@code onLeaf} of each leaf and the rows that reach it. Threads may grow trees at once.
   */
  public Node grow(Sample sample, Refiner query, BiConsumer<Sample, Node.Leaf> onLeaf) {
    return grow(sample, query, onLeaf, 0);
  }

  private Node grow(Sample sample, Refiner query, BiConsumer<Sample, Node.Leaf> onLeaf, int depth) {
    List<Integer> counts = IntStream.of(sample.counts).boxed().toList();
    Steps.check();
    SplitChooser chooser = new SplitChooser(sample, smallestLeaf, nearBest, leastGain, nLogN);
    if (!sample.isPure() && sample.total >= 2 * smallestLeaf && depth < Node.DEEPEST) {
      query.propose(sample, chooser);
    }
    Optional<Long> best = chooser.best();
    if (best.isEmpty()) {
      Node.Leaf leaf = Node.Leaf.of(counts);
      onLeaf.accept(sample, leaf);
      return leaf;
    }
    Refiner.Refinement test = query.refine(sample, best.get());
    int[] yes = test.passed().stream().toArray();
    int[] no = IntStream.range(0, sample.rows()).filter(row -> !test.passed().get(row)).toArray();
    // Only the yes-branch knows the test's variables: where it fails, they are bound to nothing.
    return new Node.Split(
        test.goals(),
        test.context(),
        counts,
        grow(sample.select(yes), test.refined().select(yes), onLeaf, depth + 1),
        grow(sample.select(no), query.select(no), onLeaf, depth + 1));
  }
}
