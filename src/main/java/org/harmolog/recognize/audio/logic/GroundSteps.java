package org.harmolog.recognize.audio.logic;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.inference.Block;
import org.harmolog.inference.Elimination;
import org.harmolog.inference.FactorGraph;
import org.harmolog.inference.LogScores;
import org.harmolog.mln.GroundNetwork;

/** A ground network with a variable for each step of a recording, and its best world. */
final class GroundSteps implements StepValues {
  final GroundNetwork network;
  final int[] variables;
  final int[] world;

  /** The share of the weights that probabilities take. */
  private final double softening;

  private double[][] marginals = new double[0][];

  /** By the variable of a step that is not given: its scores in a world. */
  private final Map<Integer, Function<int[], double[]>> conditionals = new HashMap<>();

  GroundSteps(GroundNetwork network, int[] variables, int[] world, double softening) {
    this.network = network;
    this.variables = variables;
    this.world = world;
    this.softening = softening;
  }

  @Override
  public int[] best() {
    return IntStream.of(variables).map(variable -> world[variable]).toArray();
  }

  @Override
  public double[] chances(int step) {
    sum();
    return marginals[variables[step]];
  }

  @Override
  public synchronized double[] chancesAfter(int step, int before) {
    sum();
    Function<int[], double[]> scores = conditionals.get(variables[step]);
    if (scores == null) {
      return chances(step);
    }
    int[] other = world.clone();
    other[variables[step - 1]] = before;
    return LogScores.softmax(scores.apply(other));
  }

  /** Each chain of steps is summed exactly, from its end. */
  private synchronized void sum() {
    if (marginals.length > 0) {
      return;
    }
    FactorGraph graph =
        network.graph().map(table -> DoubleStream.of(table).map(x -> softening * x).toArray());
    int[] known = network.known();
    double[][] all = new double[graph.variables()][];
    for (int variable : variables) {
      all[variable] = new double[graph.size(variable)];
      all[variable][world[variable]] = 1;
    }
    int[] backwards =
        IntStream.range(0, variables.length)
            .map(i -> variables[variables.length - 1 - i])
            .filter(variable -> known[variable] == FactorGraph.UNKNOWN)
            .toArray();
    for (Block block : Block.chains(graph, backwards)) {
      Elimination chain = block.distribution(graph, world);
      chain.marginals(all);
      int[] order = block.variables();
      IntStream.range(0, order.length)
          .forEach(index -> conditionals.put(order[index], other -> chain.scores(index, other)));
    }
    marginals = all;
  }
}
