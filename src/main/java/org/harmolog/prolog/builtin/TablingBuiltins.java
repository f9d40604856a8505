package org.harmolog.prolog.builtin;

import org.harmolog.prolog.machine.Generator;
import org.harmolog.prolog.machine.Machine;
import org.harmolog.prolog.runtime.TableSpace;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;

/**
 * The steps of {@code library/tabling.pl} that work on the {@link TableSpace}. A table is named by
 * its number.
 */
final class TablingBuiltins {
  private TablingBuiltins() {}

  static void install(BuiltinTable table) {
    TableSpace tables = table.environment.tables;
    table
        .replaceable()
        .action("table", 1, (m, a) -> Indicator.declared(a[0]).forEach(table.database::table));
    table.replaceable().action("abolish_all_tables", 0, (m, a) -> tables.abolish());
    table.control("tabling", "$untabled", 1, (m, a) -> m.callClauses(a[0]));
    table.builtin("$table", 2, (m, a) -> m.unify(a[1], Int.of(tables.of(a[0]).number)));
    table.builtin(
        "$table_begin",
        2,
        (m, a) -> m.unify(a[1], Int.of(tables.depth())) && tables.begin(named(tables, a[0])));
    table.builtin("$table_again", 0, (m, a) -> tables.depth() > 0 && tables.again());
    table.action("$table_abandon", 1, (m, a) -> tables.abandonTo(Expect.count(a[0])));
    table.action("$table_add", 2, (m, a) -> tables.add(named(tables, a[0]), a[1], a[1], false));
    table.action("$table_replace", 3, (m, a) -> tables.add(named(tables, a[0]), a[1], a[2], true));
    table.builtin(
        "$table_old",
        3,
        (m, a) ->
            named(tables, a[0])
                .under(a[1])
                .filter(old -> m.unify(a[2], Terms.copy(old, m::newVar)))
                .isPresent());
    table.generator("$table_answer", 2, args -> new TabledAnswers(named(tables, args[0]), args[1]));
  }

  private static TableSpace.Table named(TableSpace tables, Term number) {
    return tables
        .numbered(Expect.count(number))
        .orElseThrow(() -> PrologError.domain("table", number));
  }

  /** A table's answers, with those that are added while they are being taken. */
  private static final class TabledAnswers implements Generator {
    private final TableSpace.Table table;
    private final Term goal;
    private int at;
    private boolean exhausted;

    TabledAnswers(TableSpace.Table table, Term goal) {
      this.table = table;
      this.goal = goal;
    }

    @Override
    public boolean hasNext() {
      return at < table.size() || (!table.isComplete() && !exhausted);
    }

    @Override
    public boolean next(Machine machine) {
      exhausted = at == table.size();
      Term answer = exhausted ? null : table.answer(at++);
      return answer != null && machine.unify(goal, Terms.copy(answer, machine::newVar));
    }
  }
}
