package org.harmolog.learn.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.error.Steps;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.knowledge.PassageTests;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.StandardOrder;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;

/**
 * The tests that a bias allows for some passages, and their outcomes. It never looks at a class, so
 * one table serves all the folds of a cross-validation.
 */
public final class PassageTable {
  /** The most values at which a number is cut. */
  private static final int MOST_CUTS = 10;

  /** A step must be in this share of the passages, or in so many, to be worth a column. */
  private static final double LEAST_SHARE = 0.002;

  private static final int ENOUGH = 100;

  /** Of the steps that one declaration stands for, only so many of the commonest are tried. */
  private static final int MOST_INSTANCES = 40;

  private static final Term FIRST = new Atom("first");
  private static final Term LAST = new Atom("last");
  private static final Term INSIDE = new Atom("inside");

  public final Var example = new Var();
  private final KnowledgeBase base;
  private final Bias bias;
  private final TrainingSet set;
  private final List<PassageTests.Span> spans;
  private final boolean single;
  private final boolean withNotes;
  private final Map<Term, Integer> rows = new HashMap<>();
  private final TestTable table;

  /**
   * With {@code seesAhead} false, no test learns anything of the chords after its passage. Without
   * {@code withNotes}, none is one that the bias says needs notes.
   */
  public PassageTable(
      KnowledgeBase base, Bias bias, TrainingSet set, boolean seesAhead, boolean withNotes) {
    this.withNotes = withNotes;
    Steps.note("describing the passages");
    this.base = base;
    this.bias = bias;
    this.set = set;
    spans = set.examples().stream().map(own -> base.passages().span(own.id())).toList();
    single = spans.stream().allMatch(span -> span.first() == span.last());
    set.examples().forEach(own -> rows.put(own.id(), rows.size()));
    Map<Term, BitSet> passed = new LinkedHashMap<>();
    List<Term> steps = steps().stream().filter(this::isAllowed).toList();
    for (Term place : places(seesAhead)) {
      addTests(place, steps.stream().filter(step -> fits(place, step, seesAhead)).toList(), passed);
    }
    if (!single) {
      bias.declared("measure").stream()
          .filter(measure -> isAllowed(measure.arg(0)))
          .forEach(measure -> passed.putAll(Measures.tests(base, measure.arg(0), set, example)));
    }
    table = TestTable.of(set.size(), passed);
  }

  /** Whether every passage is one change. */
  public boolean isOfChords() {
    return single;
  }

  /** Whether the bias says of one of the goals, or of its negation, that it needs notes. */
  public boolean needsNotes(Term goal) {
    Term plain = goal.is("\\+", 1) ? goal.arg(0) : goal;
    return bias.matches("needs_notes", plain.arg(plain.is("passage_has", 3) ? 2 : 1));
  }

  /** The rows of some of the examples, in their order. */
  public TestTable of(TrainingSet some) {
    return table.select(
        some.examples().stream()
            .mapToInt(own -> Objects.requireNonNull(rows.get(own.id())))
            .toArray());
  }

  private boolean isAllowed(Term step) {
    return withNotes || !bias.matches("needs_notes", step);
  }

  private List<Term> places(boolean seesAhead) {
    List<Term> declared = bias.declared("place").stream().map(place -> place.arg(0)).toList();
    List<Term> around =
        declared.isEmpty()
            ? List.of(Struct.of("before", Int.of(1)), Struct.of("after", Int.of(1)))
            : declared;
    return Stream.concat(
            single ? Stream.of(FIRST) : Stream.of(FIRST, LAST, INSIDE),
            around.stream().filter(place -> seesAhead || !place.is("after", 1)))
        .toList();
  }

  private List<Term> steps() {
    int[] pieces = IntStream.of(set.pieces()).distinct().toArray();
    List<Term> steps = new ArrayList<>(bias.steps(base.patterns(), pieces, MOST_INSTANCES));
    for (Term threshold : bias.declared("threshold")) {
      Term name = threshold.arg(0);
      base.patterns().instances(Struct.of("amount", name, new Var()), pieces).stream()
          .limit(MOST_CUTS)
          .map(commonest -> commonest.arg(1))
          .sorted(StandardOrder::compare)
          .forEach(value -> steps.add(Struct.of("amount_at_least", name, value)));
    }
    return steps;
  }

  /** Whether a step keeps to what a test at a place may see. */
  private boolean fits(Term place, Term step, boolean seesAhead) {
    if (place instanceof Struct
        && Expect.count(place.arg(0)) > 1
        && !bias.declared("far").isEmpty()
        && !bias.matches("far", step)) {
      return false;
    }
    if (bias.matches("inner", step)) {
      return place.equals(INSIDE);
    }
    int beyond =
        Math.max(
            base.patterns().window(step).orElse(Integer.MAX_VALUE) - 1,
            bias.matches("looks_ahead", step) ? 1 : 0);
    if (place.equals(INSIDE)) {
      return !bias.matches("looks_ahead", step);
    }
    return seesAhead || beyond <= (place.is("before", 1) ? Expect.count(place.arg(0)) : 0);
  }

  private void addTests(Term place, List<Term> steps, Map<Term, BitSet> passed) {
    List<Predicate<PassageTests.Span>> tests =
        steps.stream().map(step -> base.passages().has(place, step)).toList();
    List<BitSet> columns =
        place.equals(INSIDE)
            ? tests.stream().map(this::column).toList()
            : Steps.map(tests.size(), test -> column(tests.get(test)));
    for (int i = 0; i < steps.size(); i++) {
      if (columns.get(i).cardinality() >= Math.min(ENOUGH, LEAST_SHARE * set.size())) {
        passed.put(Struct.of("passage_has", example, place, steps.get(i)), columns.get(i));
      }
    }
  }

  private BitSet column(Predicate<PassageTests.Span> test) {
    Steps.check();
    BitSet column = new BitSet(spans.size());
    for (int row = 0; row < spans.size(); row++) {
      if (test.test(spans.get(row))) {
        column.set(row);
      }
    }
    return column;
  }
}
