package org.harmolog.learn.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.pattern.Patterns;
import org.harmolog.pattern.StepFinder;
import org.harmolog.prolog.term.Term;

/** The steps that are worth trying, and where each occurs in the training pieces. */
public final class StepIndex {
  /** A pattern in fewer pieces than this says nothing about a class. */
  private static final int LEAST_SUPPORT = 2;

  public final List<Term> steps;
  public final StepFinder.Occurrences[] occurrences;

  public StepIndex(Patterns patterns, Bias bias, int[] pieces) {
    this(patterns, bias.steps(patterns, pieces), List.of(), pieces);
  }

  /** The steps in {@code extra} come last, and are kept whatever they are worth. */
  public StepIndex(Patterns patterns, List<Term> candidates, List<Term> extra, int[] pieces) {
    List<Term> all = Stream.concat(candidates.stream(), extra.stream()).toList();
    StepFinder finder = patterns.steps(all);
    occurrences = IntStream.of(pieces).mapToObj(finder::in).toArray(StepFinder.Occurrences[]::new);
    int[] kept = worthTrying(all.size(), candidates.size());
    steps = IntStream.of(kept).mapToObj(all::get).toList();
    int[] numbers = new int[all.size()];
    Arrays.fill(numbers, -1);
    IntStream.range(0, kept.length).forEach(number -> numbers[kept[number]] = number);
    Arrays.setAll(occurrences, example -> occurrences[example].renumbered(numbers));
  }

  /**
   * Drops the rare steps, and all but the first of those that always occur together. Those from
   * {@code firstExtra} on stay.
   */
  private int[] worthTrying(int count, int firstExtra) {
    long[] fingerprint = new long[count];
    int[] support = new int[count];
    int[] lastSeen = new int[count];
    for (int example = 1; example <= occurrences.length; example++) {
      StepFinder.Occurrences found = occurrences[example - 1];
      for (int at = 0; at < found.length(); at++) {
        for (int i = found.first[at]; i < found.first[at + 1]; i++) {
          int step = found.step[i];
          fingerprint[step] =
              (fingerprint[step] + ((long) example << 40 ^ (long) at << 20 ^ found.end[i]))
                  * 0x9E3779B97F4A7C15L;
          support[step] += lastSeen[step] == example ? 0 : 1;
          lastSeen[step] = example;
        }
      }
    }
    Set<Long> seen = new HashSet<>();
    int least = leastSupport(occurrences.length);
    return IntStream.range(0, count)
        .filter(
            step -> step >= firstExtra || (support[step] >= least && seen.add(fingerprint[step])))
        .toArray();
  }

  public static int leastSupport(int examples) {
    return examples < 10 ? 1 : LEAST_SUPPORT;
  }

  /** Where a step ends in an example, if it starts at one of {@code starts}. */
  BitSet advance(int example, BitSet starts, int step) {
    StepFinder.Occurrences found = occurrences[example];
    BitSet ends = new BitSet();
    for (int at = starts.nextSetBit(0);
        at >= 0 && at < found.length();
        at = starts.nextSetBit(at + 1)) {
      for (int i = found.first[at]; i < found.first[at + 1]; i++) {
        if (found.step[i] == step) {
          ends.set(found.end[i]);
        }
      }
    }
    return ends;
  }
}
