package org.harmolog.harmonize;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.music.Key;
import org.harmolog.theory.RootedCode;

/**
 * What the model says of each triad at each slot, with the evidence of repeated phrases pooled.
 * Triads count from the frame of the home key, so that a transposed melody has the same numbers.
 */
final class TriadScores {
  /** No triad's probability is taken to be less than this. */
  private static final double LEAST = 1e-9;

  final int frame;

  /** By slot and triad: how the notes fit, with 0 for the best. */
  final double[][] fit;

  /** What the bars around add, so that the best sum with {@link #fit} is 0. */
  final double[][] context;

  /** The log probability, given the whole melody. */
  final double[][] outlook;

  /** By slot, the log frequency of each triad in its key, with 0 for the commonest. */
  final double[][] usage;

  /** By slot, the score of a change of triad. */
  final double[] change;

  /** By slot, the score of each triad after each. */
  private final double[][] moves;

  private final MelodyModel model;
  private final List<MelodySlot> slots;
  private final List<CellCues> cues;
  private final RepeatedPhrases repeats;
  private final double[] idioms;
  private final SparseNetwork.Pass formPass;
  private final float[][][] forms;

  TriadScores(
      MelodyModel model,
      Manner manner,
      List<MelodySlot> slots,
      List<CellCues> cues,
      RepeatedPhrases repeats) {
    this.model = model;
    this.slots = slots;
    this.cues = cues;
    this.repeats = repeats;
    idioms = manner.mixture();
    frame = Triads.frame(manner.home());
    formPass = model.pass(MelodyModel.Part.FORM);
    forms = new float[slots.size()][Triads.COUNT][];
    fit = repeats.pooled(fits());
    context = repeats.pooled(contexts());
    change = Stream.of(context).mapToDouble(row -> row[Triads.COUNT]).toArray();
    Map<Key, double[]> tables = new HashMap<>();
    moves =
        slots.stream()
            .map(slot -> tables.computeIfAbsent(slot.key(), this::movesIn))
            .toArray(double[][]::new);
    Map<Key, double[]> usages = new HashMap<>();
    usage =
        slots.stream()
            .map(slot -> usages.computeIfAbsent(slot.key(), this::usageIn))
            .toArray(double[][]::new);
    double[][] states = new double[slots.size()][];
    double[][] entering = new double[slots.size()][Triads.COUNT];
    for (int slot = 0; slot < states.length; slot++) {
      double[] notes = belowBest(fit[slot]);
      double[] around = context[slot];
      double[] both =
          belowBest(
              IntStream.range(0, Triads.COUNT)
                  .mapToDouble(triad -> notes[triad] + around[triad])
                  .toArray());
      states[slot] = both;
      fit[slot] = notes;
      context[slot] =
          IntStream.range(0, Triads.COUNT)
              .mapToDouble(triad -> both[triad] - notes[triad])
              .toArray();
      Arrays.fill(entering[slot], change[slot]);
    }
    double[][] chances =
        repeats.pooled(
            new Chain(
                    states, new double[states.length][Triads.COUNT], entering, slot -> moves[slot])
                .posteriors());
    outlook =
        Stream.of(chances)
            .map(
                row ->
                    DoubleStream.of(row).map(chance -> Math.log(Math.max(LEAST, chance))).toArray())
            .toArray(double[][]::new);
  }

  private static double[] belowBest(double[] scores) {
    double best = LogScores.max(scores);
    return DoubleStream.of(scores).map(score -> score - best).toArray();
  }

  private int inKey(int triad, Key key) {
    return RootedCode.transposed(triad, frame - Triads.frame(key));
  }

  private double[][] fits() {
    SparseNetwork.Pass pass = model.pass(MelodyModel.Part.FIT);
    double[][] all = new double[slots.size()][Triads.COUNT];
    for (int slot = 0; slot < all.length; slot++) {
      for (int root = 0; root < RootedCode.ROOTS; root++) {
        float[] kinds = MelodyModel.run(pass, cues.get(slot).near(), frame + root, idioms, false);
        for (int kind = 0; kind < Triads.KINDS; kind++) {
          all[slot][RootedCode.of(kind, root)] = kinds[kind];
        }
      }
    }
    return all;
  }

  /** Each row has the score of a change last. */
  private double[][] contexts() {
    SparseNetwork.Pass pass = model.pass(MelodyModel.Part.CONTEXT);
    double[][] all = new double[slots.size()][Triads.COUNT + 1];
    for (MelodySlot slot : slots) {
      float[] scores =
          MelodyModel.run(
              pass,
              cues.get(slot.index()).wide(),
              Triads.frame(slot.key()),
              idioms,
              slot.key().mode().hasMinorThird());
      Arrays.setAll(
          all[slot.index()],
          triad -> scores[triad == Triads.COUNT ? triad : inKey(triad, slot.key())]);
    }
    return all;
  }

  private double[] movesIn(Key key) {
    double[] own = model.moves(idioms, key.mode().hasMinorThird());
    double[] table = new double[own.length];
    Arrays.setAll(
        table,
        pair ->
            own[inKey(pair / Triads.COUNT, key) * Triads.COUNT + inKey(pair % Triads.COUNT, key)]);
    return table;
  }

  private double[] usageIn(Key key) {
    double[] own = model.usage(idioms, key.mode().hasMinorThird());
    return belowBest(
        IntStream.range(0, Triads.COUNT).mapToDouble(triad -> own[inKey(triad, key)]).toArray());
  }

  /** The score of a triad at a slot after one at the slot before, which may be the same. */
  double move(int slot, int before, int triad) {
    return moves[slot][before * Triads.COUNT + triad];
  }

  /**
   * The score of a form of a triad at a slot, which counts only against the triad's other forms.
   */
  double form(int slot, int triad, int form) {
    int own = repeats.first(slot);
    if (forms[own][triad] == null) {
      Key key = slots.get(own).key();
      forms[own][triad] =
          MelodyModel.forms(formPass, cues.get(own).near(), inKey(triad, key), key, idioms).clone();
    }
    return forms[own][triad][form];
  }

  /** What a form adds to the log probability that the next triad is this one. */
  double lead(int before, int form, int triad) {
    return model.row(MelodyModel.Part.LEAD, form)[RootedCode.interval(before, triad)];
  }
}
