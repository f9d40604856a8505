package org.harmolog.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.error.Steps;
import org.harmolog.inference.FalseDiscoveries;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.data.Each;
import org.harmolog.learn.data.PassageTable;
import org.harmolog.learn.data.TestTable;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.TestNames;
import org.harmolog.learn.rules.Conjunction;
import org.harmolog.learn.rules.ConjunctionSearch;
import org.harmolog.music.Passage;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.research.PassageTraits;

/**
 * Covers a class of passages with conjunctions of a table's tests. Among so many conjunctions some
 * fit any labels, so they are found in half of the pieces and tested in the other half.
 */
public final class PassageCovering {
  private static final int LONGEST = 4;
  private static final int EXAMPLES_SHOWN = 3;

  /**
   * A conjunction with too little lift keeps this share of its merit, so that it may be refined.
   */
  private static final double UNFINISHED = 0.1;

  private final KnowledgeBase base;
  private final PassageTable tests;
  private final TrainingSet set;
  private final TestTable table;
  private final Characterization.Scope scope;
  private final String wanted;
  private final BitSet own = new BitSet();
  private final int[] all;
  private final int[] searched;
  private final int[] tested;

  /** The examples that are not of the class {@code wanted} are those that it is set against. */
  public PassageCovering(
      KnowledgeBase base,
      PassageTable tests,
      TrainingSet set,
      String wanted,
      Characterization.Scope scope) {
    this.base = base;
    this.tests = tests;
    this.set = set;
    this.scope = scope;
    this.wanted = wanted;
    table = tests.of(set);
    all = IntStream.range(0, set.size()).toArray();
    IntStream.of(all)
        .filter(row -> set.examples().get(row).label().equals(wanted))
        .forEach(own::set);
    Set<Integer> held = heldOut();
    searched = IntStream.of(all).filter(row -> !held.contains(pieceOf(row))).toArray();
    tested = IntStream.of(all).filter(row -> held.contains(pieceOf(row))).toArray();
  }

  private int pieceOf(int row) {
    return set.examples().get(row).piece();
  }

