package org.harmolog.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Chord;
import org.harmolog.steering.Watch;

/**
 * The product of a lattice with the machines that follow a user's patterns. A node is a candidate
 * of a slot at a position of the rules, so the paths that get to the end are just the sequences
 * that obey them. It is exact for scores that look one slot back.
 */
final class RuleGraph {
  /** The score of a candidate after one of the slot before, which at the first slot is -1. */
  @FunctionalInterface
  interface Steps {
    double score(int slot, int before, int candidate);
  }

  /** One slot may have this fraction of all the edges before it is taken for a sign of the rest. */
  private static final int GRACE = 100;

  private final List<List<Chord>> chords;
  private final Watch watch;

  /**
   * By slot: for each position of the rules, a value for each candidate, or else minus infinity.
   */
  private final List<Map<Integer, double[]>> reached = new ArrayList<>();

  private final List<Map<Integer, double[]>> remaining = new ArrayList<>();
  private final Steps steps;
  private final boolean sums;

  private RuleGraph(List<List<Chord>> chords, Watch watch, Steps steps, boolean sums) {
    this.chords = chords;
    this.watch = watch;
    this.steps = steps;
    this.sums = sums;
  }

  /**
   * The graph, unless it has more than so many edges.
   *
   * @param sums whether paths are added up, or only the best counts
   */
  static Optional<RuleGraph> of(
      List<List<Chord>> chords, Watch watch, Steps steps, boolean sums, long mostEdges) {
    RuleGraph graph = new RuleGraph(chords, watch, steps, sums);
    if (!graph.forwards(mostEdges)) {
      return Optional.empty();
    }
    graph.backwards();
    return Optional.of(graph);
  }

  private double join(double one, double other) {
    double most = Math.max(one, other);
    return !sums || most == LogScores.IMPOSSIBLE
        ? most
        : most + Math.log1p(Math.exp(Math.min(one, other) - most));
  }

  private double[] empty(int slot) {
    double[] values = new double[chords.get(slot).size()];
    Arrays.fill(values, LogScores.IMPOSSIBLE);
    return values;
  }

  /** The scores of each candidate of a slot after one of the slot before. */
  private double[] row(int slot, int before) {
    double[] row = new double[chords.get(slot).size()];
    Arrays.setAll(row, candidate -> steps.score(slot, before, candidate));
    return row;
  }

  private boolean forwards(long mostEdges) {
    reached.add(Map.of(watch.start(), row(0, -1)));
    long edges = 0;
    double pairsLeft = IntStream.range(1, chords.size()).mapToDouble(this::pairs).sum();
    for (int slot = 1; slot < chords.size(); slot++) {
      long own = nodeCount(slot - 1) * chords.get(slot).size();
      pairsLeft -= pairs(slot);
      edges += own;
      // The positions of rules seldom grow fewer, so a graph that cannot fit is given up early.
      if (edges + Math.max(0, own - mostEdges / GRACE) * pairsLeft / pairs(slot) > mostEdges) {
        return false;
      }
      Map<Integer, double[]> here = new LinkedHashMap<>();
      for (int before = 0; before < chords.get(slot - 1).size(); before++) {
        List<Map.Entry<Integer, double[]>> nodes = nodes(slot - 1, before);
        double[] row = nodes.isEmpty() ? new double[0] : row(slot, before);

        for (Map.Entry<Integer, double[]> node : nodes) {
          spread(slot, before, node.getKey(), node.getValue()[before], row, here);
        }
      }
      reached.add(here);
    }
    return true;
  }

  private List<Map.Entry<Integer, double[]>> nodes(int slot, int candidate) {
    return reached.get(slot).entrySet().stream()
        .filter(node -> node.getValue()[candidate] > LogScores.IMPOSSIBLE)
        .toList();
  }

  private void spread(
      int slot, int before, int position, double score, double[] row, Map<Integer, double[]> here) {
    Chord sounding = chords.get(slot - 1).get(before);
    int held = chords.get(slot).indexOf(sounding);
    Watch.Step change = watch.change(position, sounding, slot);
    if (change.score() > LogScores.IMPOSSIBLE) {
      double[] values = here.computeIfAbsent(change.position(), fresh -> empty(slot));
      for (int candidate = 0; candidate < row.length; candidate++) {
        if (candidate != held) {
          values[candidate] = join(values[candidate], score + change.score() + row[candidate]);
        }
      }
    }
    if (held >= 0 && watch.mayHold(position, slot)) {
      double[] values = here.computeIfAbsent(position, fresh -> empty(slot));
      values[held] = join(values[held], score + row[held]);
    }
  }

  private void backwards() {
    reached.forEach(unused -> remaining.add(new HashMap<>()));
    for (int slot = chords.size() - 1; slot >= 0; slot--) {
      for (int candidate = 0; candidate < chords.get(slot).size(); candidate++) {
        List<Map.Entry<Integer, double[]>> nodes = nodes(slot, candidate);
        boolean last = slot + 1 == chords.size();
        double[] row = last || nodes.isEmpty() ? new double[0] : row(slot + 1, candidate);
        for (Map.Entry<Integer, double[]> node : nodes) {
          double[] values = remaining.get(slot).get(node.getKey());
          if (values == null) {
            values = empty(slot);
            remaining.get(slot).put(node.getKey(), values);
          }
          Chord chord = chords.get(slot).get(candidate);
          values[candidate] =
              last
                  ? watch.end(node.getKey(), chord, slot)
                  : onwards(slot + 1, chord, node.getKey(), row);
        }
      }
    }
  }

  private double onwards(int slot, Chord sounding, int position, double[] row) {
    int held = chords.get(slot).indexOf(sounding);
    Watch.Step change = watch.change(position, sounding, slot);
    double total =
        held >= 0 && watch.mayHold(position, slot)
            ? row[held] + remaining(slot, position, held)
            : LogScores.IMPOSSIBLE;
    double[] later = remaining.get(slot).get(change.position());
    for (int candidate = 0; later != null && candidate < row.length; candidate++) {
      if (candidate != held) {
        total = join(total, change.score() + row[candidate] + later[candidate]);
      }
    }
    return total;
  }

  /**
   * What the rest of a sequence can add after a node, or minus infinity if it must break a rule.
   */
  double remaining(int slot, int position, int candidate) {
    double[] values = remaining.get(slot).get(position);
    return values == null ? LogScores.IMPOSSIBLE : values[candidate];
  }

  /** For each candidate of a slot, the score of the sequences that have it there. */
  double[] through(int slot) {
    double[] scores = empty(slot);
    reached
        .get(slot)
        .forEach(
            (position, values) ->
                Arrays.setAll(
                    scores,
                    candidate ->
                        join(
                            scores[candidate],
                            values[candidate] + remaining(slot, position, candidate))));
    return scores;
  }

  boolean hasPath() {
    return LogScores.max(through(0)) > LogScores.IMPOSSIBLE;
  }

  private long nodeCount(int slot) {
    return reached.get(slot).values().stream()
        .flatMapToDouble(DoubleStream::of)
        .filter(value -> value > LogScores.IMPOSSIBLE)
        .count();
  }

  private double pairs(int slot) {
    return (double) chords.get(slot - 1).size() * chords.get(slot).size();
  }
}
