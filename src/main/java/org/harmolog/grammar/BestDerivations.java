package org.harmolog.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.harmolog.theory.RootedCode;
import org.jspecify.annotations.Nullable;

/**
 * Lists derivations from the best down, lazily, after Huang and Chiang (2005). The chart keeps only
 * scores, so an item's edges are worked out again when it is first asked about.
 */
final class BestDerivations {
  /** Scores that differ by less are equal but for rounding. */
  private static final double GRAIN = 1e-6;

  private record Edge(Derivation.Step step, double own, List<Derivation.Item> parts) {}

  /** An edge with a rank for each part. Until it is built, its score is an upper bound. */
  private record Pending(
      Edge edge,
      List<Integer> ranks,
      long score,
      int depth,
      @Nullable Derivation built,
      int order) {}

  private static final class Found {
    final List<Derivation> best = new ArrayList<>(1);
    final PriorityQueue<Pending> pending = new PriorityQueue<>(BestDerivations::bestFirst);
    final Set<Long> sequences = new HashSet<>(2);
  }

  private static int bestFirst(Pending first, Pending second) {
    if (first.score != second.score) {
      return Long.compare(second.score, first.score);
    }
    if (first.depth != second.depth) {
      return Integer.compare(first.depth, second.depth);
    }
    int unbuilt = Boolean.compare(first.built == null, second.built == null);
    return unbuilt != 0 ? unbuilt : Integer.compare(first.order, second.order);
  }

  private final Chart chart;
  private final boolean distinctChords;
  private final Map<Derivation.Item, Found> found = new HashMap<>();
  private int order;

  /**
   * With {@code distinctChords}, only the best derivation of each sequence of candidates is listed.
   */
  BestDerivations(Chart chart, boolean distinctChords) {
    this.chart = chart;
    this.distinctChords = distinctChords;
  }

