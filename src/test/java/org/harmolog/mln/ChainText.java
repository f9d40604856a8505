package org.harmolog.mln;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.harmolog.inference.Effort;
import org.harmolog.inference.LogScores;

/** A random hidden Markov model, as a formula for each transition and each emission. */
public final class ChainText {
  public final double[][] moves;
  public final double[][] states;
  public final String network;
  public final String evidence;

  public ChainText(int size, int steps) {
    Random random = new Random(1);
    moves =
        Stream.generate(() -> random.doubles(size, -5, 0).toArray())
            .limit(size)
            .toArray(double[][]::new);
    states =
        Stream.generate(() -> random.doubles(size, -5, 0).toArray())
            .limit(steps)
            .toArray(double[][]::new);
    StringBuilder mln =
        new StringBuilder("State(chord!, time)\nSucc(time, time)\nObservation(chroma!, time)\n");
    StringBuilder db = new StringBuilder();
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        mln.append(
            moves[from][to] + " State(C" + from + ",s) ^ Succ(t,s) ^ State(C" + to + ",t)\n");
      }
    }
    for (int step = 0; step < steps; step++) {
      db.append(
          "Observation(O"
              + step
              + ","
              + step
              + ")\n"
              + (step > 0 ? "Succ(" + step + "," + (step - 1) + ")\n" : ""));
      for (int state = 0; state < size; state++) {
        mln.append(
            states[step][state] + " Observation(O" + step + ",t) ^ State(C" + state + ",t)\n");
      }
    }
    network = mln.toString();
    evidence = db.toString();
  }

  /** Reads, grounds and decodes. */
  public List<String> decode() {
    GroundNetwork ground =
        new GroundNetwork(
            Network.parse("chain", network),
            Evidence.parse("db", evidence),
            List.of("State"),
            warning -> {});
    return ground.trueAtoms(ground.best(Effort.USUAL).world);
  }

  /** The textbook algorithm, which shares no code with the engine. */
  public List<String> viterbi() {
    int[][] from = new int[states.length][moves.length];
    double[] best = states[0];
    for (int step = 1; step < states.length; step++) {
      double[] next = new double[best.length];
      for (int to = 0; to < next.length; to++) {
        for (int before = 0; before < next.length; before++) {
          int held = from[step][to];
          from[step][to] =
              best[before] + moves[before][to] > best[held] + moves[held][to] ? before : held;
        }
        next[to] = best[from[step][to]] + moves[from[step][to]][to] + states[step][to];
      }
      best = next;
    }
    List<String> path = new ArrayList<>();
    for (int step = states.length - 1, state = LogScores.best(best);
        step >= 0;
        state = from[step--][state]) {
      path.add(0, "State(C" + state + "," + step + ")");
    }
    return path;
  }
}
