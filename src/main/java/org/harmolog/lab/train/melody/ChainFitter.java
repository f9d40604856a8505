package org.harmolog.lab.train.melody;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.harmonize.Idiom;
import org.harmolog.harmonize.MelodyModel;
import org.harmolog.harmonize.Triads;
import org.harmolog.inference.Chain;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.inference.neural.SparseTrainer;
import org.harmolog.theory.RootedCode;

/** Fits the four networks of the chain of triads together, by the likelihood of whole phrases. */
final class ChainFitter {
  private static final int PHRASES_IN_BATCH = 16;
  private static final float RATE = 0.006f;
  private static final float DECAY = 0.25f;
  private static final float TABLE_DECAY = 0.05f;
  private static final double DROPOUT = 0.15;

  /** An epoch takes no more phrases of one idiom, so that a large collection drowns no other. */
  private static final int MOST_OF_IDIOM = 1300;

  private final MelodyModel model;
  private final SplittableRandom random;
  private final SparseTrainer fit;
  private final SparseTrainer context;
  private final SparseTrainer move;
  private final SparseTrainer step;
  private final SparseNetwork.Pass[] contexts = new SparseNetwork.Pass[Phrase.MOST_CELLS];
  private final SparseNetwork.Pass[][] fits =
      new SparseNetwork.Pass[Phrase.MOST_CELLS][RootedCode.ROOTS];

  ChainFitter(MelodyModel model, SplittableRandom random) {
    this.model = model;
    this.random = random;
    fit = new SparseTrainer(model.network(MelodyModel.Part.FIT));
    context = new SparseTrainer(model.network(MelodyModel.Part.CONTEXT));
    move = new SparseTrainer(model.network(MelodyModel.Part.MOVE));
    step = new SparseTrainer(model.network(MelodyModel.Part.STEP));
    Arrays.setAll(contexts, cell -> model.pass(MelodyModel.Part.CONTEXT));
    Stream.of(fits)
        .forEach(roots -> Arrays.setAll(roots, root -> model.pass(MelodyModel.Part.FIT)));
  }

  void fit(List<Phrase> phrases, int epochs, Consumer<String> progress) {
    for (int epoch = 0; epoch < epochs; epoch++) {
      List<Phrase> drawn = drawn(phrases);
      double right = 0;
      for (int index = 0; index < drawn.size(); index++) {
        right += learn(drawn.get(index));
        if ((index + 1) % PHRASES_IN_BATCH == 0 || index + 1 == drawn.size()) {
          float rate = RATE * (1 - (epoch + (float) index / drawn.size()) / epochs);
          Stream.of(fit, context).forEach(own -> own.step((share, number) -> {}, rate, DECAY));
          Stream.of(move, step)
              .forEach(own -> own.step((share, number) -> {}, 2 * rate, TABLE_DECAY));
        }
      }
      progress.accept(
          String.format(
              Locale.ROOT,
              "epoch %d of %d: the right triad has probability %.3f",
              epoch + 1,
              epochs,
              right / drawn.stream().mapToInt(Phrase::size).sum()));
    }
  }

  private List<Phrase> drawn(List<Phrase> phrases) {
    Map<Idiom, Integer> taken = new HashMap<>();
    List<Phrase> drawn = new ArrayList<>();
    for (Phrase phrase : MelodyTrainer.shuffled(phrases, random)) {
      if (taken.merge(phrase.lesson().idiom(), 1, Integer::sum) <= MOST_OF_IDIOM) {
        drawn.add(phrase);
      }
    }
    return MelodyTrainer.shuffled(drawn, random);
  }

  /** Adds a phrase's gradient, and gives the sum of the probabilities of its triads. */
  private double learn(Phrase phrase) {
    double[] idioms = phrase.lesson().idiom().alone();
    int frame = Triads.frame(phrase.key());
    double[][] states = new double[phrase.size()][Triads.COUNT];
    double[][] entering = new double[phrase.size()][Triads.COUNT];
    for (int cell = 0; cell < states.length; cell++) {
      float[] expected =
          MelodyModel.run(
              contexts[cell],
              phrase.cues(cell).wide().thinned(DROPOUT, random),
              frame,
              idioms,
              phrase.minor());
      Arrays.fill(entering[cell], expected[Triads.COUNT]);
      for (int root = 0; root < RootedCode.ROOTS; root++) {
        float[] kinds =
            MelodyModel.run(
                fits[cell][root], phrase.cues(cell).near(), frame + root, idioms, false);
        for (int kind = 0; kind < Triads.KINDS; kind++) {
          states[cell][RootedCode.of(kind, root)] =
              kinds[kind] + expected[RootedCode.of(kind, root)];
        }
      }
    }
    double[] moves = model.moves(idioms, phrase.minor());
    Chain.Expectations expected =
        new Chain(states, new double[states.length][Triads.COUNT], entering, cell -> moves)
            .expectations();
    double right = 0;
    for (int cell = 0; cell < states.length; cell++) {
      right += expected.states()[cell][phrase.triad(cell)];
      learnCell(phrase, cell, expected);
      if (cell > 0) {
        expected.moves()[phrase.triad(cell - 1)][phrase.triad(cell)]--;
      }
    }
    learnMoves(expected.moves(), idioms, phrase.minor());
    return right;
  }

  private void learnCell(Phrase phrase, int cell, Chain.Expectations expected) {
    float[] errors = new float[Triads.COUNT + 1];
    for (int triad = 0; triad < Triads.COUNT; triad++) {
      errors[triad] = (float) expected.states()[cell][triad];
      errors[Triads.COUNT] += (float) expected.entering()[cell][triad];
    }
    errors[phrase.triad(cell)]--;
    errors[Triads.COUNT] -= cell > 0 && phrase.triad(cell) != phrase.triad(cell - 1) ? 1 : 0;
    context.share(0).add(contexts[cell], errors);
    for (int root = 0; root < RootedCode.ROOTS; root++) {
      float[] kinds = new float[Triads.KINDS];
      float size = 0;
      for (int kind = 0; kind < kinds.length; kind++) {
        kinds[kind] = errors[RootedCode.of(kind, root)];
        size += Math.abs(kinds[kind]);
      }
      // Most roots are out of the question, and teach nothing.
      if (size > 0.003) {
        fit.share(0).add(fits[cell][root], kinds);
      }
    }
  }

  private void learnMoves(double[][] errors, double[] idioms, boolean minor) {
    SparseNetwork.Pass inKey = model.pass(MelodyModel.Part.MOVE);
    SparseNetwork.Pass fromRoot = model.pass(MelodyModel.Part.STEP);
    for (int from = 0; from < Triads.COUNT; from++) {
      float[] row = new float[Triads.COUNT];
      float[] turned = new float[Triads.COUNT];
      for (int to = 0; to < row.length; to++) {
        row[to] = (float) errors[from][to];
        turned[RootedCode.transposed(to, -RootedCode.root(from))] = row[to];
      }
      MelodyModel.after(inKey, from, idioms, minor);
      move.share(0).add(inKey, row);
      MelodyModel.after(fromRoot, RootedCode.kind(from), idioms, minor);
      step.share(0).add(fromRoot, turned);
    }
  }
}
