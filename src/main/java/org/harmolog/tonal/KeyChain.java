package org.harmolog.tonal;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.harmolog.inference.LogScores;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.LocalFeatures;
import org.jspecify.annotations.Nullable;

/**
 * A linear-chain random field over the 24 keys (Lafferty, McCallum and Pereira, 2001). Staying in a
 * key is free. A change scores its move, the leaving of the old key and the entering of the new, so
 * no step needs a table of its own, as it would in {@link org.harmolog.inference.Chain}.
 */
public final class KeyChain {
  private static final int KEYS = KeyCode.COUNT;

  /** By change and key. Those of leaving and entering belong to the boundary before the change. */
  private final double[][] states;

  private final double[][] leaving;
  private final double[][] entering;

  /** By the old key and the new. */
  private final double[][] moves;

  /** The expected use of each score, in tables of the same shapes. */
  public static final class Expectations {
    private final double[][] states;
    private final double[][] leaving;
    private final double[][] entering;
    private final double[][] moves = new double[KEYS][KEYS];

    private Expectations(int size) {
      states = new double[size][KEYS];
      leaving = new double[size][KEYS];
      entering = new double[size][KEYS];
    }

    public double[][] states() {
      return states;
    }

    public double[][] leaving() {
      return leaving;
    }

    public double[][] entering() {
      return entering;
    }

    public double[][] moves() {
      return moves;
    }
  }

  public KeyChain(double[][] states, double[][] leaving, double[][] entering, double[][] moves) {
    this.states = states;
    this.leaving = leaving;
    this.entering = entering;
    this.moves = moves;
  }

  /** The chain of a piece whose home key is not known. */
  public static KeyChain of(Changes changes, WeightTable weights, double[] mix) {
    int size = changes.size();
    KeyChain chain =
        new KeyChain(
            new double[size][KEYS],
            new double[size][KEYS],
            new double[size][KEYS],
            new double[KEYS][KEYS]);
    LocalFeatures features = new LocalFeatures(changes);
    for (int i = 0; i < size; i++) {
      features.at(i, weights.into(chain.states[i], mix));
      if (i > 0) {
        features.leaving(i, weights.into(chain.leaving[i], mix));
        features.entering(i, weights.into(chain.entering[i], mix));
      }
    }
    for (int from = 0; from < KEYS; from++) {
      weights.score(
          LocalFeatures.modulation(KeyCode.isMinor(from)),
          RootedCode.root(from),
          1,
          mix,
          chain.moves[from]);
    }
    return chain;
  }

  /** This chain with what a home key adds to it. */
  public KeyChain under(int home, Changes changes, WeightTable weights, double[] mix) {
    LocalFeatures features = new LocalFeatures(changes);
    KeyChain chain = new KeyChain(copy(states), leaving, copy(entering), moves);
    for (int i = 0; i < states.length; i++) {
      features.underHome(i, home, weights.into(chain.states[i], mix));
      weights.score(LocalFeatures.HOME_KNOWN, 0, 1, mix, chain.entering[i]);
    }
    return chain;
  }

  /** This chain with something added to the score of each key at each change. */
  public KeyChain plus(ToDoubleBiFunction<Integer, Integer> extra) {
    double[][] changed = copy(states);
    for (int i = 0; i < changed.length; i++) {
      for (int key = 0; key < KEYS; key++) {
        changed[i][key] += extra.applyAsDouble(i, key);
      }
    }
    return new KeyChain(changed, leaving, entering, moves);
  }

  private static double[][] copy(double[][] table) {
    return Stream.of(table).map(double[]::clone).toArray(double[][]::new);
  }

  /** The key at each change on the best path. */
  public int[] viterbi() {
    int size = states.length;
    int[] path = new int[size];
    if (size == 0) {
      return path;
    }
    byte[][] back = new byte[size][KEYS];
    double[] best = states[0].clone();
    double bestMove = Stream.of(moves).mapToDouble(LogScores::max).max().orElseThrow();
    for (int i = 1; i < size; i++) {
      best = step(i, best, bestMove, back[i]);
    }
    path[size - 1] = LogScores.best(best);
    for (int i = size - 1; i > 0; i--) {
      path[i - 1] = back[i][path[i]];
    }
    return path;
  }

