package org.harmolog.learn.data;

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
    steps =
        Stream.concat(worthTrying(patterns, candidates, pieces).stream(), extra.stream()).toList();
    StepFinder finder = patterns.steps(steps);
    occurrences = IntStream.of(pieces).mapToObj(finder::in).toArray(StepFinder.Occurrences[]::new);
  }

  /** Drops the rare steps, and all but the first of those that always occur together. */
  private static List<Term> worthTrying(Patterns patterns, List<Term> candidates, int[] pieces) {

    StepFinder finder = patterns.steps(candidates);
    long[] fingerprint = new long[candidates.size()];
    int[] support = new int[candidates.size()];
    int[] lastSeen = new int[candidates.size()];
    for (int example = 1; example <= pieces.length; example++) {
      StepFinder.Occurrences found = finder.in(pieces[example - 1]);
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
    int least = leastSupport(pieces.length);
    return IntStream.range(0, candidates.size())
        .filter(step -> support[step] >= least && seen.add(fingerprint[step]))
        .mapToObj(candidates::get)
        .toList();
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
