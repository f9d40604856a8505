package org.harmolog.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.harmolog.error.Steps;

/** Finds an order in which variables can be eliminated through small tables. */
final class Ordering {
  /** With more neighbours than this, a variable's table is too large whatever their sizes. */
  private static final int MOST_NEIGHBOURS = 40;

  private record Candidate(double cells, int rank) {}

  private final FactorGraph graph;
  private final int[] variables;

  /** By rank, which is the place in {@link #variables}. */
  private final List<TreeSet<Integer>> neighbours = new ArrayList<>();

  private final boolean[] gone;
  private final IntStream.Builder order = IntStream.builder();
  private double work;

  /** Variables that are not listed count as given. Of equals, those listed first go first. */
  Ordering(FactorGraph graph, int[] variables) {
    this.graph = graph;
    this.variables = variables;
    this.gone = new boolean[variables.length];
    int[] rank = graph.unknownWorld();
    for (int i = 0; i < variables.length; i++) {
      rank[variables[i]] = i;
    }
    for (int variable : variables) {
      TreeSet<Integer> own = new TreeSet<>();
      for (int factor : graph.factorsOf(variable)) {
        for (int other : graph.scopes.get(factor)) {
          if (other != variable && rank[other] >= 0) {
            own.add(rank[other]);
          }
        }
      }
      neighbours.add(own);
    }
  }

  /** The cells that the order visits. */
  double work() {
    return work;
  }

  /**
   * Takes the variables as they are listed. Where a table would have more than {@code mostCells},
   * it leaves out the farthest neighbours if it may, and otherwise gives up.
   */
  Optional<int[]> asListed(double mostCells, boolean mayLeaveOut) {
    for (int rank = 0; rank < variables.length; rank++) {
      if (!gone[rank] && !eliminate(rank, mostCells, mayLeaveOut)) {
        return Optional.empty();
      }
    }
    return Optional.of(order.build().toArray());
  }

  /** The same, but always taking the variable with the smallest table next. */
  Optional<int[]> smallestFirst(double mostCells, boolean mayLeaveOut) {
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Candidate::cells).thenComparingInt(Candidate::rank));
    IntStream.range(0, variables.length).forEach(i -> queue.add(new Candidate(cells(i), i)));
    while (!queue.isEmpty()) {
      Candidate next = queue.remove();
      if (gone[next.rank]) {
        continue;
      }
      List<Integer> touched = new ArrayList<>(List.of(next.rank));
      if (cells(next.rank) == next.cells) {
        touched = List.copyOf(neighbours.get(next.rank));
        if (!eliminate(next.rank, mostCells, mayLeaveOut)) {
          return Optional.empty();
        }
      }
      touched.forEach(rank -> queue.add(new Candidate(cells(rank), rank)));
    }
    return Optional.of(order.build().toArray());
  }

  private double cells(int rank) {
    if (neighbours.get(rank).size() > MOST_NEIGHBOURS) {
      return Double.POSITIVE_INFINITY;
    }
    double cells = graph.sizes[variables[rank]];
    for (int other : neighbours.get(rank)) {
      cells *= graph.sizes[variables[other]];
    }
    return cells;
  }

  private boolean eliminate(int rank, double mostCells, boolean mayLeaveOut) {
    Steps.check();
    TreeSet<Integer> own = neighbours.get(rank);
    while (!own.isEmpty() && cells(rank) > mostCells) {
      if (!mayLeaveOut) {
        return false;
      }
      remove(own.last());
    }
    work += cells(rank);
    order.add(variables[rank]);
    for (int other : own) {
      neighbours.get(other).addAll(own);
      neighbours.get(other).remove(other);
    }
    remove(rank);
    return true;
  }

  private void remove(int rank) {
    gone[rank] = true;
    neighbours.get(rank).forEach(other -> neighbours.get(other).remove(rank));
  }
}
