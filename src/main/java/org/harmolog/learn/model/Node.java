package org.harmolog.learn.model;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.prolog.term.Term;

/** A node of a first-order decision tree. */
public sealed interface Node {
  /** The greatest depth of a tree: more than anyone can read, and little enough to recurse on. */
  int DEEPEST = 200;

  /** How many training examples of each class came here. */
  List<Integer> counts();

  /** The end of a path, with the index of the class that it predicts. */
  record Leaf(int label, List<Integer> counts) implements Node {
    public static Leaf of(List<Integer> counts) {
      return new Leaf(counts.indexOf(Collections.max(counts)), counts);
    }
  }

  /**
   * A test that an example passes or does not.
   *
   * @param goals what this node adds to the tests above it
   * @param context the goals above it that it shares variables with, and is run after
   */
  record Split(List<Term> goals, List<Term> context, List<Integer> counts, Node yes, Node no)
      implements Node {
    public List<Term> allGoals() {
      return Stream.concat(context.stream(), goals.stream()).toList();
    }
  }

  default int size() {
    int size = 0;
    for (int count : counts()) {
      size += count;
    }
    return size;
  }

  /** The splits at and below this node. */
  default Stream<Split> splits() {
    Stream.Builder<Split> found = Stream.builder();
    for (Deque<Node> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
      if (open.pop() instanceof Split split) {
        found.add(split);
        open.push(split.no());
        open.push(split.yes());
      }
    }
    return found.build();
  }

  /** The number of splits at and below this node. */
  default int tests() {
    return (int) splits().count();
  }
}
