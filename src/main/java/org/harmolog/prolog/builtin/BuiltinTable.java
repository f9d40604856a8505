package org.harmolog.prolog.builtin;

import java.util.function.BiConsumer;
import org.harmolog.prolog.machine.Builtin;
import org.harmolog.prolog.machine.Database;
import org.harmolog.prolog.machine.Generator;
import org.harmolog.prolog.machine.Machine;
import org.harmolog.prolog.machine.NativeEngine;
import org.harmolog.prolog.machine.Procedure;
import org.harmolog.prolog.runtime.Environment;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.runtime.Relation;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Term;

/** Enters built-in predicates into an engine. */
public final class BuiltinTable {
  final Database database;
  final Environment environment;
  private final NativeEngine engine;
  private final Layer layer;
  private final boolean effects;

  private BuiltinTable(NativeEngine engine, Layer layer, boolean effects) {
    this.engine = engine;
    this.database = engine.database;
    this.environment = engine.environment;
    this.layer = layer;
    this.effects = effects;
  }

  public static void install(NativeEngine engine) {
    BuiltinTable pure = new BuiltinTable(engine, Layer.SYSTEM, false);
    BuiltinTable impure = new BuiltinTable(engine, Layer.SYSTEM, true);
    ControlBuiltins.install(pure);
    TermBuiltins.install(pure);
    TextBuiltins.install(pure);
    StringBuiltins.install(pure.replaceable());
    TablingBuiltins.install(impure);
    DatabaseBuiltins.install(impure);
    StateBuiltins.install(impure);
    OutputBuiltins.install(impure);
  }

  /**
   * For predicates that a program may define for itself. That goes for any that 1.0.0 lacked, since
   * its programs may have.
   */
  BuiltinTable replaceable() {
    return new BuiltinTable(engine, Layer.LIBRARY, effects);
  }

  private Procedure declare(String name, int arity, Procedure.Kind kind) {
    Procedure procedure = engine.declare(new Indicator(name, arity), kind, layer);
    procedure.hasEffects = effects;
    return procedure;
  }

  void builtin(String name, int arity, Builtin builtin) {
    declare(name, arity, Procedure.Kind.BUILTIN).builtin = builtin;
  }

  /** A predicate that always succeeds. */
  void action(String name, int arity, BiConsumer<Machine, Term[]> action) {
    builtin(
        name,
        arity,
        (machine, args) -> {
          action.accept(machine, args);
          return true;
        });
  }

  /**
   * A predicate that only the native engine can run. {@code feature} names it in the other's error.
   */
  void control(String feature, String name, int arity, Builtin builtin) {
    Procedure procedure = declare(name, arity, Procedure.Kind.CONTROL);
    procedure.builtin = builtin;
    procedure.feature = feature;
  }

  void generator(String name, int arity, Generator.Source source) {
    declare(name, arity, Procedure.Kind.GENERATOR).generator = source;
  }

  void relation(String name, int arity, Relation relation) {
    declare(name, arity, Procedure.Kind.RELATION).relation = relation;
  }
}
