package org.harmolog.learn.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.learn.data.PatternPool;
import org.jspecify.annotations.Nullable;

/**
 * A logistic model in which each rule adds a weight of 0 or more to one class. It is fitted by
 * coordinate descent, on exponentials that are updated in place.
 */
final class AdditiveModel {
  /**
   * The penalty grows by 1 for so much weight of examples, so that a small corpus still gets rules.
   */
  private static final double EXAMPLES_A_UNIT = 200;

  private static final double MOST_L2 = 5;

  /** For passages, the most is the square root of their number divided by this. */
  private static final double ROOTS_A_UNIT = 3;

  /** It grows to that by 1 for so many passages, so that a rare class in one corpus gets rules. */
  private static final double PASSAGES_A_UNIT = 500;

  /** No Newton step is longer, since the curvature is only known where it starts. */
  private static final double LONGEST_STEP = 1.5;

  /** What a term is for, with its share of a rule's penalty. */
  private enum Role {
    RULE(1),
    PRIOR(0.01),
    OFFSET(0.1);

    final double penalty;

    Role(double penalty) {
      this.penalty = penalty;
    }
  }

  /** A pattern as evidence for a class. A prior has no pattern. */
  static final class Term {
    final PatternPool.@Nullable Candidate candidate;
    final int[] views;
    final int label;
    double weight;

    private Role role = Role.RULE;

    private Term(PatternPool.@Nullable Candidate candidate, int[] views, int label) {
      this.candidate = candidate;
      this.views = views;
      this.label = label;
    }

    PatternPool.Candidate pattern() {
      return requireNonNull(candidate);
    }
  }

  /** The penalty is half of this times each rule's squared weight. */
  final double l2;

  final int classes;
  final List<Term> priors;

  /** By band and then class, what is added to the prior there. A single band has none. */
  final List<Term> offsets = new ArrayList<>();

  final List<Term> rules = new ArrayList<>();
  private final int[] labels;
  private final double[] weights;

  /** By class and view, the exponential of the score; and by view, the sum of those. */
  private final double[][] odds;

  private final double[] totals;

  /** By view, its band; and by band, how many times a rule's weight counts there. */
  private final int[] bands;

  private final double[] scales;

  /** {@code labels} and {@code weights} are by view. */
  AdditiveModel(int classes, int[] labels, double[] weights) {
    this(classes, labels, weights, new int[labels.length], new double[] {1});
  }

  /**
   * A model of passages, each of weight 1. Those of one piece or one composer are much alike, so
   * their rules carry over to other music only if the penalty goes on growing with their number.
   */
  static AdditiveModel ofPassages(int classes, int[] labels) {
    double[] weights = new double[labels.length];
    Arrays.fill(weights, 1);
    double most =
        Math.min(Math.sqrt(labels.length) / ROOTS_A_UNIT, labels.length / PASSAGES_A_UNIT);
    return new AdditiveModel(
        classes,
        labels,
        weights,
        new int[labels.length],
        new double[] {1},
        Math.max(MOST_L2, most));
  }

  /** The same with views in bands, each of which has its own priors and its scale. */
  AdditiveModel(int classes, int[] labels, double[] weights, int[] bands, double[] scales) {
    this(classes, labels, weights, bands, scales, MOST_L2);
  }

  private AdditiveModel(
      int classes, int[] labels, double[] weights, int[] bands, double[] scales, double mostL2) {
    this.bands = bands;
    this.scales = scales;
    this.classes = classes;
    this.labels = labels;
    this.weights = weights;
    l2 = Math.max(1, Math.min(mostL2, DoubleStream.of(weights).sum() / EXAMPLES_A_UNIT));
    odds = new double[classes][labels.length];
    Stream.of(odds).forEach(row -> Arrays.fill(row, 1));
    totals = new double[labels.length];
    Arrays.fill(totals, classes);
    int[] all = IntStream.range(0, labels.length).toArray();
    priors = IntStream.range(0, classes).mapToObj(label -> new Term(null, all, label)).toList();
    priors.forEach(prior -> prior.role = Role.PRIOR);
    for (int band = 0; band < scales.length && scales.length > 1; band++) {
      int own = band;
      int[] inside = IntStream.of(all).filter(view -> bands[view] == own).toArray();
      IntStream.range(0, classes).forEach(label -> offsets.add(new Term(null, inside, label)));
    }
    offsets.forEach(offset -> offset.role = Role.OFFSET);
    fit(4);
  }