  private double[] step(int i, double[] before, double bestMove, byte[] back) {
    double[] now = new double[KEYS];
    double worstStay = Double.POSITIVE_INFINITY;
    for (int key = 0; key < KEYS; key++) {
      now[key] = before[key];
      back[key] = (byte) key;
      worstStay = Math.min(worstStay, before[key] - entering[i][key]);
    }
    for (int from = 0; from < KEYS; from++) {
      double left = before[from] + leaving[i][from];
      for (int to = 0; left + bestMove > worstStay && to < KEYS; to++) {
        double score = left + moves[from][to] + entering[i][to];
        if (to != from && score > now[to]) {
          now[to] = score;
          back[to] = (byte) from;
        }
      }
    }
    for (int key = 0; key < KEYS; key++) {
      now[key] += states[i][key];
    }
    return now;
  }

  /** The score of a path. */
  public double score(int[] path) {
    double score = 0;
    for (int i = 0; i < path.length; i++) {
      score += states[i][path[i]];
      if (i > 0 && path[i] != path[i - 1]) {
        score += leaving[i][path[i - 1]] + moves[path[i - 1]][path[i]] + entering[i][path[i]];
      }
    }
    return score;
  }

  /** The probability of each key at each change. */
  public double[][] posteriors() {
    return new ForwardBackward().run(false).states;
  }

  public Expectations expectations() {
    return new ForwardBackward().run(true);
  }

  /** Works on probabilities that are scaled to add up to 1 at each change. */
  private final class ForwardBackward {
    private final int size = states.length;
    private final double[][] emit =
        Stream.of(states).map(LogScores::softmax).toArray(double[][]::new);
    private final double[][] leave = exponentials(leaving);
    private final double[][] enter = exponentials(entering);
    private final double[][] move = exponentials(moves);
    private final double[][] forward = new double[size][];

    Expectations run(boolean withChanges) {
      Expectations expected = new Expectations(size);
      for (int key = 0; key < KEYS; key++) {
        move[key][key] = 0;
      }
      for (int i = 0; i < size; i++) {
        forward[i] = LogScores.normalised(i == 0 ? emit[0].clone() : advance(i));
      }
      double[] backward = new double[KEYS];
      Arrays.fill(backward, 1);
      for (int i = size - 1; i >= 0; i--) {
        for (int key = 0; key < KEYS; key++) {
          expected.states[i][key] = forward[i][key] * backward[key];
        }
        LogScores.normalised(expected.states[i]);
        if (i > 0) {
          backward = retreat(i, backward, withChanges ? expected : null);
        }
      }
      return expected;
    }

    private double[] advance(int i) {
      double[] now = new double[KEYS];
      for (int from = 0; from < KEYS; from++) {
        double left = forward[i - 1][from] * leave[i][from];
        double[] row = move[from];
        for (int to = 0; to < KEYS; to++) {
          now[to] += left * row[to];
        }
      }
      for (int key = 0; key < KEYS; key++) {
        now[key] = (now[key] * enter[i][key] + forward[i - 1][key]) * emit[i][key];
      }
      return now;
    }

    private double[] retreat(int i, double[] after, @Nullable Expectations expected) {
      double[] entered = new double[KEYS];
      for (int key = 0; key < KEYS; key++) {
        entered[key] = enter[i][key] * emit[i][key] * after[key];
      }
      double[] before = new double[KEYS];
      double total = 0;
      for (int from = 0; from < KEYS; from++) {
        double sum = 0;
        double[] row = move[from];
        for (int to = 0; to < KEYS; to++) {
          sum += row[to] * entered[to];
        }
        before[from] = leave[i][from] * sum + emit[i][from] * after[from];
        total += forward[i - 1][from] * before[from];
      }
      if (expected != null) {
        count(i, entered, total, expected);
      }
      return LogScores.normalised(before);
    }

    private void count(int i, double[] entered, double total, Expectations expected) {
      for (int from = 0; from < KEYS; from++) {
        double left = forward[i - 1][from] * leave[i][from] / total;
        for (int to = 0; left > 0 && to < KEYS; to++) {
          double chance = left * move[from][to] * entered[to];
          expected.moves[from][to] += chance;
          expected.leaving[i][from] += chance;
          expected.entering[i][to] += chance;
        }
      }
    }

    private static double[][] exponentials(double[][] scores) {
      double[][] all = new double[scores.length][KEYS];
      for (int i = 0; i < all.length; i++) {
        for (int key = 0; key < KEYS; key++) {
          all[i][key] = Math.exp(scores[i][key]);
        }
      }
      return all;
    }
  }
}
