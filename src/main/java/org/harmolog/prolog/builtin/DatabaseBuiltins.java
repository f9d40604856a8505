package org.harmolog.prolog.builtin;

import java.util.ArrayList;
import java.util.List;
import org.harmolog.prolog.machine.ClauseSearch;
import org.harmolog.prolog.machine.Database;
import org.harmolog.prolog.machine.Generator;
import org.harmolog.prolog.machine.NativeEngine;
import org.harmolog.prolog.machine.Procedure;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;

/** Predicates that inspect and change clauses. */
final class DatabaseBuiltins {
  private DatabaseBuiltins() {}

  static void install(BuiltinTable table) {
    Database database = table.database;
    table.action("assertz", 1, (m, a) -> database.assertClause(a[0], true));
    table.action("assert", 1, (m, a) -> database.assertClause(a[0], true));
    table.action("asserta", 1, (m, a) -> database.assertClause(a[0], false));
    table.action(
        "dynamic",
        1,
        (m, a) ->
            Indicator.declared(a[0]).forEach(item -> database.makeDynamic(Indicator.parse(item))));
    table.action("abolish", 1, (m, a) -> database.abolish(Indicator.parse(a[0])));
    table.action(
        "$make_dynamic", 1, (m, a) -> database.dynamic(Indicator.of(Terms.unqualified(a[0]))));
    table.generator("clause", 2, args -> search(database, args[0], args[1], false));
    table.generator(
        "retract",
        1,
        args -> {
          Term clause = Terms.unqualified(args[0]);
          return search(
              database, Terms.headOf(clause), clause.is(":-", 2) ? clause.arg(1) : Atom.TRUE, true);
        });
    table.relation(
        "current_predicate",
        1,
        args ->
            database
                .defined()
                .filter(
                    procedure -> !database.isBundled(procedure) && procedure.clauses().size() > 0)
                .map(procedure -> List.of(procedure.indicator.toTerm()))
                .toList()
                .iterator());
    table.builtin(
        "$properties",
        2,
        (m, a) -> m.unify(a[1], Lists.of(properties(m.engine, Terms.unqualified(a[0])))));
  }

  private static Generator search(Database database, Term qualified, Term body, boolean erases) {
    Term head = Terms.unqualified(qualified);
    Indicator indicator = Indicator.of(head);
    Procedure procedure = erases ? database.visible(indicator) : database.visible(indicator).target;
    if (!procedure.dynamic
        && (database.isLocked(indicator)
            || (erases && procedure.kind != Procedure.Kind.UNDEFINED))) {
      throw PrologError.permission("access", "private_procedure", indicator.toTerm());
    }
    return new ClauseSearch(database, procedure, head, body, erases);
  }

  /** As {@code predicate_property/2} gives them. */
  private static List<Term> properties(NativeEngine engine, Term head) {
    Indicator indicator = Indicator.of(head);
    boolean builtIn = engine.database.isLocked(indicator);
    if (!builtIn
        && engine.database.visible(indicator).target.kind == Procedure.Kind.UNDEFINED
        && !engine.autoloader.test(head)) {
      return List.of();
    }
    Procedure procedure = engine.database.visible(indicator).target;
    List<Term> properties =
        new ArrayList<>(
            List.of(
                new Atom("defined"),
                new Atom("visible"),
                new Atom(procedure.dynamic ? "dynamic" : "static")));
    if (builtIn) {
      properties.addAll(List.of(new Atom("built_in"), new Atom("system")));
    } else if (procedure.kind == Procedure.Kind.CLAUSES) {
      properties.add(Struct.of("number_of_clauses", Int.of(procedure.clauses().size())));
    }
    if (procedure.tabling != null) {
      properties.add(new Atom("tabled"));
    }
    return properties;
  }
}
