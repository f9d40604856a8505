package org.harmolog.prolog.machine;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Clauses in order. A running call keeps the array and bounds that it began with, and no place
 * within those bounds is ever written again: that is ISO's logical update view.
 */
public final class ClauseList {
  Clause[] items = new Clause[2];
  int start;
  int end;
  private int erased;

  /** The lowest place that has ever been used in this array. */
  private int lowest;

  public int size() {
    return end - start - erased;
  }

  void add(Clause clause, boolean atEnd) {
    if (atEnd ? end == items.length : start == 0 || start != lowest) {
      rebuild(atEnd ? 0 : size() / 2 + 1);
    }
    if (atEnd) {
      items[end++] = clause;
    } else {
      items[--start] = clause;
      lowest = start;
    }
  }

  /** Takes note that one of the clauses has been marked as erased. */
  void noteErased() {
    erased++;
    while (start < end && items[start].erased != Long.MAX_VALUE) {
      start++;
      erased--;
    }
    if (erased > size()) {
      rebuild(0);
    }
  }

  public Stream<Clause> stream() {
    return Arrays.stream(items, start, end).filter(clause -> clause.erased == Long.MAX_VALUE);
  }

  private void rebuild(int roomInFront) {
    Clause[] live = new Clause[roomInFront + 2 * size() + 2];
    int filled = roomInFront;
    for (int i = start; i < end; i++) {
      if (items[i].erased == Long.MAX_VALUE) {
        live[filled++] = items[i];
      }
    }
    items = live;
    start = roomInFront;
    lowest = start;
    end = filled;
    erased = 0;
  }
}
