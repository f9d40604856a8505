package org.harmolog.audio;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Vectors;

/**
 * Finds beats by dynamic programming (Ellis, 2007), and then the bars in which the harmony changes
 * most often on the first beat.
 */
public final class Beats {
  private static final double USUAL_PERIOD = 0.5;
  private static final double PERIOD_SPREAD_OCTAVES = 0.8;
  private static final double SHORTEST_PERIOD = 0.24;
  private static final double LONGEST_PERIOD = 1.5;
  private static final double TIGHTNESS = 150;

  /** The log probability of a bar with a beat too many or too few. */
  private static final double SLIP = -7;

  /** What each beat must gain for three to a bar to be preferred to four. */
  private static final double TRIPLE_HANDICAP = 0.03;

  private Beats() {}

  /** The time of each beat, with its number in its bar from 1. */
  public static NavigableMap<Double, Integer> of(Chromagram chroma, Onsets heard) {
    double[] onsets = heard.strengths();
    double rate = heard.rate;
    return numbered(
        chroma,
        IntStream.of(track(onsets, period(onsets, rate))).mapToDouble(at -> at / rate).toArray());
  }

  /** The lag at whose multiples the onsets best repeat, with a leaning towards a moderate tempo. */
  private static double period(double[] onsets, double rate) {
    float[] repeats = new float[(int) (4 * LONGEST_PERIOD * rate) + 2];
    float[] padded = new float[onsets.length + repeats.length];
    for (int at = 0; at < onsets.length; at++) {
      padded[at] = (float) onsets[at];
    }
    float[] later = new float[repeats.length];
    for (int at = 0; at < onsets.length; at++) {
      System.arraycopy(padded, at, later, 0, later.length);
      Vectors.add(repeats, padded[at], later);
    }
    double best = USUAL_PERIOD * rate;
    double highest = 0;
    for (double lag = SHORTEST_PERIOD * rate; lag < LONGEST_PERIOD * rate; lag *= 1.003) {
      double score = 0;
      for (int times = 1; times <= 4; times++) {
        double at = times * lag;
        score += repeats[(int) at] + (at - (int) at) * (repeats[(int) at + 1] - repeats[(int) at]);
      }
      score *=
          Math.exp(
              -0.5
                  * Math.pow(
                      Math.log(lag / rate / USUAL_PERIOD) / Math.log(2) / PERIOD_SPREAD_OCTAVES,
                      2));
      best = score > highest ? lag : best;
      highest = Math.max(highest, score);
    }
    return best;
  }

  private static int[] track(double[] onsets, double period) {
    double[] costs = new double[(int) (2 * period) + 1];
    Arrays.setAll(costs, gap -> TIGHTNESS * Math.pow(Math.log(gap / period), 2));
    double[] scores = new double[onsets.length];
    int[] before = new int[onsets.length];
    for (int at = 0; at < onsets.length; at++) {
      double best = at < period ? 0 : LogScores.IMPOSSIBLE;
      before[at] = -1;
      for (int gap = (int) (period / 2); gap < costs.length && gap <= at; gap++) {
        if (scores[at - gap] - costs[gap] > best) {
          best = scores[at - gap] - costs[gap];
          before[at] = at - gap;
        }
      }
      scores[at] =
          best
              + onsets[at]
              + (onsets[Math.max(0, at - 1)] + onsets[Math.min(onsets.length - 1, at + 1)]) / 2;
    }
    int tail = Math.max(0, onsets.length - (int) period);
    int last = tail + LogScores.best(Arrays.copyOfRange(scores, tail, scores.length));
    return IntStream.iterate(last, at -> at >= 0, at -> before[at]).sorted().toArray();
  }

  /** Gives each of some beats its number in its bar. */
  public static NavigableMap<Double, Integer> numbered(Chromagram chroma, double[] beats) {
    int count = beats.length;
    double[] change = new double[count];
    for (int i = 1; i < count - 1; i++) {
      change[i] =
          1
              - Vectors.cosine(
                  chroma.mean(beats[Math.max(0, i - 2)], beats[i]),
                  chroma.mean(beats[i], beats[Math.min(count - 1, i + 2)]));
    }
    double mean = DoubleStream.of(change).average().orElse(0);
    Arrays.setAll(change, i -> i == 0 || i == count - 1 || mean == 0 ? 0 : change[i] / mean - 1);
    Chain four = bars(change, 4);
    Chain three = bars(change, 3);
    int[] inFour = four.viterbi();
    int[] inThree = three.viterbi();
    int[] places =
        three.score(inThree) > four.score(inFour) + TRIPLE_HANDICAP * count ? inThree : inFour;
    NavigableMap<Double, Integer> numbered = new TreeMap<>();
    IntStream.range(0, count).forEach(i -> numbered.put(beats[i], places[i] + 1));
    return numbered;
  }

  private static Chain bars(double[] change, int length) {
    double[] moves = new double[length * length];
    Arrays.setAll(moves, cell -> cell % length == (cell / length + 1) % length ? 0 : SLIP);
    double[][] states = new double[change.length][length];
    IntStream.range(0, change.length).forEach(i -> states[i][0] = 2 * change[i]);
    return new Chain(states, step -> moves);
  }
}
