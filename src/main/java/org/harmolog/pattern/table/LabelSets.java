package org.harmolog.pattern.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The sets of labels that the pieces have, so that a count by label need not touch the pieces. */
public final class LabelSets {
  public final List<Map<String, String>> sets = new ArrayList<>();

  /** The number of each piece's set. */
  public final int[] ofPieces;

  /** How many pieces have each set. */
  public final int[] sizes;

  /** Equal sets are mostly one object. Those that are not count apart, which does no harm. */
  LabelSets(List<Map<String, String>> labels) {
    IdentityHashMap<Map<String, String>, Integer> numbers = new IdentityHashMap<>();
    ofPieces = new int[labels.size()];
    Arrays.setAll(ofPieces, piece -> numbers.computeIfAbsent(labels.get(piece), this::add));
    sizes = new int[sets.size()];
    IntStream.of(ofPieces).forEach(set -> sizes[set]++);
  }

  private int add(Map<String, String> set) {
    sets.add(set);
    return sets.size() - 1;
  }
}
