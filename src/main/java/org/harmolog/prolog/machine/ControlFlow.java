package org.harmolog.prolog.machine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.prolog.term.Indicator;

/**
 * Where the paths through a procedure's bodies join, which slots each step still needs, and where
 * compiled code is entered.
 */
@SuppressWarnings("ReferenceEquality") // Instructions are unique.
final class ControlFlow {
  private static final int MOST_INSTRUCTIONS = 400;

  /**
   * The instructions at which the machine hands back to compiled code, by their numbers. It grows
   * as code is written.
   */
  final List<Instruction> entries = new ArrayList<>();

  private final IdentityHashMap<Instruction, BitSet> needs = new IdentityHashMap<>();
  private final Set<Instruction> joins = new HashSet<>();
  private int visited;

  ControlFlow(List<ClauseCompiler.Code> clauses) {
    needs.put(Instruction.PROCEED, new BitSet());
    clauses.forEach(clause -> visit(clause.body));
  }

  private BitSet visit(Instruction instruction) {
    BitSet known = needs.get(instruction);
    if (known != null) {
      joins.add(instruction);
      return known;
    }
    if (++visited > MOST_INSTRUCTIONS) {
      throw new Bytecode.TooLarge();
    }
    BitSet slots = new BitSet();
    Stream.of(instruction.operands).forEach(operand -> addRead(operand, slots));
    if (instruction.op == Instruction.Op.CUT_TO || instruction.op == Instruction.Op.SOFT_CUT) {
      slots.set(instruction.slot);
    }
    if (!fails(instruction)) {
      slots.or(visit(instruction.next));
    }
    if (instruction.otherwise != null) {
      slots.or(visit(instruction.otherwise));
    }
    needs.put(instruction, slots);
    return slots;
  }

  private static void addRead(Operand operand, BitSet slots) {
    if (operand.kind == Operand.Kind.LATER) {
      slots.set(operand.slot);
    }
    Stream.of(operand.parts).forEach(part -> addRead(part, slots));
  }

  /** The slots that are read at or after an instruction. */
  BitSet needs(Instruction instruction) {
    return requireNonNull(needs.get(instruction));
  }

  /**
   * Whether several paths lead here, and more follows than one call. Writing that out for each path
   * could double the code at each branch.
   */
  boolean isShared(Instruction instruction) {
    return joins.contains(instruction)
        && instruction != Instruction.PROCEED
        && instruction.next != Instruction.PROCEED;
  }

  void enterAt(Instruction instruction) {
    if (instruction != Instruction.PROCEED && !entries.contains(instruction)) {
      entries.add(instruction);
    }
  }

  static boolean fails(Instruction instruction) {
    return instruction.op == Instruction.Op.CALL
        && requireNonNull(instruction.procedure).indicator.equals(new Indicator("fail", 0));
  }

  /**
   * Whether a step succeeds or fails at once, and leaves the choices and the frames as they are.
   */
  static boolean isSimple(Instruction instruction) {
    return switch (instruction.op) {
      case UNIFY, IS, DECLARE -> true;
      case COMPARE -> instruction.otherwise == null;
      case CALL -> requireNonNull(instruction.procedure).target.isFixed && !fails(instruction);
      default -> false;
    };
  }

  /** The first instruction from here on that is not simple. */
  static Instruction pastSimple(Instruction from) {
    Instruction instruction = from;
    while (isSimple(instruction)) {
      instruction = instruction.next;
    }
    return instruction;
  }
}
