package org.harmolog.lab.train.melody;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.harmonize.Idiom;
import org.harmolog.harmonize.Melody;
import org.harmolog.harmonize.MelodyModel;
import org.harmolog.harmonize.Triads;
import org.harmolog.harmonize.TuneCues;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.inference.neural.SparseTrainer;
import org.harmolog.theory.RootedCode;

/**
 * Fits the four networks of the chain of triads together. One loss is the likelihood of a whole
 * phrase. The other is that of each cell's triad by itself, whose gradient is found by nudging the
 * scores and running the chain again (Domke, 2010).
 */
final class ChainFitter {
  /**
   * One way to learn.
   *
   * @param joint the share of the loss that is the likelihood of the whole phrase
   * @param rowsKept so many rows of the inputs, the nearest to the cell, are never dropped
   */
  record Recipe(
      double joint,
      int rowsKept,
      double inputsDropped,
      double unitsDropped,
      float rate,
      float decay) {}

  private static final int PHRASES_IN_BATCH = 16;
  private static final float TABLE_DECAY = 0.05f;

  /** An epoch takes no more phrases of one idiom, so that a large collection drowns no other. */
  private static final int MOST_OF_IDIOM = 1300;

  /**
   * This is added to the right triad's probability, so that a chord which nothing explains teaches
   * little.
   */
  private static final double DOUBT = 0.01;

  private static final double NUDGE = 1e-6;

  /** This share of the phrases is learned in the idioms that it sounds like, and not in its own. */
  private static final double GUESSED = 0.5;

  private final IdentityHashMap<Melody, double[]> guesses = new IdentityHashMap<>();

  private final MelodyModel model;
  private final SplittableRandom random;
  private final SparseTrainer fit;
  private final SparseTrainer context;
  private final SparseTrainer move;
  private final SparseTrainer step;
  private final SparseNetwork.Pass[] contexts = new SparseNetwork.Pass[Phrase.MOST_CELLS];
  private final SparseNetwork.Pass[][] fits =
      new SparseNetwork.Pass[Phrase.MOST_CELLS][RootedCode.ROOTS];

  private final Recipe recipe;

  ChainFitter(MelodyModel model, Recipe recipe, SplittableRandom random) {
    this.recipe = recipe;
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
          float rate = recipe.rate * (1 - (epoch + (float) index / drawn.size()) / epochs);
          fit.step((share, number) -> {}, rate, recipe.decay);
          context.step((share, number) -> {}, rate, recipe.decay);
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
    double[] idioms =
        random.nextDouble() < GUESSED ? guess(phrase) : phrase.lesson().idiom().alone();
    int frame = Triads.frame(phrase.key());
    double[][] states = new double[phrase.size()][Triads.COUNT];
    double[][] entering = new double[phrase.size()][Triads.COUNT];
    for (int cell = 0; cell < states.length; cell++) {
      MelodyModel.run(
          contexts[cell],
          phrase.cues(cell).wide().thinned(recipe.rowsKept, recipe.inputsDropped, random),
          frame,
          idioms,
          phrase.minor());
      float[] expected = contexts[cell].dropOut(recipe.unitsDropped, random);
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
    Chain chain =
        new Chain(states, new double[states.length][Triads.COUNT], entering, cell -> moves);
    Chain.Expectations usual = chain.expectations();
    double[] right =
        IntStream.range(0, states.length)
            .mapToDouble(cell -> usual.states()[cell][phrase.triad(cell)])
            .toArray();
    Chain.Expectations nudged =
        recipe.joint == 1
            ? usual
            : chain
                .withStates(
                    (scores, cell) -> scores[phrase.triad(cell)] -= NUDGE / (right[cell] + DOUBT))
                .expectations();
    double[][] byState = slopes(usual.states(), nudged.states());
    double[][] byEntering = slopes(usual.entering(), nudged.entering());
    double[][] byMove = slopes(usual.moves(), nudged.moves());
    for (int cell = 0; cell < states.length; cell++) {
      double byChange = DoubleStream.of(byEntering[cell]).sum();
      byState[cell][phrase.triad(cell)] -= recipe.joint;
      if (cell > 0) {
        byMove[phrase.triad(cell - 1)][phrase.triad(cell)] -= recipe.joint;
        byChange -= phrase.triad(cell) == phrase.triad(cell - 1) ? 0 : recipe.joint;
      }
      learnCell(cell, byState[cell], byChange);
    }
    learnMoves(byMove, idioms, phrase.minor());
    return DoubleStream.of(right).sum();
  }

  /** The gradient of both losses by some scores, but for the right path's part in the joint one. */
  private double[][] slopes(double[][] usual, double[][] nudged) {
    double[][] slopes = new double[usual.length][usual[0].length];
    for (int row = 0; row < slopes.length; row++) {
      for (int i = 0; i < slopes[row].length; i++) {
        slopes[row][i] =
            recipe.joint * usual[row][i]
                + (1 - recipe.joint) * (nudged[row][i] - usual[row][i]) / NUDGE;
      }
    }
    return slopes;
  }

  private void learnCell(int cell, double[] byState, double byChange) {
    float[] errors = new float[Triads.COUNT + 1];
    for (int triad = 0; triad < Triads.COUNT; triad++) {
      errors[triad] = (float) byState[triad];
    }
    errors[Triads.COUNT] = (float) byChange;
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

  /**
   * The idioms that a phrase's tune sounds like, which are all that is known if no style is given.
   */
  private double[] guess(Phrase phrase) {
    return guesses.computeIfAbsent(
        phrase.lesson().melody(),
        melody -> {
          SparseNetwork.Pass pass = model.pass(MelodyModel.Part.IDIOM);
          TuneCues.ofIdiom(melody, 0, melody.bars().size(), phrase.lesson().keys()).put(pass, 0);
          float[] scores = pass.run();
          return LogScores.softmax(
              IntStream.range(0, scores.length).mapToDouble(idiom -> scores[idiom]).toArray());
        });
  }
}
