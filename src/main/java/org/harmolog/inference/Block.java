package org.harmolog.inference;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.error.Steps;

/** Variables that can be solved exactly once all the others are given, and the plan for it. */
public final class Block {
  /** The most cells in one table of an exact solution, and in all the messages that it keeps. */
  private static final double MOST_CELLS = 1 << 22;

  private static final double MOST_KEPT = Runtime.getRuntime().maxMemory() / 40.0;

  /** What a variable costs besides its table, in cells. */
  private static final int OVERHEAD = 300;

  /** In the order of their elimination. A variable's place here is its number in the block. */
  final int[] variables;

  /** The graph's factors that touch the block. The buckets' messages are numbered after them. */
  final int[] factors;

  /** For each of those, the block's number for each variable of its scope, or -1. */
  final int[][] members;

  final List<Bucket> buckets = new ArrayList<>();

  /**
   * For each bucket whose wide tables are all the graph's own, a number for its layout; else -1.
   */
  final int[] layouts;

  /** Plans to eliminate the variables in this order. It serves any graph of the same shape. */
  public Block(FactorGraph graph, int[] order) {
    variables = order;
    Map<Integer, Integer> numbers = new HashMap<>();
    IntStream.range(0, order.length).forEach(i -> numbers.put(order[i], i));
    BitSet touched = new BitSet();
    for (int variable : order) {
      for (int factor : graph.factorsOf(variable)) {
        touched.set(factor);
      }
    }
    factors = touched.stream().toArray();
    members = new int[factors.length][];
    List<int[]> scopes = new ArrayList<>();
    List<List<Integer>> inputs =
        Stream.<List<Integer>>generate(ArrayList::new).limit(order.length).toList();
    Consumer<int[]> file =
        scope -> {
          int first = Integer.MAX_VALUE;
          for (int member : scope) {
            first = Math.min(first, member);
          }
          if (scope.length > 0) {
            inputs.get(first).add(scopes.size());
          }
          scopes.add(scope);
        };
    for (int i = 0; i < factors.length; i++) {
      members[i] = graph.scopes.get(factors[i]).clone();
      int[] scope = members[i];
      Arrays.setAll(scope, at -> numbers.getOrDefault(scope[at], -1));
      file.accept(inside(scope));
    }
    int[] sizes = IntStream.of(order).map(graph::size).toArray();
    Map<IntBuffer, Integer> seen = new HashMap<>();
    layouts = new int[order.length];
    for (int variable = 0; variable < order.length; variable++) {
      Steps.check();
      Bucket bucket = new Bucket(variable, sizes, inputs.get(variable), scopes);
      buckets.add(bucket);
      file.accept(bucket.separator);
      // The inputs are in ascending order.
      layouts[variable] =
          bucket.wide.length == 0 || bucket.wide[bucket.wide.length - 1] < factors.length
              ? seen.computeIfAbsent(bucket.layout(), layout -> seen.size())
              : -1;
    }
  }

  private static int[] inside(int[] members) {
    int[] inside = new int[members.length];
    int count = 0;
    for (int member : members) {
      if (member >= 0) {
        inside[count++] = member;
      }
    }
    return Arrays.copyOf(inside, count);
  }

  /** One block of all these variables, if it takes no more than so much work. */
  public static Optional<Block> exact(FactorGraph graph, int[] variables, double mostWork) {
    double mostCells = Math.min(MOST_CELLS, mostWork);
    Ordering greedy = new Ordering(graph, variables);
    Optional<int[]> order = greedy.smallestFirst(mostCells, false);
    double work = order.isPresent() ? greedy.work() : Double.POSITIVE_INFINITY;
    // On grids and layered chains, a plain sweep often beats the greedy order.
    if (work > (double) variables.length * pairCells(graph, variables)) {
      Ordering sweep = new Ordering(graph, variables);
      Optional<int[]> swept = sweep.asListed(mostCells, false);
      if (swept.isPresent() && sweep.work() < work) {
        order = swept;
        work = sweep.work();
      }
    }
    return work > mostWork
        ? Optional.empty()
        : order
            .map(found -> new Block(graph, found))
            .filter(block -> block.buckets.stream().mapToDouble(b -> b.columns).sum() < MOST_KEPT);
  }

  private static double pairCells(FactorGraph graph, int[] variables) {
    return Math.pow(IntStream.of(variables).map(graph::size).max().orElse(1), 2);
  }

  /**
   * Divides variables into blocks. Runs of neighbours in the list stay together as far as they can,
   * so a list that follows the graph's chains gives those chains.
   */
  public static List<Block> chains(FactorGraph graph, int[] variables) {
    return partition(graph, variables, (ordering, cells) -> ordering.asListed(cells, true));
  }

  /** Divides variables into blocks at random. */
  static List<Block> scattered(FactorGraph graph, int[] variables, SplittableRandom random) {
    int[] shuffled = variables.clone();
    for (int i = 0; i < shuffled.length; i++) {
      int other = random.nextInt(i + 1);
      shuffled[i] = shuffled[other];
      shuffled[other] = variables[i];
    }
    return partition(graph, shuffled, (ordering, cells) -> ordering.smallestFirst(cells, true));
  }

  private static List<Block> partition(
      FactorGraph graph, int[] variables, BiFunction<Ordering, Double, Optional<int[]>> method) {
    double cells = Math.max(256, pairCells(graph, variables));
    List<Block> blocks = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int[] left = variables;
        left.length > 0;
        left = IntStream.of(left).filter(v -> !taken.get(v)).toArray()) {
      int[] order = method.apply(new Ordering(graph, left), cells).orElseThrow();
      blocks.add(new Block(graph, order));
      IntStream.of(order).forEach(taken::set);
    }
    return blocks;
  }

  /** The variables, in the order of their elimination. */
  public int[] variables() {
    return variables.clone();
  }

  /** Roughly the cells that one solution visits. */
  double work() {
    return buckets.stream().mapToDouble(b -> (double) b.rows * b.columns + OVERHEAD).sum()
        + 20.0 * factors.length;
  }

  /** Writes the block's best values into the world, and returns the score of its factors. */
  public double maximise(FactorGraph graph, int[] world) {
    Elimination elimination =
        new Elimination(this, new Slices(this, graph, world), false, world, 0);
    elimination.choose(world, LogScores::best);
    return elimination.total();
  }

  /**
   * The block's distribution, given the rest of the world. A factor that has an unknown variable
   * outside the block is left out.
   */
  public Elimination distribution(FactorGraph graph, int[] world) {
    return against(graph, world, 0);
  }

  /**
   * The same, where a variable that the world knows gains a score for any other value. {@link
   * Scores#IMPOSSIBLE} holds it.
   */
  public Elimination against(FactorGraph graph, int[] world, double otherwise) {
    return new Elimination(this, new Slices(this, graph, world), true, world, otherwise);
  }
}