  Term add(PatternPool.Candidate candidate, int label) {
    return add(new Term(candidate, candidate.views(), label));
  }

  /** Adds a rule that is no pattern, and holds in these views. */
  Term add(int[] views, int label) {
    return add(new Term(null, views, label));
  }

  private Term add(Term rule) {
    rules.add(rule);
    update(rule);
    update(rule);
    return rule;
  }

  void remove(Term rule) {
    shift(rule, -rule.weight);
    rules.remove(rule);
  }

  void fit(int sweeps) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      priors.forEach(this::update);
      offsets.forEach(this::update);
      rules.forEach(this::update);
    }
    for (int view = 0; view < totals.length; view++) {
      totals[view] = 0;
      for (double[] own : odds) {
        totals[view] += own[view];
      }
    }
  }

  private void update(Term term) {
    double[] own = odds[term.label];
    double penalty = l2 * term.role.penalty;
    double slope = -penalty * term.weight;
    double curvature = penalty;
    for (int view : term.views) {
      double chance = own[view] / totals[view];
      double scale = scales[bands[view]];
      slope += scale * weights[view] * ((labels[view] == term.label ? 1 : 0) - chance);
      curvature += scale * scale * weights[view] * chance * (1 - chance);
    }
    double step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, slope / curvature));
    shift(term, term.role == Role.RULE ? Math.max(step, -term.weight) : step);
  }

  private void shift(Term term, double step) {
    double[] own = odds[term.label];
    double[] growths = new double[scales.length];
    Arrays.setAll(growths, band -> Math.expm1(scales[band] * step));
    for (int view : term.views) {
      double more = own[view] * growths[bands[view]];
      own[view] += more;
      totals[view] += more;
    }
    term.weight += step;
  }

  double probability(int view, int label) {
    return odds[label][view] / totals[view];
  }

  /** By view and then class, the slope of the log-likelihood and its curvature, side by side. */
  float[] derivatives() {
    float[] both = new float[2 * classes * labels.length];
    for (int view = 0; view < labels.length; view++) {
      for (int label = 0; label < classes; label++) {
        double chance = odds[label][view] / totals[view];
        int at = 2 * (view * classes + label);
        double scale = scales[bands[view]];
        both[at] = (float) (scale * weights[view] * ((labels[view] == label ? 1 : 0) - chance));
        both[at + 1] = (float) curvature(view, label);
      }
    }
    return both;
  }

  /**
   * What the log-likelihood would lose without a rule, once its class's prior has made up for it.
   */
  double worth(Term rule) {
    double inside = 0;
    for (int view : rule.views) {
      inside += curvature(view, rule.label);
    }
    double all = 0;
    for (int view = 0; view < totals.length; view++) {
      all += curvature(view, rule.label);
    }
    return rule.weight * rule.weight * (inside * (1 - inside / (all + l2)) + l2) / 2;
  }

  private double curvature(int view, int label) {
    double chance = probability(view, label);
    double scale = scales[bands[view]];
    return scale * scale * weights[view] * chance * (1 - chance);
  }

  /** The penalised negative log-likelihood. */
  double loss() {
    double loss = 0;
    for (int view = 0; view < totals.length; view++) {
      loss -= weights[view] * Math.log(odds[labels[view]][view] / totals[view]);
    }
    return loss + rules.stream().mapToDouble(rule -> l2 * rule.weight * rule.weight / 2).sum();
  }

  /** The score of each class in a view. */
  double[] scores(int view) {
    return Stream.of(odds).mapToDouble(own -> Math.log(own[view])).toArray();
  }
}
