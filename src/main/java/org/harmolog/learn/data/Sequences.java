package org.harmolog.learn.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.harmolog.error.ErrorKind;
import org.harmolog.inference.LongIds;
import org.harmolog.pattern.StepFinder;
import org.harmolog.prolog.limit.LimitExceeded;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;

/** Numbers the sequences of neighbouring steps that pieces show, as the nodes of a trie. */
public final class Sequences {
  /** Is told each sequence at each place where it occurs. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int sequence, int lastStep, int start, int end);
  }

  /** Enough for any useful bias, and little enough for a small heap. */
  private static final int MOST = 8_000_000;

  private final List<Term> steps;
  private final int onlyLast;
  private final LongIds numbers = new LongIds();
  private long[] keys = new long[0];

  /** {@code onlyLast} is a step that may only end a sequence, or -1. */
  public Sequences(List<Term> steps, int onlyLast) {
    this.steps = steps;
    this.onlyLast = onlyLast;
  }

  /**
   * Visits the sequences that span up to {@code longest} changes. New ones are skipped unless
   * {@code add} is set.
   */
  public void walk(StepFinder.Occurrences found, int longest, boolean add, Visitor visitor) {
    walk(found, longest, add, prefix -> true, visitor);
  }

  /** The same, but only the sequences that {@code grows} accepts are extended. */
  public void walk(
      StepFinder.Occurrences found, int longest, boolean add, IntPredicate grows, Visitor visitor) {
    for (int start = 0; start < found.length(); start++) {
      extend(found, -1, start, start, start + longest, add, grows, visitor);
    }
  }

  private void extend(
      StepFinder.Occurrences found,
      int prefix,
      int start,
      int at,
      int limit,
      boolean add,
      IntPredicate grows,
      Visitor visitor) {
    for (int i = found.first[at]; i < found.first[at + 1]; i++) {
      long key = key(prefix, found.step[i]);
      int sequence = -1;
      if (found.end[i] <= limit) {
        sequence = add ? numbers.add(key) : numbers.find(key);
      }
      if (sequence >= MOST) {
        throw new LimitExceeded(
            ErrorKind.MEMORY_LIMIT,
            "there are more than "
                + MOST
                + " patterns to try; take a shorter window or a bias with fewer steps");
      }
      if (sequence >= 0) {
        visitor.visit(sequence, found.step[i], start, found.end[i]);
        if (found.step[i] != onlyLast && grows.test(sequence)) {
          extend(found, sequence, start, found.end[i], limit, add, grows, visitor);
        }
      }
    }
  }

  /** Visits each sequence of exactly two steps, from the last place to the first. */
  void walkPairs(StepFinder.Occurrences found, Visitor visitor) {
    for (int at = found.length() - 1; at >= 0; at--) {
      for (int i = found.first[at]; i < found.first[at + 1]; i++) {
        int prefix = numbers.add(key(-1, found.step[i]));
        for (int j = found.first[found.end[i]]; j < found.first[found.end[i] + 1]; j++) {
          visitor.visit(numbers.add(key(prefix, found.step[j])), found.step[j], at, found.end[j]);
        }
      }
    }
  }

  /**
   * For each sequence, its last two steps packed into one number. A single step has -1 before it.
   */
  long[] lastTwoSteps() {
    long[] all = numbers.keys();
    long[] packed = new long[all.length];
    for (int sequence = 0; sequence < all.length; sequence++) {
      int prefix = (int) (all[sequence] >> Integer.SIZE);
      packed[sequence] = key(prefix < 0 ? -1 : (int) all[prefix], (int) all[sequence]);
    }
    return packed;
  }

  private static long key(int prefix, int step) {
    return (long) prefix << Integer.SIZE | step;
  }

  public Term pattern(int sequence) {
    keys = keys.length == numbers.size() ? keys : numbers.keys();
    List<Term> parts = new ArrayList<>();
    for (int at = sequence; at >= 0; at = (int) (keys[at] >> Integer.SIZE)) {
      parts.add(0, steps.get((int) keys[at]));
    }
    return Lists.join(",", parts);
  }
}
