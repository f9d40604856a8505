package org.harmolog.learn.tree;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.LogScores;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.Node;
import org.jspecify.annotations.Nullable;

/** Estimates a forest's accuracy from the trees that did not draw each example. */
public final class OutOfBag {
  private final TrainingSet set;

  /** For each tree, the leaf of each example that it did not draw. Each tree writes its own row. */
  private final Node.@Nullable Leaf[][] leaves;

  public OutOfBag(TrainingSet set, int trees) {
    this.set = set;
    this.leaves = new Node.Leaf[trees][set.size()];
  }

  public void reached(int tree, Sample sample, Node.Leaf leaf) {
    for (int row = sample.drawn; row < sample.rows(); row++) {
      leaves[tree][sample.example[row]] = leaf;
    }
  }

  /** Absent if every tree drew every example. */
  public OptionalDouble accuracy() {
    return IntStream.range(0, set.size())
        .boxed()
        .flatMap(
            example -> {
              List<Node> reached =
                  Stream.of(leaves)
                      .<Node>flatMap(tree -> Stream.ofNullable(tree[example]))
                      .toList();
              return reached.isEmpty()
                  ? Stream.empty()
                  : Stream.of(
                      LogScores.best(Model.meanProbabilities(reached)) == set.classOf(example));
            })
        .mapToInt(right -> right ? 1 : 0)
        .average();
  }
}
