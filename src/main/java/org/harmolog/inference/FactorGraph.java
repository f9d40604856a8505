package org.harmolog.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Variables with finitely many values, and tables of scores over them. A world's score is the sum
 * of one cell from each table.
 */
public final class FactorGraph {
  /** In a world, the value of a variable that has none yet. */
  public static final int UNKNOWN = -1;

  final int[] sizes;
  final List<int[]> scopes = new ArrayList<>();
  final List<double[]> tables = new ArrayList<>();
  private int @Nullable [][] factorsOf;

  /** {@code sizes} has the number of values of each variable. */
  public FactorGraph(int[] sizes) {
    this.sizes = sizes;
  }

  /**
   * Adds a factor, whose table runs through the last variable fastest. Factors that are given the
   * same array share the work on it.
   */
  public FactorGraph add(double[] table, int... scope) {
    scopes.add(scope);
    tables.add(table);
    factorsOf = null;
    return this;
  }

  public int variables() {
    return sizes.length;
  }

  public int size(int variable) {
    return sizes[variable];
  }

  public int factors() {
    return scopes.size();
  }

  /** A world in which every variable is {@link #UNKNOWN}. */
  public int[] unknownWorld() {
    int[] world = new int[sizes.length];
    Arrays.fill(world, UNKNOWN);
    return world;
  }

  /** The same factors with other numbers in them. Tables that were shared stay so. */
  public FactorGraph map(UnaryOperator<double[]> change) {
    IdentityHashMap<double[], double[]> changed = new IdentityHashMap<>();
    FactorGraph graph = new FactorGraph(sizes);
    for (int factor = 0; factor < factors(); factor++) {
      graph.add(changed.computeIfAbsent(tables.get(factor), change), scopes.get(factor));
    }
    graph.factorsOf = factorsOf;
    return graph;
  }

  /** The graph in which what was impossible merely costs so much. */
  FactorGraph softened(double cost) {
    return map(
        table ->
            isHard(table)
                ? DoubleStream.of(table).map(x -> x == LogScores.IMPOSSIBLE ? -cost : x).toArray()
                : table);
  }

  static boolean isHard(double[] table) {
    return DoubleStream.of(table).anyMatch(score -> score == LogScores.IMPOSSIBLE);
  }

  /** The factors that rule something out. */
  IntStream hardFactors() {
    IdentityHashMap<double[], Boolean> hard = new IdentityHashMap<>();
    return IntStream.range(0, factors())
        .filter(factor -> hard.computeIfAbsent(tables.get(factor), FactorGraph::isHard));
  }

  public double score(int[] world) {
    double score = 0;
    for (int factor = 0; factor < factors(); factor++) {
      score += tables.get(factor)[cell(factor, world)];
    }
    return score;
  }

  /** The factors in which a variable takes part. */
  int[] factorsOf(int variable) {
    if (factorsOf == null) {
      int[] left = new int[sizes.length];
      scopes.stream().flatMapToInt(IntStream::of).forEach(member -> left[member]++);
      int[][] found = IntStream.of(left).mapToObj(int[]::new).toArray(int[][]::new);
      for (int factor = factors() - 1; factor >= 0; factor--) {
        for (int member : scopes.get(factor)) {
          found[member][--left[member]] = factor;
        }
      }
      factorsOf = found;
    }
    return factorsOf[variable];
  }

  /** The variables that a world leaves {@link #UNKNOWN}. */
  public static int[] free(int[] world) {
    return IntStream.range(0, world.length).filter(i -> world[i] == UNKNOWN).toArray();
  }

  /**
   * The score of each value of a variable in a chain, from the factors that have neither of its
   * neighbours there. All other variables are as in a world.
   */
  public double[] alone(int variable, int before, int after, int[] world) {
    double[] scores = new double[sizes[variable]];
    for (int factor : factorsOf(variable)) {
      if (stride(factor, before) == 0 && stride(factor, after) == 0) {
        int stride = stride(factor, variable);
        int first = cell(factor, world) - stride * world[variable];
        double[] table = tables.get(factor);
        Arrays.setAll(scores, value -> scores[value] + table[first + stride * value]);
      }
    }
    return scores;
  }

  /**
   * The same for each pair of values of two variables, from the factors that have both. The second
   * runs fastest.
   */
  public double[] between(int before, int variable, int[] world) {
    int width = sizes[variable];
    double[] scores = new double[sizes[before] * width];
    for (int factor : factorsOf(variable)) {
      int rows = stride(factor, before);
      int columns = stride(factor, variable);
      int first = cell(factor, world) - rows * world[before] - columns * world[variable];
      double[] table = tables.get(factor);
      for (int row = 0; rows > 0 && row < sizes[before]; row++) {
        for (int column = 0; column < width; column++) {
          scores[row * width + column] += table[first + rows * row + columns * column];
        }
      }
    }
    return scores;
  }

  /** How far apart a variable's values lie in a factor's table, or 0 if it has no part there. */
  private int stride(int factor, int variable) {
    int stride = 0;
    for (int member : scopes.get(factor)) {
      stride = member == variable ? 1 : stride * sizes[member];
    }
    return stride;
  }

  private int cell(int factor, int[] world) {
    int cell = 0;
    for (int variable : scopes.get(factor)) {
      cell = cell * sizes[variable] + world[variable];
    }
    return cell;
  }
}
