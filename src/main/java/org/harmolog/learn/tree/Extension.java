package org.harmolog.learn.tree;

import java.util.List;

/**
 * A refinement by chord patterns, in one of the three ways of figure 5 in Dixon, Mauch and Anglade
 * (2010).
 *
 * @param second unused when the way is ADJACENT
 */
record Extension(Way way, int first, int second) {
  enum Way {
    /** A new pattern of two steps. */
    NEW,
    /** One more step after the pattern above. */
    ADJACENT,
    /** Two more steps after the pattern above and a gap. */
    AFTER_GAP
  }

  private static final int BITS = 28;
  private static final List<Way> WAYS = List.of(Way.values());

  static long code(Way way, int first, int second) {
    return ((long) WAYS.indexOf(way) << BITS | first) << BITS | second;
  }

  static Extension of(long code) {
    return new Extension(
        WAYS.get((int) (code >>> (2 * BITS))),
        (int) (code >>> BITS) & ((1 << BITS) - 1),
        (int) code & ((1 << BITS) - 1));
  }
}
