package org.harmolog.learn;

import java.util.Map;
import java.util.OptionalInt;
import org.harmolog.learn.model.Model;

/**
 * How to learn.
 *
 * @param smallestLeaf the fewest examples on either side of a test; if absent, it suits the corpus
 * @param confidence for a tree, C4.5's pruning confidence: lower prunes more, and 1 prunes nothing
 * @param trees for a forest, how many
 * @param tries for a forest, the patterns that are drawn at each node
 * @param mostRules for weighted rules, how many there may be; if absent, it suits the classes
 * @param seed for everything that is random
 */
public record Settings(
    Model.Kind kind,
    OptionalInt smallestLeaf,
    double confidence,
    int trees,
    int tries,
    OptionalInt mostRules,
    long seed) {
  public static final Settings TREE =
      new Settings(Model.Kind.TREE, OptionalInt.empty(), 0.05, 200, 200, OptionalInt.empty(), 1);
  public static final Settings FOREST = TREE.withKind(Model.Kind.FOREST);
  public static final Settings WEIGHTED = TREE.withKind(Model.Kind.WEIGHTED);

  public Settings {
    Map.of(
            "the smallest leaf",
            smallestLeaf.orElse(1),
            "the number of trees",
            trees,
            "the number of tries",
            tries,
            "the number of rules",
            mostRules.orElse(1))
        .forEach(
            (name, value) -> {
              if (value < 1) {
                throw new IllegalArgumentException(name + " must be at least 1, not " + value);
              }
            });
    if (!(confidence > 0 && confidence <= 1)) {
      throw new IllegalArgumentException(
          "the pruning confidence must be above 0 and at most 1, not " + confidence);
    }
  }

  public Settings withSeed(long newSeed) {
    return new Settings(kind, smallestLeaf, confidence, trees, tries, mostRules, newSeed);
  }

  public Settings withTrees(int count) {
    return new Settings(kind, smallestLeaf, confidence, count, tries, mostRules, seed);
  }

  public Settings withMostRules(int count) {
    return new Settings(kind, smallestLeaf, confidence, trees, tries, OptionalInt.of(count), seed);
  }

  public Settings withKind(Model.Kind other) {
    return new Settings(other, smallestLeaf, confidence, trees, tries, mostRules, seed);
  }
}
