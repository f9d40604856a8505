package org.harmolog.prolog.machine;

import java.util.Iterator;
import java.util.List;
import org.harmolog.prolog.runtime.Environment;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Bindings;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/** Predicates that inspect and change clauses, operators and global variables. */
public final class DatabaseBuiltins {
  private DatabaseBuiltins() {}

  static void install(NativeEngine engine) {
    Database database = engine.database;
    engine.builtin("assertz", 1, (m, a) -> done(() -> database.assertClause(a[0], true)));
    engine.builtin("asserta", 1, (m, a) -> done(() -> database.assertClause(a[0], false)));
    engine.builtin(
        "dynamic", 1, (m, a) -> done(() -> indicators(a[0]).forEach(database::declareDynamic)));
    engine.builtin(
        "abolish",
        1,
        (m, a) -> done(() -> database.remove(database.dynamic(Indicator.parse(a[0])).indicator)));
    engine.builtin("$make_dynamic", 1, (m, a) -> done(() -> database.dynamic(Indicator.of(a[0]))));
    engine.relation(
        "clause",
        2,
        args -> {
          Indicator indicator = Indicator.of(args.get(0));
          if (database.isLocked(indicator)) {
            throw PrologError.permission("access", "private_procedure", indicator.toTerm());
          }
          return new Matching(database, args.get(0), args.get(1), false);
        });
    engine.relation(
        "$retract",
        2,
        args -> {
          Indicator indicator = Indicator.of(args.get(0));
          Procedure procedure = database.visible(indicator).target;
          if (procedure.kind != Procedure.Kind.UNDEFINED && !procedure.dynamic) {
            throw PrologError.permission("access", "private_procedure", indicator.toTerm());
          }
          return new Matching(database, args.get(0), args.get(1), true);
        });
    engine.relation(
        "current_predicate",
        1,
        args ->
            database
                .defined()
                .filter(
                    procedure ->
                        !database.isBundled(procedure.indicator)
                            && procedure.clauses(null).size() > 0)
                .map(procedure -> List.of(procedure.indicator.toTerm()))
                .toList()
                .iterator());
    installEnvironment(engine, engine.environment);
  }

  private static void installEnvironment(NativeEngine engine, Environment environment) {
    engine.builtin(
        "op",
        3,
        (m, a) -> {
          long priority = Expect.integer(a[0]);
          if (priority < 0 || priority > 1200) {
            throw PrologError.domain("operator_priority", a[0]);
          }
          for (Term name : Lists.isCons(a[2]) ? Lists.items(a[2]) : List.of(a[2])) {
            if (name.is(",", 0) || name.is("", 0)) {
              throw PrologError.permission("modify", "operator", name);
            }
            environment.operators.define((int) priority, Expect.atom(a[1]), Expect.atom(name));
          }
          return true;
        });
    engine.relation(
        "current_op",
        3,
        args ->
            environment.operators.all().stream()
                .map(
                    op ->
                        List.<Term>of(
                            Int.of(op.priority()), new Atom(op.type()), new Atom(op.name())))
                .iterator());
    engine.builtin(
        "nb_setval",
        2,
        (m, a) -> done(() -> environment.globals.put(Expect.atom(a[0]), Terms.copy(a[1]))));
    engine.builtin(
        "nb_getval",
        2,
        (m, a) -> {
          Term value = environment.globals.get(Expect.atom(a[0]));
          if (value == null) {
            throw new PrologError(
                Struct.of(
                    "error", Struct.of("existence_error", new Atom("variable"), a[0]), new Var()));
          }
          return m.unify(a[1], Terms.copy(value));
        });
  }

  /** The predicates of a declaration: one, a conjunction or a list. */
  public static List<Indicator> indicators(Term declaration) {
    return (Lists.isList(declaration) ? Lists.items(declaration) : Lists.conjuncts(declaration))
        .stream().map(Indicator::parse).toList();
  }

  private static boolean done(Runnable action) {
    action.run();
    return true;
  }

  /** The clauses that unify with a head and a body, as they were when the call began. */
  private static final class Matching implements Iterator<List<Term>> {
    private final Database database;
    private final Procedure procedure;
    private final boolean erase;
    private final Term wanted;
    private final Clause[] clauses;
    private final int end;
    private final long generation;
    private int at;

    Matching(Database database, Term head, Term body, boolean erase) {
      this.database = database;
      this.erase = erase;
      procedure = database.visible(Indicator.of(head)).target;
      wanted = Terms.copy(Struct.checked(":-", head, body));
      ClauseList list =
          procedure.clauses(head instanceof Struct ? Clause.keyOf(head.arg(0)) : null);
      clauses = list.items;
      at = list.start;
      end = list.end;
      generation = database.generation;
    }

    @Override
    public boolean hasNext() {
      while (at < end
          && (clauses[at].erased <= generation
              || !Bindings.unifiable(wanted, whole(clauses[at])))) {
        at++;
      }
      return at < end;
    }

    @Override
    public List<Term> next() {
      Clause clause = clauses[at++];
      if (erase && clause.erased == Long.MAX_VALUE) {
        procedure.erase(clause, ++database.generation);
      }
      return Terms.copy(whole(clause)).args();
    }

    private static Term whole(Clause clause) {
      return Struct.checked(":-", clause.head, clause.body);
    }
  }
}
