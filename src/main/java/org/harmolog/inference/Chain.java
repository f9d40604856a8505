package org.harmolog.inference;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.harmolog.error.Steps;
import org.jspecify.annotations.Nullable;

/**
 * A hidden Markov model or a linear-chain random field (Lafferty, McCallum and Pereira, 2001), with
 * Viterbi's and the forward-backward algorithm.
 *
 * <p>A path scores each of its states and each move. Where it changes state, it also scores the
 * leaving of the old one and the entering of the new, so a chain whose changes depend on the place
 * still needs only one table of moves.
 */
public final class Chain {
  private final int size;

  /** By step and state. Those of leaving and entering belong to the boundary before the step. */
  private final double[][] states;

  private final double[][] leaving;
  private final double[][] entering;

  /** The moves into each step. Neighbours that were given the same table share it. */
  private final Moves[] moves;

  /** A table of moves, with the staying in a state set apart from the changes. */
  private static final class Moves {
    final double[] stays;

    /** By the earlier state and the later. A change to the same state is impossible. */
    final double[][] changes;

    final double bestChange;

    Moves(double[] table, int size) {
      stays = new double[size];
      changes = new double[size][];
      double best = LogScores.IMPOSSIBLE;
      for (int from = 0; from < size; from++) {
        changes[from] = Arrays.copyOfRange(table, from * size, (from + 1) * size);
        stays[from] = changes[from][from];
        changes[from][from] = LogScores.IMPOSSIBLE;
        best = Math.max(best, LogScores.max(changes[from]));
      }
      bestChange = best;
    }
  }

  /**
   * The expected use of each score.
   *
   * @param moves by the earlier state and the later, summed over the steps
   */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  public record Expectations(
      double[][] states, double[][] leaving, double[][] entering, double[][] moves) {}

  /**
   * A chain in which a change scores only its move.
   *
   * @param states for each step, the score of each state
   * @param moves for each step from the second, the score of each pair of states, with the later
   *     one running fastest
   */
  public Chain(double[][] states, IntFunction<double[]> moves) {
    this(states, zeros(states), zeros(states), moves);
  }

  /** The same, with the scores of leaving and of entering each state before each step. */
  public Chain(
      double[][] states, double[][] leaving, double[][] entering, IntFunction<double[]> moves) {
    this(states, leaving, entering, new Moves[states.length]);
    double[] last = new double[0];
    for (int step = 1; step < states.length; step++) {
      double[] table = moves.apply(step);
      this.moves[step] = Arrays.equals(table, last) ? this.moves[step - 1] : new Moves(table, size);
      last = table;
    }
  }

  private Chain(double[][] states, double[][] leaving, double[][] entering, Moves[] moves) {
    this.size = states.length == 0 ? 0 : states[0].length;
    this.states = states;
    this.leaving = leaving;
    this.entering = entering;
    this.moves = moves;
  }

  private static double[][] zeros(double[][] states) {
    double[][] zeros = new double[states.length][];
    Arrays.fill(zeros, new double[states.length == 0 ? 0 : states[0].length]);
    return zeros;
  }

  /** This chain with other scores of states. {@code change} is given a copy of each step's. */
  public Chain withStates(ObjIntConsumer<double[]> change) {
    return new Chain(changed(states, change), leaving, entering, moves);
  }

  /** The same for the scores of entering. */
  public Chain withEntering(ObjIntConsumer<double[]> change) {
    return new Chain(states, leaving, changed(entering, change), moves);
  }

  private static double[][] changed(double[][] table, ObjIntConsumer<double[]> change) {
    double[][] copy = new double[table.length][];
    for (int step = 0; step < copy.length; step++) {
      copy[step] = table[step].clone();
      change.accept(copy[step], step);
    }
    return copy;
  }

  /** The score of a path. */
  public double score(int[] path) {
    double score = 0;
    for (int step = 0; step < path.length; step++) {
      score += states[step][path[step]];
      score = step == 0 ? score : moved(score, step, path[step - 1], path[step]);
    }
    return score;
  }

