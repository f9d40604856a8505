package org.harmolog.prolog.machine;

import java.util.List;
import java.util.Optional;
import org.harmolog.prolog.limit.Limits;
import org.harmolog.prolog.runtime.Answers;
import org.harmolog.prolog.runtime.Environment;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.runtime.Relation;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;

/** The predicates, built in and consulted, and the machine that runs them. */
public final class NativeEngine {
  private static final int MOST_CALL_ARGUMENTS = 10;

  public final Database database = new Database();
  final Environment environment;

  /** A body that calls the goal in its frame's first slot. */
  final Instruction callFirstSlot =
      new Instruction(Instruction.Op.CALL, Operand.variable(0, false));

  public NativeEngine(Environment environment) {
    this.environment = environment;
    for (int arity = 1; arity <= MOST_CALL_ARGUMENTS; arity++) {
      database.bundle(new Indicator("call", arity), true).kind = Procedure.Kind.CALL;
    }
    database.bundle(new Indicator("catch", 3), true).kind = Procedure.Kind.CATCH;
    callFirstSlot.procedure = database.visible(new Indicator("call", 1));
    callFirstSlot.next = Instruction.PROCEED;
    ControlBuiltins.install(this);
    DatabaseBuiltins.install(this);
    TermBuiltins.install(this);
    TextBuiltins.install(this);
    OutputBuiltins.install(this);
  }

  void builtin(String name, int arity, Builtin builtin) {
    Procedure procedure = database.bundle(new Indicator(name, arity), true);
    procedure.kind = Procedure.Kind.BUILTIN;
    procedure.builtin = builtin;
  }

  void relation(String name, int arity, Relation relation) {
    define(new Indicator(name, arity), relation, Layer.SYSTEM);
  }

  public void define(Indicator indicator, Relation relation, Layer layer) {
    Procedure procedure = database.bundle(indicator, layer == Layer.SYSTEM);
    procedure.kind = Procedure.Kind.RELATION;
    procedure.relation = relation;
  }

  public void add(Term clause, Layer layer) {
    database.add(clause, layer);
  }

  public void remove(Indicator indicator) {
    database.remove(indicator);
  }

  public Answers solve(Term template, Term goal, Limits limits) {
    Term own = Terms.copy(Struct.checked("-", template, goal));
    Machine machine = new Machine(this, own.arg(1), limits);
    return new Answers(
        () ->
            machine.watchdog.guard(
                () -> machine.next() ? Optional.of(Terms.copy(own.arg(0))) : Optional.empty()),
        () -> machine.height > 0);
  }

  public boolean isDynamic(Indicator indicator) {
    return database.visible(indicator).dynamic;
  }

  public List<Indicator> predicates() {
    return database.defined().map(procedure -> procedure.indicator).toList();
  }
}
