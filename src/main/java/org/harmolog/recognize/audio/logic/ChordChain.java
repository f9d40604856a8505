package org.harmolog.recognize.audio.logic;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Vectors;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.Templates;
import org.harmolog.recognize.audio.logic.ChainWeights.Outline;
import org.harmolog.theory.KeyCode;
import org.jspecify.annotations.Nullable;

/**
 * Solves a network of {@link ChainWeights} without grounding it. Given the keys, the triads are a
 * chain, and given the triads, so are the keys and the forms. It starts from the best triads in no
 * key, and then chooses keys and triads by turns.
 */
final class ChordChain {
  private static final double NO_GAIN = 1e-7;
  private static final int REGION = NetworkEvidence.REGION;

  private final ChainWeights weights;
  private final NetworkEvidence cues;
  private final int first;
  private final int size;

  /** By step and triad, apart from the key: its score, and that of changing to it. */
  private final double[][] heard;

  private final double[][] entering;

  /** By region, from that of the first step. */
  private final int[] keys;

  private final int[] path;
  private final Chain triads;

  /** For the steps from {@code first}, where a region starts, up to {@code end}. */
  ChordChain(ChainWeights weights, NetworkEvidence cues, int first, int end) {
    this.weights = weights;
    this.cues = cues;
    this.first = first;
    size = cues.triads().size();
    heard = new double[end - first][];
    entering = new double[end - first][];
    int[] known = cues.prepared.known(cues.edges(), cues.triads());
    for (int step = first; step < end; step++) {
      heard[step - first] =
          known[step] == ChordDictionary.OTHER ? heard(step) : only(known[step], size);
      entering[step - first] =
          filled(size, -weights.held(cues.beat(step), cues.clarity(step), cues.change(step)));
    }
    Map<String, Integer> given = cues.givenKeys(first, end);
    int[] held =
        given.isEmpty()
            ? keysGiven(chain(heard, entering, step -> weights.movesInNoKey).viterbi()).viterbi()
            : given.values().stream().mapToInt(Integer::intValue).toArray();
    Chain chain = triadsGiven(held);
    int[] best = chain.viterbi();
    while (given.isEmpty()) {
      Chain regions = keysGiven(best);
      int[] better = regions.viterbi();
      if (regions.score(better) <= regions.score(held) + NO_GAIN) {
        break;
      }
      held = better;
      chain = triadsGiven(held);
      best = chain.viterbi();
    }
    keys = held;
    path = best;
    triads = chain;
  }

  private double[] heard(int step) {
    double[] scores = new double[size];
    Vectors.add(scores, weights.of(Outline.SOUND), cues.sound(step));
    Vectors.add(scores, weights.of(Outline.ECHO), cues.echo(step));
    Vectors.add(scores, weights.of(Outline.MATCH), cues.match(step));
    return scores;
  }

  private Chain triadsGiven(int[] regionKeys) {
    double[][] states = new double[heard.length][];
    for (int step = 0; step < states.length; step++) {
      states[step] = heard[step].clone();
      Vectors.add(states[step], 1, weights.degrees[regionKeys[step / REGION]]);
    }
    return chain(states, entering, step -> weights.moves[regionKeys[step / REGION]]);
  }

  private Chain keysGiven(int[] chords) {
    double[][] states = new double[(chords.length - 1) / REGION + 1][KeyCode.COUNT];
    for (int step = 0; step < chords.length; step++) {
      for (int key = 0; key < KeyCode.COUNT; key++) {
        states[step / REGION][key] += weights.degrees[key][chords[step]];
        states[step / REGION][key] +=
            step == 0 ? 0 : weights.moves[key][chords[step - 1] * size + chords[step]];
      }
    }
    double[] moves = Templates.uniformMoves(KeyCode.COUNT, weights.of(Outline.KEY_HELD));
    return new Chain(states, region -> moves);
  }

  /** The best key at each step. */
  int[] keys() {
    int[] byStep = new int[path.length];
    Arrays.setAll(byStep, step -> keys[step / REGION]);
    return byStep;
  }

  StepValues triads() {
    return new Solved(triads, path);
  }

  StepValues forms() {
    int count = NetworkEvidence.FORMS.size();
    double[][] states = new double[path.length][];
    double[][] changing = new double[path.length][];
    double[] free = new double[count];
    double[] held = filled(count, -weights.of(Outline.FORM_HELD));
    double[] usual = free;
    for (int step = 0; step < path.length; step++) {
      boolean holds = step > 0 && path[step - 1] == path[step];
      usual = holds ? usual : usualForms(path[step]);
      changing[step] = holds ? held : free;
      double[] scores = usual.clone();
      Vectors.add(scores, weights.of(Outline.SHADE), cues.shades(first + step, path[step]));
      cues.forEachStrength(
          first + step,
          path[step],
          (level, form) -> scores[form] += weights.of(Outline.STRENGTH, level));
      states[step] = scores;
    }
    double[] moves = new double[count * count];
    Chain chain = chain(states, changing, step -> moves);
    return new Solved(chain, chain.viterbi());
  }

  private double[] usualForms(int triad) {
    double[] scores = new double[NetworkEvidence.FORMS.size()];
    for (int form = 0; form < scores.length; form++) {
      scores[form] =
          weights.of(Outline.FAMILY, TheoryEvidence.shape(triad), NetworkEvidence.FORMS.get(form));
    }
    return scores;
  }

  /** What a formula gives for holding a value, a chain takes for entering another. */
  private static Chain chain(double[][] states, double[][] entering, IntFunction<double[]> moves) {
    double[][] leaving = new double[states.length][];
    Arrays.fill(leaving, new double[states[0].length]);
    return new Chain(states, leaving, entering, moves);
  }

  private static double[] only(int value, int count) {
    double[] scores = filled(count, LogScores.IMPOSSIBLE);
    scores[value] = 0;
    return scores;
  }

  private static double[] filled(int count, double score) {
    double[] scores = new double[count];
    Arrays.fill(scores, score);
    return scores;
  }

  /** A chain with its best path. It is summed when a probability is first asked for. */
  private static final class Solved implements StepValues {
    private final Chain chain;
    private final int[] best;
    private Chain.@Nullable Distribution distribution;

    Solved(Chain chain, int[] best) {
      this.chain = chain;
      this.best = best;
    }

    private synchronized Chain.Distribution distribution() {
      if (distribution == null) {
        distribution = chain.distribution(LogicRun.SOFTENING);
      }
      return distribution;
    }

    @Override
    public int[] best() {
      return best;
    }

    @Override
    public double[] chances(int step) {
      return distribution().at(step);
    }

    @Override
    public double[] chancesAfter(int step, int before) {
      return distribution().after(step, before);
    }
  }
}
