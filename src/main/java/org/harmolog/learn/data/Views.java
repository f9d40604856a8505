package org.harmolog.learn.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.harmolog.knowledge.KnowledgeBase;

/**
 * The rows that rules are learned from: each example whole, and excerpts of it. Excerpts keep a
 * rule set right on a few bars, where one that knew only whole pieces would read silence as
 * evidence.
 */
public final class Views {
  /** The lengths of a piece's excerpts, in changes. */
  private static final int[] LENGTHS = {4, 8, 16, 16, 16, 32};

  /** What the excerpts of a piece weigh together, beside 1 for the whole. */
  private static final double EXCERPT_WEIGHT = 0.5;

  /** The share of the excerpts that lack the bias's optional steps. */
  private static final double PLAIN_SHARE = 0.33;

  /**
   * The changes of an example from {@code from} up to {@code to}.
   *
   * @param plain whether the optional steps are hidden
   */
  public record View(int example, int from, int to, boolean plain, double weight) {
    public int length() {
      return to - from;
    }
  }

  private Views() {}

  /** One view of each example, at its own index. */
  public static List<View> whole(KnowledgeBase base, TrainingSet set) {
    int[] pieces = set.pieces();
    return IntStream.range(0, pieces.length)
        .mapToObj(
            example -> new View(example, 0, base.symbols().of(pieces[example]).length, false, 1))
        .toList();
  }

  /** The whole examples, and after them the excerpts that a seed draws. */
  public static List<View> withExcerpts(KnowledgeBase base, TrainingSet set, long seed) {
    List<View> views = new ArrayList<>(whole(base, set));
    SplittableRandom random = new SplittableRandom(seed);
    for (View piece : List.copyOf(views)) {
      for (int wanted : LENGTHS) {
        int length = Math.min(wanted, piece.length());
        int from = random.nextInt(piece.length() - length + 1);
        views.add(
            new View(
                piece.example,
                from,
                from + length,
                random.nextDouble() < PLAIN_SHARE,
                EXCERPT_WEIGHT / LENGTHS.length));
      }
    }
    return views;
  }
}
