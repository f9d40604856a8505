package org.harmolog.learn.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.harmolog.error.Steps;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Optimizer;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.classify.Illustrations;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.PatternPool;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.data.Views;
import org.harmolog.learn.model.Calibration;
import org.harmolog.learn.model.RuleNote;
import org.harmolog.learn.model.WeightedRule;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;

/**
 * Learns a short list of rules, each a pattern that speaks for one class. The same is then done on
 * resampled examples: how often a rule returns is its stability (Meinshausen and Bühlmann, 2010),
 * and the examples that were left out calibrate the probabilities.
 */
public final class ReadableLearner {
  private static final int RESAMPLES = 10;

  /** So many times, the list grows by half and is cut back. */
  private static final int ROUNDS = 3;

  /** The fewest changes in each band of lengths, which has its own priors and calibration. */
  private static final int[] BANDS = {0, 6, 12, 24, 48};

  /**
   * How many times a rule's weight counts in each band: a pattern tells more where it had less room
   * to occur.
   */
  private static final double[] SCALES = {1.6, 1.35, 1.15, 1, 0.8};

  /** The rules, with the priors first. */
  public record Result(List<WeightedRule> rules, Calibration calibration) {}

  private final KnowledgeBase base;
  private final TrainingSet set;
  private final List<Views.View> views;
  private final int[] labels;
  private final int[] bands;
  private final List<RuleSelector.Option> options;

  private ReadableLearner(KnowledgeBase base, Bias bias, TrainingSet set, long seed) {
    this.base = base;
    this.set = set;
    views = Views.withExcerpts(base, bias, set, seed);
    labels = views.stream().mapToInt(view -> set.classOf(view.example())).toArray();
    bands = views.stream().mapToInt(view -> bandOf(view.length())).toArray();
    options = RuleSelector.options(new PatternPool(base, bias, set, views), set);
  }

  /** At most {@code most} rules, whose goals call the piece {@code piece}. */
  public static Result learn(
      KnowledgeBase base, Bias bias, TrainingSet set, Var piece, int most, long seed) {
    ReadableLearner learner = new ReadableLearner(base, bias, set, seed);
    List<int[]> draws =
        new ArrayList<>(List.of(IntStream.generate(() -> 1).limit(set.size()).toArray()));
    SplittableRandom random = new SplittableRandom(seed);
    for (int i = 0; i < RESAMPLES; i++) {
      int[] times = new int[set.size()];
      random.ints(set.size(), 0, set.size()).forEach(drawn -> times[drawn]++);
      draws.add(times);
    }
    List<AdditiveModel> models =
        Steps.map(draws.size(), i -> learner.select(draws.get(i), most, i == 0 ? ROUNDS : 0));
    List<AdditiveModel> resampled = models.subList(1, models.size());
    return new Result(
        learner.rules(models.get(0), resampled, piece),
        new Calibration(
            learner.factors(resampled, draws.subList(1, draws.size())),
            learner.room(models.get(0))));
  }

  private static int bandOf(int changes) {
    int found = Arrays.binarySearch(BANDS, changes);
    return found >= 0 ? found : -found - 2;
  }

  private static double offset(AdditiveModel model, int band, int label) {
    return model.offsets.get(band * model.classes + label).weight;
  }

  /**
   * Each band's priors, less those of the shortest. Only differences matter, so the largest is 0. A
   * band that no view is in is left to the one before it.
   */
  private NavigableMap<Integer, List<Double>> room(AdditiveModel model) {
    NavigableMap<Integer, List<Double>> room = new TreeMap<>();
    for (int band : IntStream.of(bands).filter(band -> band > 0).distinct().toArray()) {
      double[] own = new double[model.classes];
      Arrays.setAll(own, label -> offset(model, band, label) - offset(model, 0, label));
      double largest = own[LogScores.best(own)];
      room.put(
          BANDS[band], DoubleStream.of(own).mapToObj(weight -> rounded(weight - largest)).toList());
    }
    return room;
  }

  /** {@code times} says how often each example counts. */
  private AdditiveModel select(int[] times, int most, int rounds) {
    double[] weights =
        views.stream().mapToDouble(view -> view.weight() * times[view.example()]).toArray();
    AdditiveModel model = new AdditiveModel(set.classes().size(), labels, weights, bands, SCALES);
    RuleSelector selector = new RuleSelector(model, options);
    selector.grow(most);
    for (int round = 0; round < rounds; round++) {
      selector.grow(most + 1 + most / 2);
      selector.shrink(most);
    }
    model.fit(rounds == 0 ? 5 : 50);
    return model;
  }