  private double moved(double score, int step, int from, int to) {
    return from == to
        ? score + moves[step].stays[from]
        : score + leaving[step][from] + moves[step].changes[from][to] + entering[step][to];
  }

  /** The best path. Of equal states, it takes the first. */
  public int[] viterbi() {
    int[] path = new int[states.length];
    double[][] best = new double[states.length][];
    for (int step = 0; step < best.length; step++) {
      best[step] = step == 0 ? states[0] : bestAt(step, best[step - 1]);
    }
    for (int step = path.length - 1; step >= 0; step--) {
      path[step] =
          step == path.length - 1
              ? LogScores.best(best[step])
              : bestBefore(step + 1, path[step + 1], best[step]);
    }
    return path;
  }

  /** The state from which the best path enters a state, given the scores at the step before. */
  private int bestBefore(int step, int to, double[] before) {
    double[] scores = new double[size];
    double[][] changes = moves[step].changes;
    double[] left = leaving[step];
    double entered = entering[step][to];
    for (int from = 0; from < scores.length; from++) {
      scores[from] = before[from] + left[from] + changes[from][to] + entered;
    }
    scores[to] = before[to] + moves[step].stays[to];
    return LogScores.best(scores);
  }

  /** The score of the best path into each state, given those of the step before. */
  private double[] bestAt(int step, double[] before) {
    Steps.check();
    Moves table = moves[step];
    double[] left = leaving[step];
    double[] entered = entering[step];
    double[] now = new double[size];
    for (int to = 0; to < now.length; to++) {
      now[to] = before[to] + table.stays[to];
    }
    int leader = LogScores.best(before);
    raise(now, before[leader] + left[leader], table.changes[leader], entered);
    double floor = Double.POSITIVE_INFINITY;
    for (int to = 0; to < now.length; to++) {
      double needed = now[to] - entered[to];
      floor = needed < floor ? needed : floor;
    }
    for (int from = 0; from < now.length; from++) {
      // Most states are too far behind the leader to win by any change.
      if (from != leader && before[from] + left[from] + table.bestChange > floor) {
        raise(now, before[from] + left[from], table.changes[from], entered);
      }
    }
    Vectors.add(now, 1, states[step]);
    return now;
  }

  private static void raise(double[] now, double left, double[] changes, double[] entered) {
    for (int to = 0; to < now.length; to++) {
      double score = left + changes[to] + entered[to];
      now[to] = score > now[to] ? score : now[to];
    }
  }

  /** The probability of each state at each step. */
  public double[][] posteriors() {
    return new Distribution(1).run(false).states;
  }

  /** What a gradient or a round of Baum-Welch needs. */
  public Expectations expectations() {
    return new Distribution(1).run(true);
  }

  /** The probabilities of the paths, with every score multiplied by {@code share}. */
  public Distribution distribution(double share) {
    Distribution distribution = new Distribution(share);
    distribution.run(false);
    return distribution;
  }

  /**
   * The forward-backward algorithm. It works on probabilities that are scaled to add up to 1 at
   * each step, so that a step takes no logarithm. The states may have any scores, as long as those
   * of the moves lie within a few hundred of 0.
   */
  public final class Distribution {
    private final double share;

    /** The backward pass multiplies these by what each state makes of the later steps. */
    private final double[][] emit = new double[states.length][];

    private final double[][] leave;
    private final double[][] enter;
    private final double[][] stay = new double[states.length][];

    /** By step, earlier state and later; and by step, later state and earlier. */
    private final double[][][] change = new double[states.length][][];

    private final double[][][] changeInto = new double[states.length][][];
    private final double[][] forward = new double[states.length][];

    private Distribution(double share) {
      this.share = share;
      leave = exponentials(leaving);
      enter = exponentials(entering);
      for (int step = 0; step < states.length; step++) {
        double[] scores = new double[size];
        Vectors.add(scores, share, states[step]);
        emit[step] = LogScores.softmax(scores);
      }
      for (int step = 1; step < states.length; step++) {
        boolean shared = moves[step] == moves[step - 1];
        stay[step] = shared ? stay[step - 1] : exponentials(moves[step].stays)[0];
        change[step] = shared ? change[step - 1] : exponentials(moves[step].changes);
        changeInto[step] = shared ? changeInto[step - 1] : transposed(change[step]);
      }
    }

