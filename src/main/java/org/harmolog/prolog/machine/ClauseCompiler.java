package org.harmolog.prolog.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.jspecify.annotations.Nullable;

/** Compiles a clause, or a goal that is called, to {@link Instruction}s. */
public final class ClauseCompiler {
  /**
   * A compiled clause. It runs in an array of {@code slots} terms that begins with the arguments.
   * Only the {@code checked} arguments need unifying: a lone variable just stays in its slot.
   */
  static final class Code {
    final Operand[] head;
    final int[] checked;
    final Instruction body;
    final int slots;

    Code(Operand[] head, Instruction body, int slots) {
      this.head = head;
      int[] places = new int[head.length];
      int count = 0;
      for (int i = 0; i < head.length; i++) {
        if (head[i].kind != Operand.Kind.VOID) {
          places[count++] = i;
        }
      }
      this.checked = Arrays.copyOf(places, count);
      this.body = body;
      this.slots = slots;
    }
  }

  private static final int DEEPEST = 64;
  private static final int LESS = 1;
  private static final int EQUAL = 2;
  private static final int GREATER = 4;
  private static final Map<String, Integer> COMPARISONS =
      Map.of(
          "<",
          LESS,
          "=<",
          LESS | EQUAL,
          "=:=",
          EQUAL,
          "=\\=",
          LESS | GREATER,
          ">=",
          EQUAL | GREATER,
          ">",
          GREATER);

  private final Linker linker;

  /**
   * How often each variable occurs; null for a called goal, whose variables are the caller's own.
   */
  private final @Nullable Map<Var, Integer> occurrences;

  private final IdentityHashMap<Var, Integer> slots = new IdentityHashMap<>();
  private final List<Instruction> emitted = new ArrayList<>();
  private final Term whole;
  private Set<Var> seen = new HashSet<>();
  private int slotCount;

  /** Where a cut inside a condition cuts to: that condition's slot, or -1 for the clause. */
  private int cutSlot = -1;

  private ClauseCompiler(Linker linker, Term whole, @Nullable Map<Var, Integer> occurrences) {
    this.linker = linker;
    this.whole = whole;
    this.occurrences = occurrences;
  }

  static Code clause(Term head, Term written, Linker linker) {
    if (written.equals(Atom.TRUE)
        && head instanceof Struct fact
        && fact.constant
        && !linker.copiesConstants()) {
      Operand[] constants = new Operand[fact.args.length];
      Arrays.setAll(constants, i -> Operand.constant(fact.args[i]));
      return new Code(constants, Instruction.PROCEED, constants.length);
    }
    Term body = Inlining.of(written);
    ClauseCompiler compiler =
        new ClauseCompiler(linker, body, Terms.occurrences(Struct.checked(":-", head, body)));
    List<Term> args = head.args();
    compiler.slotCount = args.size();
    Operand[] operands = new Operand[args.size()];
    for (int i = 0; i < operands.length; i++) {
      if (args.get(i) instanceof Var variable && compiler.seen.add(variable)) {
        compiler.slots.put(variable, i);
        operands[i] = Operand.VOID;
      }
    }
    for (int i = 0; i < operands.length; i++) {
      if (operands[i] == null) {
        operands[i] = compiler.operand(args.get(i), 0);
      }
    }
    Code code = compiler.finish(operands, body);
    Procedure owner = linker.link(Indicator.of(head));
    compiler.emitted.forEach(instruction -> instruction.owner = owner);
    return code;
  }

  static Code goal(Term goal, Linker linker) {
    return new ClauseCompiler(linker, goal, null).finish(new Operand[0], Inlining.of(goal));
  }

  /** Whether a goal is compiled in line and not called. */
  static boolean isControl(String name, int arity) {
    return switch (name) {
      case ",", ";", "|", "->", "*->" -> arity == 2;
      case "\\+" -> arity == 1;
      case "!" -> arity == 0;
      default -> false;
    };
  }

  public static int comparison(String name) {
    return COMPARISONS.getOrDefault(name, 0);
  }

  public static Set<String> comparisons() {
    return COMPARISONS.keySet();
  }

  public static boolean holds(int comparison, int order) {
    if (order == 0) {
      return (comparison & EQUAL) != 0;
    }
    return (comparison & (order < 0 ? LESS : GREATER)) != 0;
  }

  private Code finish(Operand[] head, Term body) {
    Instruction start = new Instruction(Instruction.Op.JOIN);
    emitAll(body, start).next = Instruction.PROCEED;
    for (Instruction instruction : emitted) {
      instruction.next = pastJoins(instruction.next);
      if (instruction.otherwise != null) {
        instruction.otherwise = pastJoins(instruction.otherwise);
      }
    }
    return new Code(head, pastJoins(start), slotCount);
  }

  private static Instruction pastJoins(Instruction instruction) {
    Instruction real = instruction;
    while (real.op == Instruction.Op.JOIN) {
      real = real.next;
    }
    return real;
  }

  private Instruction append(Instruction previous, Instruction.Op op, Operand... operands) {
    Instruction instruction = new Instruction(op, operands);
    previous.next = instruction;
    emitted.add(instruction);
    return instruction;
  }

