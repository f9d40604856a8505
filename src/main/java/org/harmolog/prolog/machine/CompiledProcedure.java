package org.harmolog.prolog.machine;

import org.harmolog.prolog.term.Arithmetic;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A procedure as JVM bytecode. {@link ProcedureAssembler} writes the subclasses, which call the
 * static methods here by name and leave it to the JVM to inline them.
 */
@SuppressWarnings("ReferenceEquality") // Names are interned.
abstract class CompiledProcedure {
  /**
   * Tries the clauses from a number on, to go on with the machine's instruction and frame. False is
   * failure.
   */
  abstract boolean enter(Machine machine, Term[] args, int clause);

  /** Goes on in a body, at an {@link Instruction#entry}. */
  abstract boolean resume(Machine machine, ChoiceStack.Frame frame, int entry);

  /** Whether a first argument with this key may match a term of this name. */
  static boolean hasName(@Nullable Object key, String name) {
    return key == name || key == null;
  }

  static Term deref(Term term) {
    return term.deref();
  }

  /** The arguments of a term if it has this name and arity. */
  static Term @Nullable [] partsOf(Term term, String name, int arity) {
    return term instanceof Struct struct && struct.name == name && struct.args.length == arity
        ? struct.args
        : null;
  }

  static Term struct(Term[] args, String name) {
    return new Struct(name, args, false);
  }

  static Term newVar(Machine machine) {
    return machine.newVar();
  }

  static void bind(Term variable, Term value, Machine machine) {
    machine.bind((Var) variable, value);
  }

  static boolean unify(Term left, Term right, Machine machine) {
    Term a = left.deref();
    Term b = right.deref();
    if (a instanceof Var variable && !(b instanceof Var)) {
      machine.bind(variable, b);
      return true;
    }
    return a == b || machine.unify(a, b);
  }

  static boolean unifyAtom(Term term, Atom atom, Machine machine) {
    Term value = term.deref();
    if (value instanceof Var variable) {
      machine.bind(variable, atom);
      return true;
    }
    return value instanceof Atom other && other.name == atom.name;
  }

  /** The predicate that is to be named in an error. */
  static void running(Machine machine, Procedure procedure) {
    machine.running = procedure;
  }

  static boolean callBuiltin(Term[] args, Builtin builtin, Machine machine) {
    return builtin.call(machine, args);
  }

  static Term evaluate(Term term) {
    Term value = term.deref();
    return value instanceof Int ? value : Arithmetic.evaluate(value);
  }

  static Term unary(Term x, String function) {
    return Arithmetic.apply(function, x);
  }

  static Term binary(Term x, Term y, String function) {
    return Arithmetic.apply(function, x, y);
  }

  static Term add(Term x, Term y) {
    if (x instanceof Int a && y instanceof Int b) {
      long sum = a.value + b.value;
      if (((a.value ^ sum) & (b.value ^ sum)) >= 0) {
        return Int.of(sum);
      }
    }
    return Arithmetic.apply("+", x, y);
  }

  static Term subtract(Term x, Term y) {
    if (x instanceof Int a && y instanceof Int b) {
      long difference = a.value - b.value;
      if (((a.value ^ b.value) & (a.value ^ difference)) >= 0) {
        return Int.of(difference);
      }
    }
    return Arithmetic.apply("-", x, y);
  }

  static boolean compare(Term x, Term y, int comparison) {
    return ClauseCompiler.holds(comparison, Arithmetic.compare(x, y));
  }

  static Term heightAsTerm(Machine machine) {
    return Int.of(machine.height);
  }

  static void cutToNoted(Term height, int keep, Machine machine) {
    machine.cutTo((int) ((Int) height).value + keep);
  }

  static void softCut(Term height, Machine machine) {
    machine.choices[(int) ((Int) height).value].kind = ChoiceStack.Choice.Kind.BARRIER;
  }

  static void pushBranch(Instruction otherwise, Machine machine) {
    machine.push(ChoiceStack.Choice.Kind.BRANCH, otherwise, machine.frame);
  }

  /** Ends a trial with a choice of the clauses from a number on. */
  static void pushRetry(Term[] args, CompiledProcedure procedure, int clause, Machine machine) {
    ChoiceStack.Choice choice =
        machine.pushAfterTrial(
            ChoiceStack.Choice.Kind.COMPILED, machine.instruction, machine.frame);
    choice.args = args;
    choice.compiled = procedure;
    choice.at = clause;
  }

  /** Leaves a call for the machine to make, so that the Java stack does not grow. */
  static boolean jump(Term[] args, Procedure procedure, Machine machine) {
    machine.callee = procedure;
    machine.arguments = args;
    return true;
  }
}
