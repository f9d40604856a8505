package org.harmolog.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The best world of a factor graph. Where elimination costs too much, it starts from the best world
 * of a spanning forest, and solves one block after another exactly, with restarts.
 */
public final class MapSolver {
  /** The price of breaking a hard constraint on the way to a better world. */
  private static final double BREACH = 1e6;

  private static final double NO_GAIN = 1e-7;
  private static final int MOST_RESTARTS = 300;
  private static final int PARTITIONS = 8;

  private final FactorGraph graph;
  private final int[] given;
  private final int[] free;
  private final Effort effort;
  private final SplittableRandom random;
  private final Optional<Block> whole;
  private final List<List<Block>> partitions = new ArrayList<>();
  private double spent;

  /** A world, with a bound on how much higher the best one scores. */
  public static final class Best {
    public final int[] world;
    public final double gap;

    Best(int[] world, double gap) {
      this.world = world;
      this.gap = gap < NO_GAIN ? 0 : gap;
    }
  }

  /** Variables that have a value in {@code given} keep it. */
  public MapSolver(FactorGraph graph, int[] given, Effort effort) {
    this.graph = graph;
    this.given = given;
    this.free = FactorGraph.free(given);
    this.effort = effort;
    this.random = new SplittableRandom(effort.seed());
    this.whole = Block.exact(graph, free, effort.exactWork());
  }

  /** The best world that is found, or nothing if none is possible. */
  public Optional<Best> best() {
    int[] world = given.clone();
    if (whole.isPresent()) {
      whole.get().maximise(graph, world);
      return Optional.of(new Best(world, 0)).filter(best -> isPossible(best.world));
    }
    return improved(world, relax(world));
  }

  /**
   * The same, searching from a world that is already good. Only the gap of an exact result is
   * known.
   */
  public Optional<Best> near(int[] start) {
    int[] world = start.clone();
    Arrays.setAll(world, i -> given[i] == FactorGraph.UNKNOWN ? start[i] : given[i]);
    return whole.isPresent() ? best() : improved(world, Double.POSITIVE_INFINITY);
  }

  /**
   * The same, searching from the best values of some variables by the factors that have no other
   * unknown.
   */
  public Optional<Best> leading(int[] variables) {
    int[] start = given.clone();
    FactorGraph soft = graph.softened(BREACH);
    int[] open = IntStream.of(variables).filter(v -> given[v] == FactorGraph.UNKNOWN).toArray();
    Block.chains(soft, open).forEach(block -> block.maximise(soft, start));
    Arrays.setAll(start, variable -> Math.max(0, start[variable]));
    return near(start);
  }

  private Optional<Best> improved(int[] start, double bound) {
    FactorGraph soft = graph.softened(BREACH);
    // The start knows least about the small blocks, so they are fitted to the large ones first.
    partitions.add(
        Block.chains(graph, free).stream()
            .sorted(Comparator.comparingDouble(Block::work))
            .toList());
    int[] world = start;
    double score = ascend(soft, world);
    if (!isPossible(world)) {
      Optional<int[]> possible = Satisfier.solve(graph, given, random);
      if (possible.isEmpty()) {
        return Optional.empty();
      }
      world = possible.get();
      score = ascend(soft, world);
    }
    spent = 0;
    for (int restart = 0;
        restart < MOST_RESTARTS && spent < effort.searchWork() && score < bound - NO_GAIN;
        restart++) {
      if (partitions.size() < PARTITIONS) {
        partitions.add(Block.scattered(graph, free, random));
      }
      int[] other = restart == 0 ? world.clone() : shaken(world);
      double reached = ascend(soft, other);
      if (reached >= score && isPossible(other)) {
        world = other;
        score = reached;
      }
    }
    return Optional.of(new Best(world, bound - score));
  }

  private boolean isPossible(int[] world) {
    return graph.score(world) != LogScores.IMPOSSIBLE;
  }

  private int[] shaken(int[] world) {
    int[] shaken = world.clone();
    double share = random.nextDouble();
    for (int variable : free) {
      if (random.nextDouble() < share) {
        shaken[variable] = random.nextInt(graph.size(variable));
      }
    }
    return shaken;
  }

  /** Solves the blocks in turn until two rounds, or the only one, gain nothing. */
  private double ascend(FactorGraph soft, int[] world) {
    double score = soft.score(world);
    for (int idle = 0; idle < Math.min(2, partitions.size()); ) {
      for (Block block : partitions.get(random.nextInt(partitions.size()))) {
        block.maximise(soft, world);
        spent += block.work();
      }
      double reached = soft.score(world);
      idle = reached > score + NO_GAIN ? 0 : idle + 1;
      score = reached;
    }
    return score;
  }

  /**
   * Solves the strongest factors that form no cycle. With every other factor at its highest, that
   * is a bound on the best score, which is returned.
   */
  private double relax(int[] world) {
    IdentityHashMap<double[], Double> strengths = new IdentityHashMap<>();
    IdentityHashMap<double[], Double> peaks = new IdentityHashMap<>();
    graph.tables.forEach(table -> strengths.computeIfAbsent(table, MapSolver::strength));
    List<Integer> strongestFirst =
        IntStream.range(0, graph.factors())
            .boxed()
            .sorted(
                Comparator.comparingDouble(f -> -strengths.getOrDefault(graph.tables.get(f), 0.0)))
            .toList();
    int[] parent = IntStream.range(0, graph.variables()).toArray();
    FactorGraph forest = new FactorGraph(graph.sizes);
    double rest = 0;
    for (int factor : strongestFirst) {
      int[] roots =
          IntStream.of(graph.scopes.get(factor))
              .filter(v -> given[v] == FactorGraph.UNKNOWN)
              .map(v -> root(parent, v))
              .toArray();
      if (IntStream.of(roots).distinct().count() == roots.length) {
        IntStream.of(roots).forEach(root -> parent[root] = roots[0]);
        forest.add(graph.tables.get(factor), graph.scopes.get(factor));
      } else {
        rest += peaks.computeIfAbsent(graph.tables.get(factor), LogScores::max);
      }
    }
    int[] order =
        new Ordering(forest, free).smallestFirst(Double.POSITIVE_INFINITY, false).orElseThrow();
    new Block(forest, order).maximise(forest, world);
    return forest.score(world) + rest;
  }

  private static double strength(double[] table) {
    return LogScores.max(table) - DoubleStream.of(table).min().orElseThrow();
  }

  private static int root(int[] parent, int variable) {
    int root = variable;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
