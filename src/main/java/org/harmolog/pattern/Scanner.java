package org.harmolog.pattern;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.harmolog.pattern.table.ChangeIndex;
import org.harmolog.prolog.term.Term;

/**
 * Finds a pattern in one piece after another. It serves one thread.
 *
 * <p>Places lie between changes: 0 is before the first, and a match from 0 to 3 covers three.
 */
public interface Scanner {
  /** Turns to a piece, given by its index in the corpus. */
  void scan(int piece);

  /** The first place from {@code from} on at which a match starts, or -1. */
  int nextStart(int from);

  /** Where the match that resolution finds first ends, given a place at which one starts. */
  int firstEnd(int start);

  /** What that match makes of the term that the scanner was asked to report. */
  Term firstResult(int start);

  /** Every place at which a match from {@code start} ends. */
  BitSet ends(int start);

  /** A scanner for another thread, if the pattern is compiled and so needs no Prolog. */
  Optional<Scanner> copy();

  /**
   * Scanners for any threads that use the index of the corpus, if the pattern asks only what that
   * has, and every match binds its result. Each block then has these traits too.
   */
  default Optional<Supplier<BlockScanner>> overBlocks(Set<ChangeIndex.Trait> also) {
    return Optional.empty();
  }

  default boolean occursIn(int piece) {
    scan(piece);
    return nextStart(0) >= 0;
  }
}
