package org.harmolog.learn.tree;

import java.util.Collections;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.harmolog.learn.model.Node;

/**
 * C4.5's pruning: a subtree gives way to a leaf unless it lowers a pessimistic estimate of the
 * errors.
 */
public final class Pruner {
  private final double confidence;

  /** The lower the confidence, the more is pruned. */
  public Pruner(double confidence) {
    this.confidence = confidence;
  }

  public Node prune(Node node) {
    if (!(node instanceof Node.Split split)) {
      return node;
    }
    Node kept =
        new Node.Split(
            split.goals(), split.context(), split.counts(), prune(split.yes()), prune(split.no()));
    Node leaf = Node.Leaf.of(split.counts());
    return errors(leaf) <= errors(kept) ? leaf : kept;
  }

  /** At a leaf, the upper end of the exact binomial interval for its error rate, times its size. */
  private double errors(Node node) {
    if (node instanceof Node.Split split) {
      return errors(split.yes()) + errors(split.no());
    }
    int size = node.size();
    int right = Collections.max(node.counts());
    return size
        * new BetaDistribution(null, size - right + 1, right)
            .inverseCumulativeProbability(1 - confidence);
  }
}