  /**
   * Pieces are dealt in turn by how much of the class they have, so that both halves get a rare
   * one.
   */
  private Set<Integer> heldOut() {
    int[] counts = new int[base.corpus().size()];
    own.stream().forEach(row -> counts[pieceOf(row)]++);
    List<Integer> order =
        IntStream.of(all)
            .map(this::pieceOf)
            .distinct()
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(piece -> -counts[piece])
                    .thenComparing(piece -> base.corpus().piece(piece).title()))
            .toList();
    Set<Integer> held =
        IntStream.range(0, order.size())
            .filter(at -> at % 2 == 1)
            .mapToObj(order::get)
            .collect(Collectors.toSet());
    boolean contrastIsLeft =
        IntStream.of(all).anyMatch(row -> !own.get(row) && !held.contains(pieceOf(row)));
    return contrastIsLeft ? held : Set.of();
  }

  /** The rules, with their figures. */
  public PassageTraits traits(Each each) {
    List<Conjunction> found = cover();
    double[] q = FalseDiscoveries.qValues(found.stream().mapToDouble(this::pValue).toArray());
    List<PassageTraits.Trait> traits = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int i = 0; i < q.length && traits.size() < scope.mostRules(); i++) {
      PassageTraits.Trait trait = trait(found.get(i), covered, q[i]);
      if (trait.lift() >= scope.leastLift()
          && trait.added() > 0
          && trait.pieces() >= Math.min(2, pieces(own.stream()))
          && (scope.withChance() || q[i] <= scope.falseDiscoveries())) {
        traits.add(trait);
        IntStream.of(found.get(i).among(table, all)).forEach(covered::set);
      }
    }
    return new PassageTraits(
        each.text(),
        set.labelName(),
        wanted,
        own.cardinality(),
        all.length - own.cardinality(),
        pieces(IntStream.of(tested)),
        List.copyOf(traits));
  }

  private int pieces(IntStream rows) {
    return (int) rows.map(this::pieceOf).distinct().count();
  }

  /** Each round takes the conjunction that best tells what is still uncovered from the others. */
  private List<Conjunction> cover() {
    double[] open = IntStream.of(all).mapToDouble(row -> own.get(row) ? 1 : 0).toArray();
    double[] other = IntStream.of(all).mapToDouble(row -> own.get(row) ? 0 : 1).toArray();
    double others = IntStream.of(searched).mapToDouble(row -> other[row]).sum();
    double price = Math.min(Math.log(2.0 * table.tests().size() + 1) / 2, searched.length / 40.0);
    List<Conjunction> found = new ArrayList<>();
    while (found.size() < scope.mostRules()) {
      Steps.check();
      int[] rows = IntStream.of(searched).filter(row -> open[row] + other[row] > 0).toArray();
      double left = rows.length - others;
      Optional<ConjunctionSearch.Found> best =
          new ConjunctionSearch(
                  table,
                  rows,
                  open,
                  other,
                  (hits, misses) -> merit(hits, misses, left, others),
                  price)
              .best(LONGEST);
      if (best.isEmpty()) {
        break;
      }
      found.add(best.get().conjunction());
      IntStream.of(best.get().conjunction().among(table, rows)).forEach(row -> open[row] = 0);
    }
    return found;
  }

  /** The information, in nats, that passing gives of the class, if it makes the class likelier. */
  private double merit(double hits, double misses, double positives, double negatives) {
    if (hits * negatives <= misses * positives) {
      return 0;
    }
    double gain =
        entropy(positives, negatives)
            - entropy(hits, misses)
            - entropy(positives - hits, negatives - misses);
    return hits * negatives >= scope.leastLift() * misses * positives ? gain : UNFINISHED * gain;
  }

  private static double entropy(double some, double others) {
    return some <= 0 || others <= 0
        ? 0
        : some * Math.log1p(others / some) + others * Math.log1p(some / others);
  }

  /**
   * The one-sided score test that passing and the class go together, with the variance taken
   * between pieces (Liang and Zeger, 1986). However many passages a piece has, it is one
   * observation.
   */
  private double pValue(Conjunction rule) {
    BitSet passing = new BitSet();
    IntStream.of(rule.among(table, tested)).forEach(passing::set);
    double passShare = (double) passing.cardinality() / tested.length;
    double ownShare = (double) IntStream.of(tested).filter(own::get).count() / tested.length;
    double[] byPiece = new double[base.corpus().size()];
    for (int row : tested) {
      byPiece[pieceOf(row)] +=
          ((passing.get(row) ? 1 : 0) - passShare) * ((own.get(row) ? 1 : 0) - ownShare);
    }
    double spread = Math.sqrt(DoubleStream.of(byPiece).map(score -> score * score).sum());
    return spread < 1e-9
        ? 1
        : new org.apache.commons.math3.distribution.NormalDistribution(null, 0, 1)
            .cumulativeProbability(-DoubleStream.of(byPiece).sum() / spread);
  }

  private PassageTraits.Trait trait(Conjunction rule, BitSet covered, double q) {
    int[] passing = rule.among(table, all);
    int[] hits = IntStream.of(passing).filter(own::get).toArray();
    double positives = own.cardinality();
    double negatives = all.length - positives;
    int misses = passing.length - hits.length;
    List<Term> goals = rule.goals(table);
    Term goal = Struct.of("^", tests.example, Lists.join(",", goals));
    return new PassageTraits.Trait(
        base.numerals()
            .ofTests(
                goals.stream()
                    .flatMap(test -> TestNames.asTest(test, tests.example).stream())
                    .toList(),
                tests.isOfChords()),
        TermWriter.SPACED
            .portraying(term -> Optional.of("Passage").filter(name -> term.equals(tests.example)))
            .write(goal),
        hits.length / positives,
        IntStream.of(hits).filter(row -> !covered.get(row)).count() / positives,
        misses / negatives,
        hits.length / positives / (Math.max(0.5, misses) / negatives),
        (double) hits.length / passing.length,
        pieces(IntStream.of(hits)),
        q,
        examples(hits, covered));
  }

  /** They show what no earlier rule covers. */
  private List<Passage> examples(int[] hits, BitSet covered) {
    return IntStream.of(hits)
        .filter(row -> !covered.get(row))
        .boxed()
        .collect(Collectors.groupingBy(this::pieceOf, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingInt(rows -> -rows.size()))
        .limit(EXAMPLES_SHOWN)
        .map(rows -> base.passages().passage(set.examples().get(rows.get(0)).id()).orElseThrow())
        .toList();
  }
}
