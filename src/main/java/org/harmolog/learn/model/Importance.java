package org.harmolog.learn.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harmolog.inference.LogScores;
import org.harmolog.prolog.term.Term;

/**
 * How much a test does in a model.
 *
 * @param share its part of all the information that the model's tests gain
 * @param favours the class that passing it speaks for most
 * @param nodes how many nodes use it
 */
public record Importance(List<Term> goals, double share, String favours, int nodes) {
  private static final class Sum {
    double gain;
    int nodes;

    /** For each class, how many more of its examples passed than chance would let. */
    final double[] surplus;

    Sum(int classes) {
      surplus = new double[classes];
    }
  }

  /** The model's tests, the most important first. */
  public static List<Importance> of(Model model) {
    Map<List<Term>, Sum> sums = new LinkedHashMap<>();
    model.trees().stream()
        .flatMap(Node::splits)
        .forEach(
            split -> {
              Sum sum =
                  sums.computeIfAbsent(split.goals(), goals -> new Sum(model.classes().size()));
              sum.gain += entropy(split) - entropy(split.yes()) - entropy(split.no());
              sum.nodes++;
              Arrays.setAll(
                  sum.surplus,
                  label ->
                      sum.surplus[label]
                          + split.yes().counts().get(label)
                          - (double) split.counts().get(label)
                              * split.yes().size()
                              / Math.max(1, split.size()));
            });
    double total = sums.values().stream().mapToDouble(sum -> sum.gain).sum();
    return sums.entrySet().stream()
        .map(
            entry ->
                new Importance(
                    entry.getKey(),
                    entry.getValue().gain / total,
                    model.classes().get(LogScores.best(entry.getValue().surplus)),
                    entry.getValue().nodes))
        .sorted(Comparator.comparingDouble(importance -> -importance.share()))
        .toList();
  }

  /** The node's entropy, times its size. */
  private static double entropy(Node node) {
    double size = node.size();
    return node.counts().stream()
        .filter(count -> count > 0)
        .mapToDouble(count -> -count * Math.log(count / size))
        .sum();
  }

  /** The twenty most important tests, which stand for a forest in a report. */
  public static List<Importance> chief(Model model) {
    return of(model).stream().limit(20).toList();
  }
}
