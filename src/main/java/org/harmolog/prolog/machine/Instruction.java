package org.harmolog.prolog.machine;

import org.jspecify.annotations.Nullable;

/** A step of a compiled clause body, linked to the step that follows it. */
public final class Instruction {
  enum Op {
    /** Calls {@code procedure} with the operands. */
    CALL,
    UNIFY,
    IS,
    /** Compares two values; {@code slot} has a bit each for less, equal and greater. */
    COMPARE,
    CUT,
    /**
     * Notes the height of the choice stack in {@code slot}, and leaves a choice for {@code
     * otherwise}.
     */
    TRY,
    /** Cuts back to the height in {@code slot}, plus {@code keep}. */
    CUT_TO,
    /** Disarms the one choice at the height in {@code slot}. */
    SOFT_CUT,
    /** Makes the variables that a branch shares with what follows it. */
    DECLARE,
    /** Returns to the caller. */
    PROCEED,
    /** Leaves the goal of a {@code catch/3}. */
    END_CATCH,
    /** Reports an answer. */
    SUCCEED,
    /** Joins branches while a clause is compiled; none is left afterwards. */
    JOIN
  }

  static final Instruction PROCEED = new Instruction(Op.PROCEED);
  public static final Instruction SUCCEED = new Instruction(Op.SUCCEED);
  static final Instruction END_CATCH = new Instruction(Op.END_CATCH);

  final Op op;
  final Operand[] operands;
  Instruction next = this;
  @Nullable Instruction otherwise;
  @Nullable Procedure procedure;

  /** For a call in a clause, the clause's procedure. */
  @Nullable Procedure owner;

  int slot;
  int keep;

  /**
   * If the JVM has code for the steps from here on, the class that has it and the number of its
   * entry.
   */
  @Nullable CompiledProcedure compiled;

  int entry;

  Instruction(Op op, Operand... operands) {
    this.op = op;
    this.operands = operands;
  }
}
