package org.harmolog.pattern.compile;

import java.util.List;
import org.harmolog.pattern.table.AnswerTable;
import org.harmolog.prolog.term.Term;

/**
 * A compiled pattern. State 0 is the start, and a state's edges are in the order in which
 * resolution would try them.
 */
public record Automaton(List<List<Automaton.Edge>> states) {
  /** A way out of a state. */
  public sealed interface Edge {}

  /** The pattern is complete, and has given this value to the term that was asked for. */
  record Accept(Term result) implements Edge {}

  /** The next chords pass a test. */
  public record Step(AnswerTable test, int target) implements Edge {}

  /**
   * Nothing is consumed, and the pattern that begins in state {@code forbidden} does not match
   * here.
   */
  public record Unless(int forbidden, int target) implements Edge {}
}
