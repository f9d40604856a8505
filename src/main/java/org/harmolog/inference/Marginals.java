package org.harmolog.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The probability of each value of each variable: exact where elimination is affordable, and
 * otherwise from independent runs of a block Gibbs sampler.
 *
 * <p>Hard constraints can cut the possible worlds into islands that no block can cross. So a run
 * keeps copies in which they cost less and less, and neighbouring copies trade worlds by the
 * Metropolis rule (parallel tempering). Only the copy that keeps the constraints is counted.
 */
public final class Marginals {
  private static final int RUNS = 4;
  private static final int FEWEST_SWEEPS = 40;
  private static final int MOST_SWEEPS = 2000;
  private static final int PARTITIONS = 6;
  private static final double HIGHEST_COST = 4;
  private static final double COOLING = 1.6;

  /** By variable and value. */
  public final double[][] probabilities;

  /** The sweeps that were counted, which is 0 for an exact result. */
  public final int sweeps;

  /** The largest standard error of a probability, from the differences between the runs. */
  public final double standardError;

  private Marginals(double[][] probabilities, int sweeps, double standardError) {
    this.probabilities = probabilities;
    this.sweeps = sweeps;
    this.standardError = standardError;
  }

  /**
   * Variables that have a value in {@code given} keep it. Gives nothing if no world is possible.
   */
  public static Optional<Marginals> of(FactorGraph graph, int[] given, Effort effort) {
    int[] free = FactorGraph.free(given);
    Optional<Block> whole = Block.exact(graph, free, effort.exactWork());
    if (whole.isEmpty()) {
      return sampled(graph, given, free, effort);
    }
    Elimination elimination = whole.get().distribution(graph, given);
    int[] world = given.clone();
    elimination.choose(world, LogScores::best);
    if (graph.score(world) == LogScores.IMPOSSIBLE) {
      return Optional.empty();
    }
    double[][] probabilities = certain(graph, given);
    elimination.marginals(probabilities);
    return Optional.of(new Marginals(probabilities, 0, 0));
  }

  private static double[][] certain(FactorGraph graph, int[] given) {
    double[][] probabilities = new double[given.length][];
    for (int variable = 0; variable < given.length; variable++) {
      probabilities[variable] = new double[graph.size(variable)];
      if (given[variable] != FactorGraph.UNKNOWN) {
        probabilities[variable][given[variable]] = 1;
      }
    }
    return probabilities;
  }

  private static Optional<Marginals> sampled(
      FactorGraph graph, int[] given, int[] free, Effort effort) {
    SplittableRandom random = new SplittableRandom(effort.seed());
    List<int[]> starts = new ArrayList<>();
    while (starts.size() < RUNS) {
      Optional<int[]> start = Satisfier.solve(graph, given, random);
      if (start.isEmpty()) {
        return Optional.empty();
      }
      starts.add(start.get());
    }
    List<List<Block>> partitions = new ArrayList<>(List.of(Block.chains(graph, free)));
    while (partitions.size() < PARTITIONS) {
      partitions.add(Block.scattered(graph, free, random));
    }
    List<FactorGraph> copies = copies(graph, given);
    double sweepWork = partitions.get(0).stream().mapToDouble(Block::work).sum() * copies.size();
    int sweeps =
        (int) Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, effort.searchWork() / sweepWork));
    long[] seeds = random.longs(RUNS).toArray();
    List<double[][]> runs =
        IntStream.range(0, RUNS)
            .parallel()
            .mapToObj(
                i -> run(copies, partitions, starts.get(i), sweeps, new SplittableRandom(seeds[i])))
            .toList();
    double[][] mean = certain(graph, given);
    double worst = 0;
    for (int variable : free) {
      for (int value = 0; value < graph.size(variable); value++) {
        double sum = 0;
        double squares = 0;
        for (double[][] run : runs) {
          sum += run[variable][value];
          squares += run[variable][value] * run[variable][value];
        }
        mean[variable][value] = sum / RUNS;
        worst = Math.max(worst, (squares - sum * sum / RUNS) / (RUNS - 1) / RUNS);
      }
    }
    return Optional.of(new Marginals(mean, RUNS * sweeps, Math.sqrt(worst)));
  }

  /**
   * The graph, and softer copies down to one in which all of a variable's constraints cost about 1.
   */
  private static List<FactorGraph> copies(FactorGraph graph, int[] given) {
    int[] constraints = new int[graph.variables()];
    graph
        .hardFactors()
        .mapToObj(
            f ->
                IntStream.of(graph.scopes.get(f))
                    .filter(v -> given[v] == FactorGraph.UNKNOWN)
                    .toArray())
        .filter(scope -> scope.length > 1)
        .flatMapToInt(IntStream::of)
        .forEach(variable -> constraints[variable]++);
    int most = IntStream.of(constraints).max().orElse(0);
    List<FactorGraph> copies = new ArrayList<>(List.of(graph));
    for (double cost = HIGHEST_COST; cost * most > 1; cost /= COOLING) {
      copies.add(graph.softened(cost));
    }
    return copies;
  }

  /** Averages the blocks' conditional marginals, which vary less than the samples do. */
  private static double[][] run(
      List<FactorGraph> copies,
      List<List<Block>> partitions,
      int[] start,
      int sweeps,
      SplittableRandom random) {
    List<int[]> worlds = new ArrayList<>(copies.stream().map(copy -> start.clone()).toList());
    double[][] sums = certain(copies.get(0), copies.get(0).unknownWorld());
    double[][] latest = certain(copies.get(0), start);
    for (int sweep = -sweeps / 5; sweep < sweeps; sweep++) {
      for (int copy = copies.size() - 1; copy >= 0; copy--) {
        for (Block block : partitions.get(random.nextInt(partitions.size()))) {
          Elimination distribution = block.distribution(copies.get(copy), worlds.get(copy));
          distribution.sample(worlds.get(copy), random);
          if (copy == 0) {
            distribution.marginals(latest);
          }
        }
        if (copy > 0 && Math.log(random.nextDouble()) < tradeGain(copies, worlds, copy)) {
          Collections.swap(worlds, copy, copy - 1);
        }
      }
      for (int variable = 0; sweep >= 0 && variable < sums.length; variable++) {
        for (int value = 0; value < sums[variable].length; value++) {
          sums[variable][value] += latest[variable][value] / sweeps;
        }
      }
    }
    return sums;
  }

  private static double tradeGain(List<FactorGraph> copies, List<int[]> worlds, int copy) {
    FactorGraph softer = copies.get(copy);
    FactorGraph harder = copies.get(copy - 1);
    return harder.score(worlds.get(copy))
        - harder.score(worlds.get(copy - 1))
        + softer.score(worlds.get(copy - 1))
        - softer.score(worlds.get(copy));
  }
}
