package org.harmolog.key;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.LongIds;
import org.harmolog.inference.Optimizer;
import org.harmolog.io.InputException;
import org.harmolog.io.ModelHeader;
import org.harmolog.music.Corpus;
import org.harmolog.music.HomeKey;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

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
          IntStream.range(0, KeyCode.COUNT)
              .mapToObj(
                  rival -> IntStream.of(evidence.weightsIn(rival)).map(numbers::add).toArray())
              .toArray(int[][]::new);
    }
  }

  private KeyTrainer() {}

  /** The text of a file like {@code rules/keys.pl}, from those pieces whose keys are given. */
  public static String train(Prolog prolog, Corpus corpus) {
    ChordClasses classes = new ChordClasses(prolog);
    LongIds numbers = new LongIds();
    List<Example> examples =
        corpus.pieces().stream()
            .filter(piece -> piece.homeKey().origin() == HomeKey.Origin.GIVEN)
            .map(
                piece ->
                    new Example(KeyCode.of(piece.key()), new KeyEvidence(piece, classes), numbers))
            .toList();
    if (examples.isEmpty()) {
      throw new InputException(
          corpus.name(), 0, "no piece states its key, so there is nothing to learn from");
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
            Struct.of("model_property", new Atom("data"), new Atom(corpus.name())))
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
    double[] scores = new double[KeyCode.COUNT];
    for (int key = 0; key < scores.length; key++) {
      for (int i = 0; i < example.amounts.length; i++) {
        scores[key] += example.amounts[i] * weights[example.weights[key][i]];
      }
    }
    double loss = LogScores.logLoss(scores, example.key);
    for (int key = 0; key < scores.length; key++) {
      for (int i = 0; i < example.amounts.length; i++) {
        gradient[example.weights[key][i]] += scores[key] * example.amounts[i];
      }
    }
    return loss;
  }

  private static String fact(int item, double weight, ChordClasses classes) {
    int kind = item / KeyEvidence.CHORDS / KeyEvidence.CHORDS;
    IntFunction<String> chord =
        code ->
            code == KeyEvidence.CHORDS - 1
                ? "none"
                : RootedCode.root(code) + "-" + classes.names().get(RootedCode.kind(code));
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