    /** The probability of each state at a step. */
    public double[] at(int step) {
      return forward[step];
    }

    /** The same, given the state at the step before. */
    public double[] after(int step, int from) {
      double[] chances = new double[size];
      for (int to = 0; to < size; to++) {
        chances[to] = leave[step][from] * change[step][from][to] * enter[step][to] * emit[step][to];
      }
      chances[from] = stay[step][from] * emit[step][from];
      return LogScores.normalised(chances);
    }

    private Expectations run(boolean withMoves) {
      int counted = withMoves ? states.length : 0;
      // The backward pass turns each row of the forward pass into the posteriors.
      Expectations counts =
          new Expectations(
              forward,
              new double[counted][size],
              new double[counted][size],
              new double[size][size]);
      for (int step = 0; step < states.length; step++) {
        forward[step] = LogScores.normalised(step == 0 ? emit[0].clone() : advance(step));
      }
      double[] backward = new double[size];
      Arrays.fill(backward, 1);
      for (int step = states.length - 1; step >= 0; step--) {
        for (int state = 0; state < size; state++) {
          forward[step][state] *= backward[state];
          emit[step][state] *= backward[state];
        }
        LogScores.normalised(forward[step]);
        if (step > 0) {
          backward = retreat(step, withMoves ? counts : null);
        }
      }
      return counts;
    }

    private double[] advance(int step) {
      double[] before = forward[step - 1];
      double[] left = new double[size];
      for (int from = 0; from < size; from++) {
        left[from] = before[from] * leave[step][from];
      }
      double[] now = new double[size];
      Vectors.addRows(now, left, change[step]);
      for (int to = 0; to < size; to++) {
        now[to] = (now[to] * enter[step][to] + before[to] * stay[step][to]) * emit[step][to];
      }
      return now;
    }

    private double[] retreat(int step, @Nullable Expectations counts) {
      double[] entered = new double[size];
      double[] stayed = new double[size];
      for (int to = 0; to < size; to++) {
        entered[to] = enter[step][to] * emit[step][to];
        stayed[to] = stay[step][to] * emit[step][to];
      }
      double[] before = new double[size];
      Vectors.addRows(before, entered, changeInto[step]);
      double total = 0;
      for (int from = 0; from < size; from++) {
        before[from] = leave[step][from] * before[from] + stayed[from];
        total += forward[step - 1][from] * before[from];
      }
      for (int from = 0; counts != null && from < size; from++) {
        counts.moves[from][from] += forward[step - 1][from] * stayed[from] / total;
        double left = forward[step - 1][from] * leave[step][from] / total;
        for (int to = 0; left > 0 && to < size; to++) {
          double chance = left * change[step][from][to] * entered[to];
          counts.moves[from][to] += chance;
          counts.leaving[step][from] += chance;
          counts.entering[step][to] += chance;
        }
      }
      return LogScores.normalised(before);
    }

    private double[][] exponentials(double[]... scores) {
      double[][] all = new double[scores.length][];
      for (int row = 0; row < all.length; row++) {
        all[row] =
            row > 0 && Arrays.equals(scores[row], scores[row - 1])
                ? all[row - 1]
                : exponential(scores[row]);
      }
      return all;
    }

    private double[] exponential(double[] scores) {
      double[] own = new double[size];
      for (int state = 0; state < size; state++) {
        own[state] =
            state > 0 && scores[state] == scores[state - 1]
                ? own[state - 1]
                : Math.exp(share * scores[state]);
      }
      return own;
    }

    private double[][] transposed(double[][] table) {
      double[][] columns = new double[size][size];
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          columns[column][row] = table[row][column];
        }
      }
      return columns;
    }
  }
}
