package org.harmolog.learn.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.io.InputException;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.Sequences;
import org.harmolog.learn.data.StepIndex;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.pattern.StepFinder;
import org.harmolog.prolog.term.StandardOrder;
import org.harmolog.prolog.term.Term;

/** Patterns as attributes: the commonest sequences of up to three chords in a training set. */
public final class PatternTable {
  private static final int LONGEST = 3;
  private static final int MOST_ATTRIBUTES = 2000;

  private record Column(int sequence, int support, Term pattern) {}

  private final StepFinder finder;
  private final Sequences sequences;
  private final List<Column> columns;

  /** The commonest sequences so far. Only these are extended, since no longer one is commoner. */
  private BitSet frequent = new BitSet();

  /** Mines the patterns from {@code set} alone, without its labels. */
  public PatternTable(KnowledgeBase base, Bias bias, TrainingSet set) {
    if (!bias.hasSteps()) {
      throw new InputException(
          bias.name(),
          0,
          "the bias declares no step/1, so there are no patterns to make attributes of");
    }
    StepIndex index = new StepIndex(base.patterns(), bias, set.pieces());
    finder = base.patterns().steps(index.steps);
    sequences = new Sequences(index.steps, -1);
    int[] support = new int[0];
    for (int longest = 1; longest <= LONGEST; longest++) {
      support = support(index.occurrences, longest);
      frequent = commonest(support, StepIndex.leastSupport(set.size()));
    }
    List<Column> found = new ArrayList<>();
    for (int sequence : frequent.stream().toArray()) {
      found.add(new Column(sequence, support[sequence], sequences.pattern(sequence)));
    }
    found.sort(
        Comparator.comparingInt(Column::support)
            .reversed()
            .thenComparing(Column::pattern, StandardOrder::compare));
    columns = found.stream().limit(MOST_ATTRIBUTES).toList();
  }

  /** For each sequence, the number of pieces that have it. */
  private int[] support(StepFinder.Occurrences[] pieces, int longest) {
    int[] support = new int[0];
    for (StepFinder.Occurrences found : pieces) {
      BitSet present = present(found, longest, true);
      if (present.length() > support.length) {
        support = Arrays.copyOf(support, 2 * present.length());
      }
      for (int at = present.nextSetBit(0); at >= 0; at = present.nextSetBit(at + 1)) {
        support[at]++;
      }
    }
    return support;
  }

  /** The sequences that are common enough to be attributes, with all that tie for the last. */
  private static BitSet commonest(int[] support, int least) {
    int[] sorted = IntStream.of(support).filter(count -> count >= least).sorted().toArray();
    int bound = sorted.length > MOST_ATTRIBUTES ? sorted[sorted.length - MOST_ATTRIBUTES] : least;
    BitSet commonest = new BitSet();
    IntStream.range(0, support.length).filter(at -> support[at] >= bound).forEach(commonest::set);
    return commonest;
  }

  public List<Term> patterns() {
    return columns.stream().map(Column::pattern).toList();
  }

  /** The indexes of the patterns that any piece of the corpus has, ascending. */
  public int[] row(int piece) {
    BitSet present = present(finder.in(piece), LONGEST, false);
    return IntStream.range(0, columns.size())
        .filter(column -> present.get(columns.get(column).sequence))
        .toArray();
  }

  private BitSet present(StepFinder.Occurrences found, int longest, boolean add) {
    BitSet present = new BitSet();
    sequences.walk(
        found, longest, add, frequent::get, (sequence, last, start, end) -> present.set(sequence));
    return present;
  }
}