  /** Compiles a body after {@code previous}, and returns its last instruction. */
  private Instruction emitAll(Term body, Instruction previous) {
    Instruction last = previous;
    for (Term goal : Lists.conjuncts(body)) {
      last = emit(goal instanceof Var ? Struct.checked("call", goal) : goal, last);
    }
    return last;
  }

  private Instruction emit(Term goal, Instruction previous) {
    if (!goal.isCallable()) {
      throw PrologError.type("callable", whole);
    }
    Indicator called = Indicator.of(goal);
    if (goal.is("true", 0)) {
      return previous;
    }
    if (goal.is("!", 0)) {
      return cutSlot < 0 ? append(previous, Instruction.Op.CUT) : cutTo(previous, cutSlot, 1);
    }
    if (isControl(called.name(), called.arity())) {
      return emitBranches(goal, declareShared(goal, previous));
    }
    if (goal.is("=", 2) || goal.is("is", 2)) {
      // The side that is built comes first. A new variable on the left simply takes the value.
      boolean leftTakes =
          goal.is("is", 2) || (goal.arg(0) instanceof Var variable && !seen.contains(variable));
      Operand built = operand(goal.arg(leftTakes ? 1 : 0), 0);
      Instruction unify =
          append(
              previous,
              goal.is("is", 2) ? Instruction.Op.IS : Instruction.Op.UNIFY,
              built,
              operand(goal.arg(leftTakes ? 0 : 1), 0));
      unify.procedure = linker.link(called);
      return unify;
    }
    Operand[] operands = goal.args().stream().map(arg -> operand(arg, 0)).toArray(Operand[]::new);
    Instruction call =
        append(
            previous, isComparison(goal) ? Instruction.Op.COMPARE : Instruction.Op.CALL, operands);
    call.slot = comparison(called.name());
    call.procedure = linker.link(called);
    return call;
  }

  private static boolean isComparison(Term goal) {
    return goal instanceof Struct struct && struct.arity() == 2 && comparison(struct.name) != 0;
  }

  private Instruction declareShared(Term construct, Instruction previous) {
    Map<Var, Integer> all = occurrences;
    if (all == null) {
      return previous;
    }
    Operand[] shared =
        Terms.occurrences(construct).entrySet().stream()
            .filter(
                inside ->
                    !seen.contains(inside.getKey())
                        && !inside.getValue().equals(all.get(inside.getKey())))
            .map(inside -> operand(inside.getKey(), 0))
            .toArray(Operand[]::new);
    return shared.length == 0 ? previous : append(previous, Instruction.Op.DECLARE, shared);
  }

  private Instruction emitBranches(Term goal, Instruction previous) {
    Term fail = new Atom("fail");
    if (goal.is("\\+", 1)) {
      return emitChoice(Struct.checked("->", goal.arg(0), fail), Atom.TRUE, previous);
    }
    return goal.is("->", 2) || goal.is("*->", 2)
        ? emitChoice(goal, fail, previous)
        : emitChoice(goal.arg(0), goal.arg(1), previous);
  }

  private Instruction emitChoice(Term first, Term second, Instruction previous) {
    Set<Var> before = new HashSet<>(seen);
    Instruction fork;
    Instruction last;
    if (first.is("->", 2) && isComparison(first.arg(0))) {
      fork =
          emit(first.arg(0), previous); // A comparison binds nothing, so it needs no choice point.
      last = emitAll(first.arg(1), fork);
    } else {
      fork = append(previous, Instruction.Op.TRY);
      fork.slot = slotCount++;
      last =
          first.is("->", 2) || first.is("*->", 2)
              ? emitAll(first.arg(1), emitCondition(first, fork))
              : emitAll(first, fork);
    }
    seen = before;
    Instruction join = append(last, Instruction.Op.JOIN);
    Instruction otherwise = new Instruction(Instruction.Op.JOIN);
    fork.otherwise = otherwise;
    emitAll(second, otherwise).next = join;
    return join;
  }

  private Instruction emitCondition(Term conditional, Instruction fork) {
    int outer = cutSlot;
    cutSlot = fork.slot;
    Instruction last = emitAll(conditional.arg(0), fork);
    cutSlot = outer;
    if (conditional.is("->", 2)) {
      return cutTo(last, fork.slot, 0);
    }
    Instruction soft = append(last, Instruction.Op.SOFT_CUT);
    soft.slot = fork.slot;
    return soft;
  }

  private Instruction cutTo(Instruction previous, int slot, int keep) {
    Instruction cut = append(previous, Instruction.Op.CUT_TO);
    cut.slot = slot;
    cut.keep = keep;
    return cut;
  }

  private Operand operand(Term term, int depth) {
    if (occurrences != null && term instanceof Var variable) {
      if (Objects.equals(occurrences.get(variable), 1)) {
        return Operand.VOID;
      }
      return Operand.variable(
          slots.computeIfAbsent(variable, fresh -> slotCount++), seen.add(variable));
    }
    if (occurrences == null
        || !(term instanceof Struct struct)
        || (struct.constant && !linker.copiesConstants())) {
      return Operand.constant(term);
    }
    if (depth == DEEPEST) {
      return Operand.deep(
          term,
          Terms.variables(term).stream()
              .map(variable -> operand(variable, 0))
              .toArray(Operand[]::new));
    }
    Operand[] parts = new Operand[struct.args.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = operand(struct.arg(i), depth + 1);
    }
    return Operand.compound(struct.name, parts);
  }
}
