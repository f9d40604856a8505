package org.harmolog.knowledge;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.format.InputException;
import org.harmolog.format.ModelHeader;
import org.harmolog.inference.LongIds;
import org.harmolog.inference.Optimizer;
import org.harmolog.music.HomeKey;
import org.harmolog.prolog.Atom;
import org.harmolog.prolog.Struct;
import org.harmolog.prolog.TermWriter;

/** Learns the key finder's weights by multinomial logistic regression over the 24 keys. */
public final class KeyTrainer {
  private static final double L2 = 4;
  private static final int ITERATIONS = 150;

  /**
   * Smaller weights change next to nothing, and every run that estimates a key would have to read
   * them.
   */
  private static final double SMALLEST_KEPT = 0.08;

  /** A piece's evidence, with weights numbered densely. */
  private static final class Example {
    final int key;
    final double[] amounts;
    final int[][] weights;

    Example(int key, KeyEvidence evidence, LongIds numbers) {
      this.key = key;
      this.amounts = evidence.amounts();
      this.weights =
          IntStream.range(0, KeyFinder.KEYS)
              .mapToObj(
                  rival -> IntStream.of(evidence.weightsIn(rival)).map(numbers::add).toArray())
              .toArray(int[][]::new);
    }
  }

  private KeyTrainer() {}

  /** The text of a file like {@code rules/keys.pl}, from those pieces whose keys are given. */
  public static String train(KnowledgeBase base) {
    ChordClasses classes = new ChordClasses(base.prolog());
    LongIds numbers = new LongIds();
    List<Example> examples =
        base.corpus().pieces().stream()
            .filter(piece -> piece.homeKey().origin() == HomeKey.Origin.GIVEN)
            .map(
                piece ->
                    new Example(
                        KeyFinder.numberOf(piece.key()), new KeyEvidence(piece, classes), numbers))
            .toList();
    if (examples.isEmpty()) {
      throw new InputException(
          base.corpus().name(), 0, "no piece states its key, so there is nothing to learn from");
    }
    double[] weights =
        Optimizer.minimise(
            (at, gradient) ->
                examples.stream().mapToDouble(example -> loss(example, at, gradient)).sum(),
            numbers.size(),
            L2,
            ITERATIONS);
    long[] items = numbers.keys();
    return "% key_weight(Mode, Evidence, Chord, Next, Weight): prolog/keys.pl explains these.\n\n"
        + ModelHeader.of(KeyWeights.KIND)
        + TermWriter.SPACED.clause(
            Struct.of("model_property", new Atom("data"), new Atom(base.corpus().name())))
        + "model_property(examples, "
        + examples.size()
        + ").\n\n"
        + IntStream.range(0, items.length)
            .filter(i -> Math.abs(weights[i]) >= SMALLEST_KEPT)
            .boxed()
            .sorted(Comparator.comparingLong(i -> items[i]))
            .map(i -> fact((int) items[i], weights[i], classes))
            .collect(joining());
  }

  private static double loss(Example example, double[] weights, double[] gradient) {
    double[] scores = new double[KeyFinder.KEYS];
    for (int key = 0; key < scores.length; key++) {
      for (int i = 0; i < example.amounts.length; i++) {
        scores[key] += example.amounts[i] * weights[example.weights[key][i]];
      }
    }
    double top = DoubleStream.of(scores).max().orElseThrow();
    double logSum =
        top + Math.log(DoubleStream.of(scores).map(score -> Math.exp(score - top)).sum());
    for (int key = 0; key < scores.length; key++) {
      double error = Math.exp(scores[key] - logSum) - (key == example.key ? 1 : 0);
      for (int i = 0; i < example.amounts.length; i++) {
        gradient[example.weights[key][i]] += error * example.amounts[i];
      }
    }
    return logSum - scores[example.key];
  }

  private static String fact(int item, double weight, ChordClasses classes) {
    int kind = item / KeyEvidence.CHORDS / KeyEvidence.CHORDS;
    IntFunction<String> chord =
        code ->
            code == KeyEvidence.CHORDS - 1
                ? "none"
                : code % 12 + "-" + classes.names().get(code / 12);
    return String.format(
        Locale.ROOT,
        "key_weight(%s, %s, %s, %s, %.2f).\n",
        kind < KeyEvidence.KINDS.size() ? "major" : "minor",
        KeyEvidence.KINDS.get(kind % KeyEvidence.KINDS.size()),
        chord.apply(item / KeyEvidence.CHORDS % KeyEvidence.CHORDS),
        chord.apply(item % KeyEvidence.CHORDS),
        weight);
  }
}
