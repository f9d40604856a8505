package org.harmolog.mln;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harmolog.error.Steps;
import org.harmolog.inference.FactorGraph;
import org.jspecify.annotations.Nullable;

/**
 * The factors of a ground network, apart from their weights. All that bears on one set of variables
 * is one factor, and factors with the same formulas in them have one table.
 */
final class Factors {
  /** The formulas of a table, as a list whose beginning it shares with other tables. */
  private static final class Sum {
    final @Nullable Sum before;
    final Counts last;
    @Nullable IdentityHashMap<Counts, Sum> longer;

    Sum(@Nullable Sum before, Counts last) {
      this.before = before;
      this.last = last;
    }

    Sum plus(Counts counts) {
      if (longer == null) {
        longer = new IdentityHashMap<>(2);
      }
      return longer.computeIfAbsent(counts, added -> new Sum(this, added));
    }

    void forEach(Consumer<Counts> action) {
      for (Sum sum = this; sum.before != null; sum = sum.before) {
        action.accept(sum.last);
      }
    }
  }

  /** The network under some weights. */
  final class Weighted {
    final FactorGraph graph = new FactorGraph(sizes.stream().mapToInt(Integer::intValue).toArray());
    private final Map<Sum, double[]> tables = new LinkedHashMap<>();

    private Weighted(double[] weights) {
      for (int factor = 0; factor < scopes.size(); factor++) {
        int[] scope = scopes.get(factor);
        graph.add(
            tables.computeIfAbsent(
                sums.get(factor), sum -> table(sum, (int) cells(scope), weights)),
            scope);
      }
      priors.forEach((variable, scores) -> graph.add(scores, variable));
    }

    /** Adds each soft formula's count, given the visits to the cells of each table. */
    void count(IdentityHashMap<double[], double[]> visits, double[] counts) {
      tables.forEach(
          (sum, table) -> {
            double[] own = visits.get(table);
            if (own != null) {
              sum.forEach(part -> part.count(own, counts));
            }
          });
    }
  }

  private final List<Integer> sizes;
  private final Map<Integer, double[]> priors;
  private final Map<IntBuffer, Integer> numbers = new HashMap<>();
  private final List<int[]> scopes = new ArrayList<>();
  private final List<Sum> sums = new ArrayList<>();
  private final Sum nothing = new Sum(null, new Counts());

  Factors(Universe universe) {
    sizes = new ArrayList<>(IntStream.of(universe.sizes).boxed().toList());
    priors = universe.priors;
  }

  /** Adds a true-or-false variable that belongs to no predicate. */
  int helper() {
    sizes.add(2);
    return sizes.size() - 1;
  }

  int variables() {
    return sizes.size();
  }

  int[] sizes(int[] scope) {
    int[] own = new int[scope.length];
    Arrays.setAll(own, at -> sizes.get(scope[at]));
    return own;
  }

  double cells(int[] scope) {
    double cells = 1;
    for (int variable : scope) {
      cells *= sizes.get(variable);
    }
    return cells;
  }

  /** Adds to the factor over some variables, which are in ascending order. */
  void add(int[] scope, Counts counts) {
    int factor = numbers.computeIfAbsent(IntBuffer.wrap(scope), fresh -> scopes.size());
    if (factor == scopes.size()) {
      scopes.add(scope);
      sums.add(nothing);
    }
    sums.set(factor, sums.get(factor).plus(counts));
  }

  /** The cells in all the distinct tables. */
  double tableCells() {
    Set<Sum> seen = new HashSet<>();
    return IntStream.range(0, scopes.size())
        .filter(factor -> seen.add(sums.get(factor)))
        .mapToDouble(factor -> cells(scopes.get(factor)))
        .sum();
  }

  /** {@code weights} has one for each formula, which is infinite if that is hard. */
  Weighted under(double[] weights) {
    return new Weighted(weights);
  }

  private static double[] table(Sum sum, int cells, double[] weights) {
    Steps.check();
    double[] table = new double[cells];
    sum.forEach(counts -> counts.addTo(table, weights));
    return table;
  }
}
