package org.harmolog.prolog.machine;

import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.jspecify.annotations.Nullable;

/** Unifies a head and a body with a predicate's clauses, as they were when the search began. */
public final class ClauseSearch implements Generator {
  private final Database database;
  private final Procedure procedure;
  private final Term head;
  private final Term body;
  private final boolean erases;
  private final @Nullable Object[] keys;
  private final Clause[] clauses;
  private final int end;
  private final long generation;
  private int at;

  /** With {@code erases}, each clause that unifies is retracted. */
  public ClauseSearch(
      Database database, Procedure procedure, Term head, Term body, boolean erases) {
    this.database = database;
    this.procedure = procedure;
    this.head = head;
    this.body = body;
    this.erases = erases;
    Term[] args = head instanceof Struct struct ? struct.args : new Term[0];
    keys = new Object[args.length];
    for (int i = 0; i < args.length; i++) {
      keys[i] = Clause.keyOf(args[i].deref());
    }
    ClauseList list = procedure.clauses(args);
    clauses = list.items;
    at = list.start;
    end = list.end;
    generation = database.generation;
  }

  @Override
  public boolean hasNext() {
    while (at < end && !mayMatch(clauses[at])) {
      at++;
    }
    return at < end;
  }

  private boolean mayMatch(Clause clause) {
    for (int i = 0; i < keys.length; i++) {
      if (!Clause.mayMatch(keys[i], clause.keyAt(i))) {
        return false;
      }
    }
    return clause.erased > generation;
  }

  @Override
  public boolean next(Machine machine) {
    Clause clause = clauses[at++];
    Term copy = Terms.copy(Struct.checked(":-", clause.head, clause.body), machine::newVar);
    boolean found = machine.unify(head, copy.arg(0)) && machine.unify(body, copy.arg(1));
    if (found && erases && clause.erased == Long.MAX_VALUE) {
      database.retract(procedure, clause);
    }
    return found;
  }
}
