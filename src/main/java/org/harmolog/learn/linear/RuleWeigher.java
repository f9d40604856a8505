package org.harmolog.learn.linear;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Optimizer;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.WeightedRule;

/**
 * Chooses a few rules from many tests, and weighs them.
 *
 * <p>Given which tests hold, the network of the rules is a logistic regression, so its conditional
 * likelihood is exact. An elastic net first keeps the rules that help at all. Then the weakest are
 * dropped, a few at a time, and the rest are fitted again.
 */
public final class RuleWeigher {
  private static final Optimizer.Penalty SIFTING = new Optimizer.Penalty(0.03, 15);
  private static final Optimizer.Penalty FINAL = new Optimizer.Penalty(0, 2);
  private static final double KEPT_EACH_ROUND = 0.88;
  private static final int ITERATIONS = 60;

  /** A test's weight for one class. */
  private record Term(int test, int label, double weight) {}

  private final TrainingSet set;
  private final int classes;
  private final int[][] passed;

  /** The priors come first. They are the terms of a test that every example passes. */
  private List<Term> terms;

  private RuleWeigher(TrainingSet set, List<CandidateTests.Test> tests) {
    this.set = set;
    this.classes = set.classes().size();
    this.passed =
        tests.stream().map(test -> test.passed().stream().toArray()).toArray(int[][]::new);
    this.terms =
        IntStream.range(0, tests.size() * classes)
            .mapToObj(i -> new Term(i / classes, i % classes, 0))
            .toList();
  }

  /** A prior for each class, and then at most so many rules, the strongest first. */
  public static List<WeightedRule> rules(TrainingSet set, CandidateTests candidates, int most) {
    BitSet everything = new BitSet();
    everything.set(0, set.size());
    List<CandidateTests.Test> tests =
        Stream.concat(
                Stream.of(new CandidateTests.Test(List.of(), everything)),
                candidates.best().stream())
            .toList();
    RuleWeigher weigher = new RuleWeigher(set, tests);
    weigher.fit(SIFTING, 3 * ITERATIONS);
    weigher.keep(Integer.MAX_VALUE);
    while (weigher.size() > most) {
      weigher.keep(Math.max(most, (int) (weigher.size() * KEPT_EACH_ROUND)));
      weigher.fit(SIFTING, ITERATIONS);
    }
    weigher.keep(most);
    weigher.fit(FINAL, 3 * ITERATIONS);
    weigher.keep(most);
    return weigher.terms.stream()
        .map(
            term ->
                new WeightedRule(
                    tests.get(term.test).goals(),
                    term.label,
                    Math.round(term.weight * 1000) / 1000.0,
                    candidates.counts(tests.get(term.test).passed()),
                    Optional.empty()))
        .toList();
  }

  private int size() {
    return terms.size() - classes;
  }

  private void keep(int count) {
    terms =
        Stream.concat(
                terms.stream().limit(classes),
                terms.stream()
                    .skip(classes)
                    .filter(term -> term.weight != 0)
                    .sorted(Comparator.comparingDouble(term -> -worth(term)))
                    .limit(count))
            .toList();
  }

  /** A weight counts for less if nearly all examples pass its test, or nearly none. */
  private double worth(Term term) {
    double count = passed[term.test].length;
    return Math.abs(term.weight) * Math.pow(count * (set.size() - count + 1), 0.25);
  }

  private void fit(Optimizer.Penalty penalty, int iterations) {
    double[] weights =
        Optimizer.minimise(
            this::loss, terms.stream().mapToDouble(Term::weight).toArray(), penalty, iterations);
    List<Term> before = terms;
    terms =
        IntStream.range(0, weights.length)
            .mapToObj(i -> new Term(before.get(i).test, before.get(i).label, weights[i]))
            .toList();
  }

  private double loss(double[] weights, double[] gradient) {
    double[][] scores = new double[classes][set.size()];
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        double[] own = scores[terms.get(i).label];
        for (int example : passed[terms.get(i).test]) {
          own[example] += weights[i];
        }
      }
    }
    double loss = 0;
    double[] column = new double[classes];
    for (int example = 0; example < set.size(); example++) {
      for (int label = 0; label < classes; label++) {
        column[label] = scores[label][example];
      }
      loss += LogScores.logLoss(column, set.classOf(example));
      for (int label = 0; label < classes; label++) {
        scores[label][example] = column[label];
      }
    }
    for (int i = 0; i < weights.length; i++) {
      double[] errors = scores[terms.get(i).label];
      double sum = 0;
      for (int example : passed[terms.get(i).test]) {
        sum += errors[example];
      }
      gradient[i] += sum;
    }
    return loss;
  }
}
