package org.harmolog.prolog.machine;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the bytecode for the paths through a clause body, each up to its next call. A frame is
 * made only on a path that needs one.
 */
@SuppressWarnings("ReferenceEquality") // Instructions are unique.
final class BodyAssembler {
  /**
   * The method that is being written.
   *
   * @param slots the most that a clause has
   * @param failure where it returns false
   * @param loop where a last call of the procedure itself goes, if this is its {@code enter}
   */
  record Routine(
      Bytecode code,
      ControlFlow flow,
      Procedure procedure,
      int slots,
      Label failure,
      @Nullable Label loop) {}

  private final Routine routine;
  private final Bytecode code;
  private final TermAssembler terms;
  private boolean framed;

  BodyAssembler(Routine routine, TermAssembler terms, boolean framed) {
    this.routine = routine;
    this.code = routine.code;
    this.terms = terms;
    this.framed = framed;
  }

  private BodyAssembler fork() {
    return new BodyAssembler(routine, terms.fork(), framed);
  }

  /** Writes the simple steps from here on, and returns the instruction after them. */
  Instruction simpleSteps(Instruction from, Label failure) {
    Instruction instruction = from;
    for (; ControlFlow.isSimple(instruction); instruction = instruction.next) {
      simple(instruction, failure);
    }
    return instruction;
  }

  private void simple(Instruction step, Label failure) {
    Operand[] operands = step.operands;
    if (step.op != Instruction.Op.UNIFY && step.op != Instruction.Op.DECLARE) {
      code.load(Bytecode.MACHINE);
      code.constant(requireNonNull(step.procedure), Procedure.class);
      code.call("running");
    }
    switch (step.op) {
      case UNIFY -> {
        terms.build(operands[0]);
        terms.unify(operands[1], failure);
      }
      case IS -> {
        terms.evaluate(operands[0]);
        terms.unify(operands[1], failure);
      }
      case COMPARE -> {
        terms.evaluate(operands[0]);
        terms.evaluate(operands[1]);
        code.literal(step.slot);
        code.call("compare");
        code.jump(Opcodes.IFEQ, failure);
      }
      case CALL -> {
        arguments(step);
        code.constant(requireNonNull(requireNonNull(step.procedure).target.builtin), Builtin.class);
        code.callWithMachine("callBuiltin");
        code.jump(Opcodes.IFEQ, failure);
      }
      default -> {
        for (Operand variable : operands) {
          terms.build(variable);
          code.op(Opcodes.POP);
        }
      }
    }
  }

  private void arguments(Instruction call) {
    code.array(call.operands.length, i -> terms.argument(call.operands[i]));
  }

  /** Writes all paths from an instruction. Each ends in a return or a jump. */
  void path(Instruction from) {
    if (routine.flow.isShared(from)) {
      continueAt(from);
      code.returns(true);
    } else {
      step(from);
    }
  }

  /** The same, even if other paths lead there too. */
  void step(Instruction step) {
    if (ControlFlow.isSimple(step)) {
      simple(step, routine.failure);
      path(step.next);
      return;
    }
    switch (step.op) {
      case PROCEED -> {
        leave();
        code.returns(true);
      }
      case CALL -> call(step);
      case COMPARE -> {
        Label otherwise = new Label();
        BodyAssembler other = fork();
        simple(step, otherwise);
        path(step.next);
        code.mark(otherwise);
        other.path(requireNonNull(step.otherwise));
      }
      case TRY -> branch(step, requireNonNull(step.otherwise));
      default -> {
        cut(step);
        path(step.next);
      }
    }
  }

  private void cut(Instruction cut) {
    if (cut.op == Instruction.Op.CUT) {
      code.load(Bytecode.MACHINE);
      code.load(Bytecode.CUT);
      code.call(ChoiceStack.class, "cutTo");
    } else if (cut.op == Instruction.Op.CUT_TO) {
      terms.load(cut.slot);
      code.literal(cut.keep);
      code.callWithMachine("cutToNoted");
    } else {
      terms.load(cut.slot);
      code.callWithMachine("softCut");
    }
  }

  /** A condition of simple steps is a trial. Any other branch needs a choice point. */
  private void branch(Instruction fork, Instruction second) {
    Instruction after = ControlFlow.pastSimple(fork.next);
    if (after.op == Instruction.Op.CUT_TO && after.slot == fork.slot && after.keep == 0) {
      Label otherwise = new Label();
      BodyAssembler other = fork();
      code.tell("beginTrial");
      simpleSteps(fork.next, otherwise);
      code.tell("commitTrial");
      path(after.next);
      if (after != fork.next) {
        code.mark(otherwise);
        code.tell("undoTrial");
        other.path(second);
      }
      return;
    }
    code.callWithMachine("heightAsTerm");
    terms.store(fork.slot);
    continueAt(second);
    code.constant(second, Instruction.class);
    code.callWithMachine("pushBranch");
    path(fork.next);
  }

  private void call(Instruction call) {
    Procedure called = requireNonNull(call.procedure);
    if (ControlFlow.fails(call)) {
      code.returns(false);
      return;
    }
    if (call.next == Instruction.PROCEED && called == routine.procedure && routine.loop != null) {
      Stream.of(call.operands).forEach(terms::argument);
      for (int i = call.operands.length - 1; i >= 0; i--) {
        code.store(Bytecode.FIRST_SLOT + i);
      }
      leave();
      code.jump(Opcodes.GOTO, routine.loop);
      return;
    }
    arguments(call);
    if (call.next == Instruction.PROCEED) {
      leave();
    } else {
      continueAt(call.next);
    }
    code.constant(called, Procedure.class);
    code.callWithMachine("jump");
    code.op(Opcodes.IRETURN);
  }

  private void leave() {
    if (framed) {
      code.load(Bytecode.MACHINE);
      code.load(Bytecode.FRAME);
      code.call(Machine.class, "leave");
    }
  }

  /** Makes an instruction the machine's next, in a frame that has what it needs. */
  private void continueAt(Instruction next) {
    routine.flow.enterAt(next);
    code.load(Bytecode.MACHINE);
    code.constant(next, Instruction.class);
    if (framed) {
      code.field(Opcodes.PUTFIELD, Machine.class, "instruction", Instruction.class);
    } else {
      code.newArray(routine.slots);
      code.op(Opcodes.DUP);
      code.store(Bytecode.SLOTS);
      code.load(Bytecode.CUT);
      code.call(Machine.class, "enter");
      code.store(Bytecode.FRAME);
      framed = true;
    }
    terms.save(routine.flow.needs(next));
  }
}
