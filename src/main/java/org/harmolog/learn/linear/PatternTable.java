package org.harmolog.learn.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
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

  private final StepFinder finder;
  private final Sequences sequences;
  private final Map<Integer, Integer> columns = new HashMap<>();
  private final List<Term> patterns = new ArrayList<>();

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
    Map<Integer, Integer> support = new HashMap<>();
    Stream.of(index.occurrences)
        .forEach(
            found ->
                present(found, true).forEach(sequence -> support.merge(sequence, 1, Integer::sum)));
    support.entrySet().stream()
        .filter(entry -> entry.getValue() >= StepIndex.leastSupport(set.size()))
        .map(entry -> Map.entry(entry, sequences.pattern(entry.getKey())))
        .sorted(
            Comparator.<Map.Entry<Map.Entry<Integer, Integer>, Term>>comparingInt(
                    entry -> -entry.getKey().getValue())
                .thenComparing(Map.Entry::getValue, StandardOrder::compare))
        .limit(MOST_ATTRIBUTES)
        .forEachOrdered(
            entry -> {
              columns.put(entry.getKey().getKey(), patterns.size());
              patterns.add(entry.getValue());
            });
  }

  public List<Term> patterns() {
    return List.copyOf(patterns);
  }

  /** The indexes of the patterns that any piece of the corpus has, ascending. */
  public int[] row(int piece) {
    return present(finder.in(piece), false).stream()
        .flatMap(sequence -> Stream.ofNullable(columns.get(sequence)))
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  private Set<Integer> present(StepFinder.Occurrences found, boolean add) {
    Set<Integer> present = new HashSet<>();
    sequences.walk(found, LONGEST, add, (sequence, lastStep, start, end) -> present.add(sequence));
    return present;
  }
}
