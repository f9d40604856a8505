package org.harmolog.prolog.machine;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;

/** What goals have done to one predicate, in a form that another database can take over. */
public final class ClauseChanges {
  private final Indicator predicate;
  private final boolean wasStatic;
  private final boolean abolished;
  private final List<Term> retracted;
  private final List<Term> first;
  private final List<Term> last;

  ClauseChanges(Procedure procedure) {
    predicate = procedure.indicator;
    wasStatic = procedure.wasStatic;
    abolished = !procedure.dynamic;
    retracted = List.copyOf(procedure.retracted);
    first = clauses(procedure, Clause.Origin.ASSERTA);
    last = clauses(procedure, Clause.Origin.ASSERTZ);
  }

  private static List<Term> clauses(Procedure procedure, Clause.Origin origin) {
    return procedure.clauses().stream()
        .filter(clause -> clause.origin == origin)
        .map(Clause::term)
        .toList();
  }

  /** Does the same to a database, unless the predicate has become static there. */
  public void applyTo(Database database) {
    if (database.isLocked(predicate) || (database.visible(predicate).isStatic() && !wasStatic)) {
      return;
    }
    Procedure procedure = database.makeDynamic(predicate);
    Map<Term, Integer> unwanted =
        retracted.stream().collect(toMap(Terms::variantKey, clause -> 1, Integer::sum));
    for (Clause clause : procedure.clauses().stream().toList()) {
      if (unwanted.merge(Terms.variantKey(clause.term()), -1, Integer::sum) >= 0) {
        database.retract(procedure, clause);
      }
    }
    for (int i = first.size() - 1; i >= 0; i--) {
      database.assertClause(first.get(i), false);
    }
    last.forEach(clause -> database.assertClause(clause, true));
    if (abolished && procedure.clauses().size() == 0) {
      database.abolish(predicate);
    }
  }
}
