package org.harmolog.grammar;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.prolog.limit.LimitExceeded;
import org.harmolog.theory.RootedCode;
import org.jspecify.annotations.Nullable;

/**
 * The best score of every symbol over every stretch of a lattice, up to a phrase's greatest width.
 *
 * <p>Scores are kept by the place where the stretch ends, in a column over its widths. Heads come
 * last, so few symbols end at any one place, and most rules are dismissed by one look at a null.
 */
final class Chart {
  /**
   * The most chords in a phrase. Longer pieces are rows of phrases, so time and memory grow
   * linearly.
   */
  static final int WIDEST = 48;

  static final double NONE = Double.NEGATIVE_INFINITY;

  private static final double[] NOTHING = {};

  final ProductionIndex rules;
  final Lattice lattice;

  /** By end and width: what a phrasing model adds for making that stretch a constituent. */
  private final double @Nullable [][] bonus;

  /** By end, symbol and width. */
  private final double[][] @Nullable [] columns;

  /**
   * The symbols that have a column at the end that is being filled, as 12 times their rank plus
   * their tonic.
   */
  private final BitSet present = new BitSet();

  /** What {@link #bestLeft} has found, for as many of the last ends as a phrase can span. */
  private final double[][] @Nullable [] lefts;

  Chart(ProductionIndex rules, Lattice lattice, double @Nullable [][] bonus) {
    this.rules = rules;
    this.lattice = lattice;
    this.bonus = bonus;
    columns = new double[lattice.size() + 1][rules.symbols][];
    lefts = new double[Math.min(WIDEST, lattice.size() + 1)][RootedCode.count(rules.families)][];
    for (int end = 1; end <= lattice.size(); end++) {
      if (Thread.currentThread().isInterrupted()) {
        throw LimitExceeded.interrupted();
      }
      fill(end);
    }
  }

  double score(int symbol, int end, int width) {
    double[] column = columns[end][symbol];
    return column == null ? NONE : column[width];
  }

  double bonus(int end, int width) {
    return bonus == null ? 0 : bonus[end][width];
  }

  /** The ranking by errors takes no notice of confidences. */
  double evidence(Lattice.Candidate candidate) {
    return rules.counting ? 0 : candidate.evidence();
  }

  /** Whether a chord is this terminal, or could be this deleted chord. */
  boolean matches(Chord chord, int symbol) {
    return RootedCode.kind(symbol) == rules.deleted
        || (chord.root().pitchClass() == RootedCode.root(symbol)
            && IntStream.of(rules.grammar.terminalsOf(chord))
                .anyMatch(terminal -> terminal == RootedCode.kind(symbol)));
  }

  private double[] column(int end, int symbol) {
    double[] column = columns[end][symbol];
    if (column == null) {
      column = new double[Math.min(end, WIDEST) + 1];
      Arrays.fill(column, NONE);
      columns[end][symbol] = column;
      present.set(RootedCode.of(rules.rank[RootedCode.kind(symbol)], symbol));
    }
    return column;
  }

  private void raise(int end, int symbol, int width, double score) {
    double[] column = column(end, symbol);
    column[width] = Math.max(column[width], score);
  }

  private void fill(int end) {
    present.clear();
    Arrays.fill(lefts[end % WIDEST], null);
    for (Lattice.Candidate candidate : lattice.places().get(end - 1)) {
      for (int terminal : rules.grammar.terminalsOf(candidate.chord())) {
        raise(
            end,
            RootedCode.of(terminal, candidate.chord().root().pitchClass()),
            1,
            evidence(candidate));
      }
      for (int tonic = 0; tonic < 12; tonic++) {
        raise(end, RootedCode.of(rules.deleted, tonic), 1, evidence(candidate));
      }
    }
    // Narrow stretches first: each, once it is complete, is offered as a head to all that end where
    // it begins.
    for (int width = 1; width <= Math.min(end, WIDEST); width++) {
      for (int at = present.nextSetBit(0); at >= 0; at = present.nextSetBit(at + 1)) {
        int symbol = RootedCode.of(rules.byRank[RootedCode.kind(at)], at);
        double score = score(symbol, end, width);
        if (score > NONE) {
          extend(symbol, end, width, score);
        }
      }
    }
    // Open symbols are never heads, so they can wait, and be filled a column at a time.
    for (int at = present.nextSetBit(0); at >= 0; at = present.nextSetBit(at + 1)) {
      int symbol = RootedCode.of(rules.byRank[RootedCode.kind(at)], at);
      for (Production rule : rules.openers[RootedCode.kind(symbol)]) {
        raiseAll(
            column(
                end,
                RootedCode.of(rule.parent(), RootedCode.interval(rule.right().shift(), symbol))),
            column(end, symbol),
            rule.weight());
      }
    }
  }

  private static void raiseAll(double[] column, double[] by, double weight) {
    for (int width = 0; width < column.length; width++) {
      column[width] = Math.max(column[width], by[width] + weight);
    }
  }

  private void extend(int symbol, int end, int width, double score) {
    for (Production rule : rules.singles[RootedCode.kind(symbol)]) {
      raise(
          end,
          RootedCode.of(rule.parent(), RootedCode.interval(rule.right().shift(), symbol)),
          width,
          score + rule.weight());
    }
    int room = Math.min(end, WIDEST) - width;
    if (room == 0) {
      return;
    }
    for (ProductionIndex.Family family : rules.pairs[RootedCode.kind(symbol)]) {
      int tonic = RootedCode.interval(family.shift(), symbol);
      double[] left = bestLeft(family, tonic, end - width);
      if (left.length > 0) {
        combine(left, score, column(end, RootedCode.of(family.parent(), tonic)), end, width, room);
      }
    }
  }

  /** By width, the best left part with its rule's weight that ends here; empty if there is none. */
  private double[] bestLeft(ProductionIndex.Family family, int tonic, int end) {
    double[] best = lefts[end % WIDEST][RootedCode.of(family.number(), tonic)];
    if (best != null) {
      return best;
    }
    best = NOTHING;
    for (Production rule : family.rules()) {
      double[] left = columns[end][requireNonNull(rule.left()).symbol(tonic)];
      if (left != null) {
        if (best.length == 0) {
          best = new double[left.length];
          Arrays.fill(best, NONE);
        }
        raiseAll(best, left, rule.weight());
      }
    }
    lefts[end % WIDEST][RootedCode.of(family.number(), tonic)] = best;
    return best;
  }

  private void combine(double[] left, double head, double[] parent, int end, int width, int room) {
    double[] extra = bonus == null ? null : bonus[end];
    for (int own = 1; own <= room; own++) {
      double score = left[own] + head + (extra == null ? 0 : extra[width + own]);
      if (score > parent[width + own]) {
        parent[width + own] = score;
      }
    }
  }
}
