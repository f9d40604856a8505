package org.harmolog.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.error.Steps;
import org.harmolog.music.Chord;
import org.harmolog.theory.KeyCode;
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

  /**
   * A stretch is dropped if the best row of phrases before it, with the stretch, scores this much
   * below the best row that ends with it.
   */
  private static final double BEAM = 20;

  final ProductionIndex rules;
  final Lattice lattice;

  /** The {@link KeyCode} of the local key at each place. */
  final int[] keys;

  /**
   * By the number of places covered, the best score of a row of phrases, each in the local key of
   * its last chord.
   */
  final double[] after;

  private final double offTonicScore;
  private final double newPhraseScore;

  /** By end and width: what a phrasing model adds for making that stretch a constituent. */
  private final double @Nullable [][] bonus;

  /** By end, symbol and width. */
  private final @Nullable Column[][] columns;

  /**
   * The symbols that have a column at the end that is being filled, as {@link RootedCode}s of their
   * ranks.
   */
  private final BitSet present = new BitSet();

  /** Those of them that may have a stretch which has not been offered yet. */
  private final BitSet waiting = new BitSet();

  /** The present symbols, by the same codes. */
  private final @Nullable Head[] heads;

  /** What {@link #bestLeft} has found, for as many of the last ends as a phrase can span. */
  private final @Nullable Column[][] lefts;

  Chart(ProductionIndex rules, Lattice lattice, int[] keys, double @Nullable [][] bonus) {
    this.keys = keys;
    this.rules = rules;
    this.lattice = lattice;
    this.bonus = bonus;
    after = new double[lattice.size() + 1];
    heads = new Head[rules.symbols];
    offTonicScore = rules.score(Grammar.OFF_TONIC);
    newPhraseScore = rules.score(Grammar.NEW_PHRASE);
    columns = new Column[lattice.size() + 1][rules.symbols];
    lefts = new Column[Math.min(WIDEST, lattice.size() + 1)][RootedCode.count(rules.families)];
    for (int end = 1; end <= lattice.size(); end++) {
      Steps.check();
      fill(end);
    }
  }

  /** The score of the best row of phrases over the whole lattice. */
  double best() {
    return after[after.length - 1];
  }

  /**
   * The symbols of a phrase that ends here: the whole one, and the one that lacks its last chord. A
   * grammar with phrases in one mode only uses them for both.
   */
  int[] phrases(int end) {
    int key = keys[end - 1];
    int[] starts = rules.grammar.starts;
    int start =
        starts[RootedCode.kind(key)] >= 0
            ? starts[RootedCode.kind(key)]
            : Math.max(starts[0], starts[1]);
    return new int[] {RootedCode.of(start, key), RootedCode.of(rules.open(start), key)};
  }

  double score(int symbol, int end, int width) {
    Column column = columns[end][symbol];
    return column == null ? NONE : column.at(width);
  }

  double bonus(int end, int width) {
    return bonus == null ? 0 : bonus[end][width];
  }

  /** The ranking by errors takes no notice of confidences. */
  double evidence(Lattice.Candidate candidate) {
    return rules.counting ? 0 : candidate.evidence();
  }

  /**
   * Whether a symbol may end here. One that has a function must be in the local key of its last
   * chord.
   */
  private boolean fits(int nonTerminal, int tonic, int end) {
    int mode = rules.modes[nonTerminal];
    return mode < 0 || RootedCode.of(mode, tonic) == keys[end - 1];
  }

  /** What a rule of one part pays for making a goal of the local tonic. */
  double offTonic(Production rule, int tonic, int end) {
    boolean pays =
        tonic == RootedCode.root(keys[end - 1]) && rules.grammar.offTonic.get(rule.parent());
    return pays ? offTonicScore : 0;
  }

  /** Whether a chord is this terminal, or could be this deleted chord. */
  boolean matches(Chord chord, int symbol) {
    return RootedCode.kind(symbol) == rules.deleted
        || (chord.root().pitchClass() == RootedCode.root(symbol)
            && IntStream.of(rules.grammar.terminalsOf(chord))
                .anyMatch(terminal -> terminal == RootedCode.kind(symbol)));
  }

  private Column column(int end, int symbol) {
    Column column = columns[end][symbol];
    if (column == null) {
      column = new Column();
      columns[end][symbol] = column;
      int ranked = ranked(symbol);
      present.set(ranked);
      heads[ranked] = new Head(symbol, end, column);
    }
    return column;
  }

  private int ranked(int symbol) {
    return RootedCode.count(rules.rank[RootedCode.kind(symbol)]) + RootedCode.root(symbol);
  }

  /** No wider stretch of a symbol ends here. */
  int widest(int symbol, int end) {
    Column column = columns[end][symbol];
    return column == null ? 0 : column.widest();
  }

  private void fill(int end) {
    present.clear();
    Arrays.fill(lefts[end % WIDEST], null);
    for (Lattice.Candidate candidate : lattice.places().get(end - 1)) {
      for (int terminal : rules.grammar.terminalsOf(candidate.chord())) {
        column(end, RootedCode.of(terminal, candidate.chord().root().pitchClass()))
            .raise(1, evidence(candidate));
      }
      for (int tonic = 0; tonic < RootedCode.ROOTS; tonic++) {
        column(end, RootedCode.of(rules.deleted, tonic)).raise(1, evidence(candidate));
      }
    }
    after[end] =
        after[end - 1]
            + score(RootedCode.of(rules.deleted, 0), end, 1)
            + rules.score(Grammar.DELETION);
    fillClosed(end);
    fillOpen(end);
  }

  /**
   * Narrow stretches first: each, once it is complete, is offered as a head to all that end where
   * it begins.
   */
  private void fillClosed(int end) {
    int phrase = phrases(end)[0];
    waiting.or(present);
    for (int width = 1; width <= Math.min(end, WIDEST) && !waiting.isEmpty(); width++) {
      double floor = rules.counting || width == 1 ? NONE : after[end] - after[end - width] - BEAM;
      for (int at = waiting.nextSetBit(0); at >= 0; at = waiting.nextSetBit(at + 1)) {
        Head head = requireNonNull(heads[at]);
        if (head.column.at(width) > floor) {
          head.extend(width);
        } else {
          head.column.drop(width);
        }
        if (head.column.widest() <= width) {
          waiting.clear(at);
        }
      }
      after[end] =
          Math.max(after[end], after[end - width] + newPhraseScore + score(phrase, end, width));
    }
  }

  /** Open symbols are never heads, so they can wait, and be filled a column at a time. */
  private void fillOpen(int end) {
    for (int at = present.nextSetBit(0); at >= 0; at = present.nextSetBit(at + 1)) {
      int symbol = RootedCode.of(rules.byRank[RootedCode.kind(at)], at);
      for (Production rule : rules.openers[RootedCode.kind(symbol)]) {
        int tonic = RootedCode.interval(rule.right().shift(), symbol);
        if (fits(rule.parent(), tonic, end)) {
          column(end, RootedCode.of(rule.parent(), tonic))
              .raiseAll(column(end, symbol), rule.weight());
        }
      }
    }
    int phrase = phrases(end)[1];
    for (int width = 1; width <= Math.min(end, WIDEST); width++) {
      after[end] =
          Math.max(after[end], after[end - width] + newPhraseScore + score(phrase, end, width));
    }
  }

  /** A rule of one part that may end here: its parent's column, and what it adds. */
  private record Single(Column parent, int ranked, double weight) {}

  /** A family of rules that may end here, on this tonic. */
  private record Pair(ProductionIndex.Family family, int tonic, int parent, int ranked) {}

  /**
   * A symbol that ends at a place. The rules that it can head are found once for all its widths.
   */
  private final class Head {
    private final int symbol;
    private final int end;
    private final Column column;
    private final List<Single> singles = new ArrayList<>(0);
    private final List<Pair> pairs = new ArrayList<>(0);
    private boolean prepared;

    Head(int symbol, int end, Column column) {
      this.symbol = symbol;
      this.end = end;
      this.column = column;
    }

    private void prepare() {
      prepared = true;
      for (Production rule : rules.singles[RootedCode.kind(symbol)]) {
        int tonic = RootedCode.interval(rule.right().shift(), symbol);
        if (fits(rule.parent(), tonic, end)) {
          int parent = RootedCode.of(rule.parent(), tonic);
          singles.add(
              new Single(
                  column(end, parent), ranked(parent), rule.weight() + offTonic(rule, tonic, end)));
        }
      }
      for (ProductionIndex.Family family : rules.pairs[RootedCode.kind(symbol)]) {
        int tonic = RootedCode.interval(family.shift(), symbol);
        if (fits(family.parent(), tonic, end)) {
          int parent = RootedCode.of(family.parent(), tonic);
          pairs.add(new Pair(family, tonic, parent, ranked(parent)));
        }
      }
    }

    /** Offers the stretch of this width to every rule that it can head. */
    void extend(int width) {
      if (!prepared) {
        prepare();
      }
      double score = column.at(width);
      for (Single single : singles) {
        single.parent.raise(width, score + single.weight);
        waiting.set(single.ranked);
      }
      int room = Math.min(end, WIDEST) - width;
      for (int i = 0; room > 0 && i < pairs.size(); i++) {
        Pair pair = pairs.get(i);
        Column left = bestLeft(pair.family, pair.tonic, end - width);
        if (left.widest() > 0) {
          waiting.set(pair.ranked);
          column(end, pair.parent)
              .raiseAll(
                  left,
                  width,
                  Math.min(room, left.widest()),
                  score,
                  bonus == null ? null : bonus[end]);
        }
      }
    }
  }

  /** By width, the best left part with its rule's weight that ends here; empty if there is none. */
  private Column bestLeft(ProductionIndex.Family family, int tonic, int end) {
    int slot = RootedCode.count(family.number()) + tonic;
    Column best = lefts[end % WIDEST][slot];
    if (best == null) {
      best = findLeft(family, tonic, end);
      lefts[end % WIDEST][slot] = best;
    }
    return best;
  }

  private Column findLeft(ProductionIndex.Family family, int tonic, int end) {
    Column best = null;
    for (Production rule : family.rules()) {
      Column left = columns[end][requireNonNull(rule.left()).symbol(tonic)];
      if (left != null) {
        best = best == null ? new Column() : best;
        best.raiseAll(left, rule.weight());
      }
    }
    if (best == null) {
      return Column.EMPTY;
    }
    while (!rules.counting
        && best.widest() > 0
        && after[end - best.widest()] + best.at(best.widest()) < after[end] - BEAM) {
      best.drop(best.widest());
    }
    return best;
  }
}
