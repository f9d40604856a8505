package org.harmolog.mln;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The constants of one type, numbered from 0. */
final class Domain {
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");

  final List<String> constants = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Adds a constant, and tells whether it is new. */
  boolean add(String constant) {
    boolean isNew = find(constant) < 0;
    if (isNew) {
      numbers.put(constant, constants.size());
      constants.add(constant);
    }
    return isNew;
  }

  /** The constant's number, or -1. */
  int find(String constant) {
    Integer number = numbers.get(constant);
    return number == null ? -1 : number;
  }

  int size() {
    return constants.size();
  }

  /** Puts whole numbers in their order, so that variables over time are numbered along it. */
  void sortIfNumeric() {
    if (constants.stream().allMatch(WHOLE.asMatchPredicate())) {
      constants.sort(Comparator.comparingLong(Long::parseLong));
      IntStream.range(0, size()).forEach(i -> numbers.put(constants.get(i), i));
    }
  }
}
