package org.harmolog.prolog.machine;

import java.util.BitSet;
import java.util.stream.Stream;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the bytecode that does what {@link Operand} does, along one path through a clause. A slot
 * is kept in a local variable until a frame needs it.
 */
final class TermAssembler {
  private final Bytecode code;

  /** The slots that are in local variables, and those of them that are not in the frame. */
  private final BitSet local = new BitSet();

  private final BitSet unsaved = new BitSet();

  TermAssembler(Bytecode code) {
    this.code = code;
  }

  /** The same state, for another path from here. */
  TermAssembler fork() {
    TermAssembler fork = new TermAssembler(code);
    fork.local.or(local);
    fork.unsaved.or(unsaved);
    return fork;
  }

  /** Takes note that the first slots, which are the arguments, are in their local variables. */
  void hasArguments(int arity) {
    local.set(0, arity);
    unsaved.set(0, arity);
  }

  void load(int slot) {
    if (local.get(slot)) {
      code.load(Bytecode.FIRST_SLOT + slot);
    } else {
      code.item(Bytecode.SLOTS, slot);
    }
  }

  void store(int slot) {
    code.store(Bytecode.FIRST_SLOT + slot);
    local.set(slot);
    unsaved.set(slot);
  }

  /** Writes those of some slots into the frame that are not there yet. */
  void save(BitSet needed) {
    for (int slot : needed.stream().filter(unsaved::get).toArray()) {
      code.load(Bytecode.SLOTS);
      code.literal(slot);
      load(slot);
      code.op(Opcodes.AASTORE);
      unsaved.clear(slot);
    }
  }

  /** Pushes the term. */
  void build(Operand operand) {
    switch (operand.kind) {
      case VOID -> code.callWithMachine("newVar");
      case FIRST -> {
        code.callWithMachine("newVar");
        code.op(Opcodes.DUP);
        store(operand.slot);
      }
      case LATER -> load(operand.slot);
      case CONSTANT -> code.constant(operand.term, Term.class);
      case COMPOUND -> {
        code.array(operand.parts.length, i -> build(operand.parts[i]));
        code.literal(operand.name);
        code.call("struct");
      }
      case DEEP -> throw new Bytecode.TooLarge();
    }
  }

  /** Pushes the term with its bindings followed, as a call takes it. */
  void argument(Operand operand) {
    build(operand);
    if (operand.kind == Operand.Kind.LATER
        || (operand.kind == Operand.Kind.CONSTANT && operand.term instanceof Var)) {
      code.call("deref");
    }
  }

  /** Unifies the term on the stack, which must be the only thing there, with an operand. */
  void unify(Operand operand, Label failure) {
    switch (operand.kind) {
      case VOID -> code.op(Opcodes.POP);
      case FIRST -> store(operand.slot);
      case COMPOUND -> unifyCompound(operand, failure);
      case CONSTANT, LATER, DEEP -> {
        if (operand.kind == Operand.Kind.CONSTANT && operand.term instanceof Atom) {
          code.constant(operand.term, Atom.class);
          code.callWithMachine("unifyAtom");
        } else {
          build(operand);
          code.callWithMachine("unify");
        }
        code.jump(Opcodes.IFEQ, failure);
      }
    }
  }

  /**
   * Both ways fill the same slots: a variable is bound to a new term, and a compound is taken
   * apart.
   */
  private void unifyCompound(Operand operand, Label failure) {
    int term = code.newLocal();
    int parts = code.newLocal();
    Label reading = new Label();
    Label done = new Label();
    code.call("deref");
    code.store(term);
    code.load(term);
    code.isVariable();
    code.jump(Opcodes.IFEQ, reading);
    code.load(term);
    fork().build(operand);
    code.callWithMachine("bind");
    code.jump(Opcodes.GOTO, done);
    code.mark(reading);
    code.load(term);
    code.literal(operand.name);
    code.literal(operand.parts.length);
    code.call("partsOf");
    code.store(parts);
    code.load(parts);
    code.jump(Opcodes.IFNULL, failure);
    for (int i = 0; i < operand.parts.length; i++) {
      if (operand.parts[i].kind != Operand.Kind.VOID) {
        code.item(parts, i);
        unify(operand.parts[i], failure);
      }
    }
    code.mark(done);
  }

  /** Pushes the value of an arithmetic expression. */
  void evaluate(Operand operand) {
    if (operand.kind != Operand.Kind.COMPOUND
        || operand.parts.length > 2
        || operand.name.equals(Struct.CONS)) {
      build(operand);
      if (operand.kind != Operand.Kind.CONSTANT || !operand.term.isNumber()) {
        code.call("evaluate");
      }
      return;
    }
    Stream.of(operand.parts).forEach(this::evaluate);
    if (operand.parts.length == 2 && (operand.name.equals("+") || operand.name.equals("-"))) {
      code.call(operand.name.equals("+") ? "add" : "subtract");
    } else {
      code.literal(operand.name);
      code.call(operand.parts.length == 1 ? "unary" : "binary");
    }
  }
}
