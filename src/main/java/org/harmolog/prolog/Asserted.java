package org.harmolog.prolog;

import java.util.List;
import org.harmolog.prolog.machine.ClauseChanges;
import org.harmolog.prolog.term.Term;

/**
 * What goals have done to a Prolog system, as opposed to what consulting loaded: clauses, records,
 * operators, flags and global variables. It holds only terms, and so keeps no system alive.
 */
public final class Asserted {
  public static final Asserted NONE = new Asserted(List.of(), List.of());

  final List<ClauseChanges> predicates;

  /** Goals that set the operators, flags and global variables again. */
  final List<Term> settings;

  Asserted(List<ClauseChanges> predicates, List<Term> settings) {
    this.predicates = predicates;
    this.settings = settings;
  }

  public boolean isEmpty() {
    return predicates.isEmpty() && settings.isEmpty();
  }
}
