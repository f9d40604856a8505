package org.harmolog.learn.validate;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.harmolog.error.Steps;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.Learner;
import org.harmolog.learn.Settings;
import org.harmolog.learn.classify.Classifier;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.linear.Weka;
import org.harmolog.learn.model.Model;

/** Each example's label as predicted by a model that was trained without its fold. */
public final class CrossValidation {
  private final TrainingSet set;
  private final Folds folds;

  /** The classes of the set, and then any others that a method spoke of. */
  private final List<String> labels;

  private final int[] named;
  private final double[][] probabilities;
  private final int[][] confusion;
  private boolean graded;

  private CrossValidation(TrainingSet set, Folds folds) {
    this.set = set;
    this.folds = folds;
    labels = new ArrayList<>(set.classes());
    named = new int[set.size()];
    probabilities = new double[set.size()][];
    confusion = new int[labels.size()][labels.size()];
  }

  /**
   * Anything that learns. It is shown the training folds, and only afterwards asked about the
   * other. It answers with the probability of each class, and the one that it names comes first.
   */
  @FunctionalInterface
  public interface Method {
    Function<TrainingSet.Example, Map<String, Double>> train(TrainingSet training);
  }

  /** Runs the method once for each fold, telling {@code progress} which one is next, from 1. */
  public static CrossValidation run(
      TrainingSet set, Folds folds, Method method, IntConsumer progress) {
    CrossValidation result = new CrossValidation(set, folds);
    for (int number = 0; number < folds.count(); number++) {
      int fold = number;
      Steps.note("learning and testing: fold " + (fold + 1) + " of " + folds.count());
      progress.accept(fold + 1);
      Function<TrainingSet.Example, Map<String, Double>> model =
          method.train(set.where(example -> folds.foldOf(example) != fold));
      for (int example = 0; example < set.size(); example++) {
        TrainingSet.Example held = set.examples().get(example);
        if (folds.foldOf(example) == fold) {
          Steps.check();
          result.keep(example, model.apply(new TrainingSet.Example(held.id(), held.piece(), "")));
        }
      }
    }
    return result;
  }

  /** A map for each of a hundred thousand examples would fill the memory. */
  private void keep(int example, Map<String, Double> belief) {
    belief.keySet().stream().filter(label -> !labels.contains(label)).forEach(labels::add);
    named[example] = labels.indexOf(belief.keySet().iterator().next());
    probabilities[example] = new double[labels.size()];
    Arrays.setAll(probabilities[example], label -> belief.getOrDefault(labels.get(label), 0.0));
    graded |= belief.size() > 1;
    if (named[example] < confusion.length) {
      confusion[set.classOf(example)][named[example]]++;
    }
  }

  public TrainingSet set() {
    return set;
  }

  public Folds folds() {
    return folds;
  }

  /** The probability of each class: the one that was named first, and then the likeliest. */
  public Map<String, Double> belief(int example) {
    Map<String, Double> belief =
        new LinkedHashMap<>(Map.of(label(example), probabilities[example][named[example]]));
    Model.ranked(labels, probabilities[example]).forEach(belief::putIfAbsent);
    return belief;
  }

  int named(int example) {
    return named[example];
  }

  /** Harmolog's own learner as a method. */
  public static Method rules(KnowledgeBase base, Bias bias, Settings settings) {
    return training ->
        new Classifier(base, Learner.learn(base, bias, training, settings, trees -> {}))
            ::probabilities;
  }

  /** A Weka classifier as a method, on patterns that are mined anew in each training set. */
  public static Method weka(KnowledgeBase base, Bias bias, String classifier) {
    return training ->
        new Weka(base, bias, training).train(classifier).andThen(label -> Map.of(label, 1.0));
  }

  /** The class that was named, which for a rare class need not be the likeliest. */
  public String label(int example) {
    return labels.get(named[example]);
  }

  /**
   * The expected calibration error: how far confidence lies from accuracy, over ten equal ranges of
   * it.
   */
  public double calibrationError() {
    return Statistics.calibrationError(
        IntStream.range(0, set.size())
            .mapToDouble(example -> probabilities[example][named[example]])
            .toArray(),
        this::isRight);
  }

  public boolean isRight(int example) {
    return named[example] == set.classOf(example);
  }

  public int right() {
    return (int) IntStream.range(0, set.size()).filter(this::isRight).count();
  }

  /** The share of all examples that were predicted rightly. */
  public double accuracy() {
    return (double) right() / set.size();
  }

  /** The accuracy of always naming the largest class. */
  public double majority() {
    return Collections.max(
            set.examples().stream()
                .collect(groupingBy(TrainingSet.Example::label, counting()))
                .values())
        / (double) set.size();
  }

  /** How many examples of one class were given a label. */
  public int confused(String truth, String label) {
    int row = Collections.binarySearch(set.classes(), truth);
    int column = Collections.binarySearch(set.classes(), label);
    return row < 0 || column < 0 ? 0 : confusion[row][column];
  }

  /** Whether the method gave probabilities, and not only labels. */
  public boolean isGraded() {
    return graded;
  }
}