  /** Up to {@code count} derivations of the whole lattice. */
  List<Derivation> first(int count) {
    Derivation.Item whole = row(chart.lattice.size());
    return IntStream.range(0, count)
        .mapToObj(rank -> get(whole, rank))
        .takeWhile(Optional::isPresent)
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Derivation> get(Derivation.Item item, int rank) {
    Found own = found.get(item);
    if (own == null) {
      own = new Found();
      found.put(item, own);
      for (Edge edge : edges(item)) {
        double bound = edge.own();
        for (Derivation.Item part : edge.parts()) {
          bound += bestScore(part);
        }
        if (bound > Chart.NONE) {
          own.pending.add(
              new Pending(
                  edge,
                  Collections.nCopies(edge.parts().size(), 0),
                  Math.round(bound / GRAIN),
                  0,
                  null,
                  order++));
        }
      }
    }
    while (own.best.size() <= rank && !own.pending.isEmpty()) {
      advance(item, own, own.pending.remove());
    }
    return rank < own.best.size() ? Optional.of(own.best.get(rank)) : Optional.empty();
  }

  private void advance(Derivation.Item item, Found own, Pending next) {
    Derivation built = next.built();
    if (built == null) {
      // Depth decides only in the ranking by errors; otherwise the first of equals will do.
      build(item, next)
          .ifPresent(
              made ->
                  own.pending.add(
                      new Pending(
                          next.edge(),
                          next.ranks(),
                          Math.round(made.score() / GRAIN),
                          chart.rules.counting ? made.depth() : 0,
                          made,
                          next.order())));
      return;
    }
    if (!distinctChords || own.sequences.add(built.sequence())) {
      own.best.add(built);
    }
    // Raising only the ranks from the last raised one on reaches each combination once.
    for (int part = next.ranks().size() - 1; part >= 0; part--) {
      List<Integer> ranks = new ArrayList<>(next.ranks());
      ranks.set(part, ranks.get(part) + 1);
      own.pending.add(new Pending(next.edge(), ranks, next.score(), next.depth(), null, order++));
      if (next.ranks().get(part) > 0) {
        break;
      }
    }
  }

  private Optional<Derivation> build(Derivation.Item item, Pending pending) {
    Edge edge = pending.edge();
    List<Derivation> parts = new ArrayList<>(2);
    Lattice.Candidate candidate = edge.step().candidate();
    long sequence =
        candidate == null
            ? 0
            : new SplittableRandom(
                    (long) item.end() << Integer.SIZE
                        | chart.lattice.places().get(item.end() - 1).indexOf(candidate))
                .nextLong();
    double score = edge.own();
    int depth = 0;
    for (int i = 0; i < edge.parts().size(); i++) {
      Optional<Derivation> part = get(edge.parts().get(i), pending.ranks().get(i));
      if (part.isEmpty()) {
        return Optional.empty();
      }
      parts.add(part.get());
      sequence += part.get().sequence();
      score += part.get().score();
      depth = Math.max(depth, part.get().depth());
    }
    return Optional.of(
        new Derivation(
            item,
            edge.step(),
            parts,
            edge.own(),
            score,
            depth + (edge.step().rule() == null ? 0 : 1),
            sequence));
  }

  private double bestScore(Derivation.Item item) {
    return switch (item.kind()) {
      case SYMBOL -> chart.score(item.symbol(), item.end(), item.width());
      case ROW -> chart.after[item.end()];
    };
  }

  private static Derivation.Item symbol(int symbol, int end, int width) {
    return new Derivation.Item(Derivation.Kind.SYMBOL, symbol, end, width);
  }

  private static Derivation.Item row(int end) {
    return new Derivation.Item(Derivation.Kind.ROW, 0, end, 0);
  }

  private static Derivation.Step named(String name) {
    return new Derivation.Step(null, null, name);
  }

  private List<Edge> edges(Derivation.Item item) {
    return switch (item.kind()) {
      case SYMBOL -> symbolEdges(item.symbol(), item.end(), item.width());
      case ROW -> phraseEdges(item.end());
    };
  }

  private List<Edge> phraseEdges(int end) {
    if (end == 0) {
      return List.of(new Edge(named(""), 0, List.of()));
    }
    List<Edge> edges = new ArrayList<>();
    for (int phrase : chart.phrases(end)) {
      for (int width = Math.min(end, Chart.WIDEST); width >= 1; width--) {
        if (chart.score(phrase, end, width) > Chart.NONE) {
          edges.add(
              new Edge(
                  named(Grammar.NEW_PHRASE),
                  chart.rules.score(Grammar.NEW_PHRASE),
                  List.of(row(end - width), symbol(phrase, end, width))));
        }
      }
    }
    edges.add(
        new Edge(
            named(Grammar.DELETION),
            chart.rules.score(Grammar.DELETION),
            List.of(row(end - 1), symbol(RootedCode.of(chart.rules.deleted, 0), end, 1))));
    return edges;
  }

  private List<Edge> symbolEdges(int symbol, int end, int width) {
    List<Edge> edges = new ArrayList<>();
    if (width == 1
        && (RootedCode.kind(symbol) == chart.rules.deleted
            || chart.rules.grammar.isTerminal(RootedCode.kind(symbol)))) {
      chart.lattice.places().get(end - 1).stream()
          .filter(candidate -> chart.matches(candidate.chord(), symbol))
          .forEach(
              candidate ->
                  edges.add(
                      new Edge(
                          new Derivation.Step(null, candidate, ""),
                          chart.evidence(candidate),
                          List.of())));
    }
    for (Production rule : chart.rules.byParent[RootedCode.kind(symbol)]) {
      int head = rule.right().symbol(RootedCode.root(symbol));
      Production.Part left = rule.left();
      int widest = Math.min(chart.widest(head, end), left == null ? width : width - 1);
      for (int own = left == null ? width : 1; own <= widest; own++) {
        if (chart.score(head, end, own) > Chart.NONE
            && (left == null
                || chart.score(left.symbol(RootedCode.root(symbol)), end - own, width - own)
                    > Chart.NONE)) {
          edges.add(
              new Edge(
                  new Derivation.Step(rule, null, rule.name()),
                  rule.weight()
                      + (left == null
                          ? chart.offTonic(rule, RootedCode.root(symbol), end)
                          : chart.bonus(end, width)),
                  left == null
                      ? List.of(symbol(head, end, width))
                      : List.of(
                          symbol(left.symbol(RootedCode.root(symbol)), end - own, width - own),
                          symbol(head, end, own))));
        }
      }
    }
    return edges;
  }
}