  private List<WeightedRule> rules(AdditiveModel model, List<AdditiveModel> resampled, Var piece) {
    List<WeightedRule> rules = new ArrayList<>();
    model.priors.forEach(
        prior ->
            rules.add(
                rule(
                    prior,
                    prior.weight + offset(model, 0, prior.label),
                    List.of(),
                    Optional.empty())));
    List<AdditiveModel.Term> ranked =
        model.rules.stream()
            .filter(rule -> rounded(rule.weight) > 0)
            .sorted(
                Comparator.<AdditiveModel.Term>comparingInt(rule -> rule.label)
                    .thenComparingDouble(rule -> -rounded(rule.weight)))
            .toList();
    for (AdditiveModel.Term rule : ranked) {
      long returns =
          resampled.stream()
              .filter(
                  other ->
                      other.rules.stream()
                          .anyMatch(
                              twin ->
                                  twin.label == rule.label
                                      && RuleSelector.areTwins(twin.views, rule.views)))
              .count();
      rules.add(
          rule(
              rule,
              rule.weight,
              List.of(Struct.of("contains", piece, rule.pattern().pattern())),
              note(rule, (double) returns / resampled.size())));
    }
    return rules;
  }

  private WeightedRule rule(
      AdditiveModel.Term term, double weight, List<Term> goals, Optional<RuleNote> note) {
    return new WeightedRule(
        goals,
        term.label,
        rounded(weight),
        IntStream.of(RuleSelector.counts(term.views, set)).boxed().toList(),
        note);
  }

  private static double rounded(double value) {
    return Math.round(value * 100) / 100.0;
  }

  /**
   * The example is from one of the pieces of the rule's class in which most excerpts have the
   * pattern.
   */
  private Optional<RuleNote> note(AdditiveModel.Term rule, double stability) {
    double[] found = new double[set.size()];
    IntStream.of(rule.views)
        .filter(view -> labels[view] == rule.label)
        .forEach(view -> found[views.get(view).example()]++);
    IntStream pieces =
        IntStream.of(LogScores.ranking(found))
            .takeWhile(example -> found[example] > 0)
            .map(example -> set.examples().get(example).piece());
    return Illustrations.example(base, rule.pattern().pattern(), pieces)
        .map(example -> new RuleNote(stability, lift(rule), example));
  }

  /** Half an excerpt is counted where the other classes have none. */
  private double lift(AdditiveModel.Term rule) {
    int[] counts = RuleSelector.excerptCounts(rule.views, views, set);
    int own = set.pieces(set.classes().get(rule.label)::equals).length;
    double others = Math.max(0.5, IntStream.of(counts).sum() - counts[rule.label]);
    return rounded(counts[rule.label] / others * (set.size() - own) / own);
  }

  /**
   * Temperature scaling (Guo and others, 2017) for each band, on the views that a resample left
   * out.
   */
  private NavigableMap<Integer, Double> factors(List<AdditiveModel> models, List<int[]> draws) {
    NavigableMap<Integer, Double> factors = new TreeMap<>();
    for (int band = 0; band < BANDS.length; band++) {

      List<double[]> scores = new ArrayList<>();
      IntStream.Builder truths = IntStream.builder();
      for (int view = 0; view < views.size(); view++) {
        Views.View own = views.get(view);
        for (int i = 0; i < models.size() && bands[view] == band; i++) {
          if (draws.get(i)[own.example()] == 0) {
            scores.add(models.get(i).scores(view));
            truths.add(labels[view]);
          }
        }
      }
      factors.put(BANDS[band], rounded(SCALES[band] * factor(scores, truths.build().toArray())));
    }
    return factors;
  }

  /** The factor of the best likelihood, drawn towards 1 where there are few scores. */
  private static double factor(List<double[]> scores, int[] truths) {
    double[] excess =
        Optimizer.minimise(
            (weights, gradient) -> {
              double loss = 0;
              for (int i = 0; i < truths.length; i++) {
                double[] own = scores.get(i);
                double[] slopes = MathArrays.scale(1 + weights[0], own);
                loss += LogScores.logLoss(slopes, truths[i]);
                for (int label = 0; label < own.length; label++) {
                  gradient[0] += slopes[label] * own[label];
                }
              }
              return loss;
            },
            1,
            RESAMPLES,
            8);
    return Math.max(0.05, 1 + excess[0]);
  }
}
