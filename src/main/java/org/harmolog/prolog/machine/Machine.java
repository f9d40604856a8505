package org.harmolog.prolog.machine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.harmolog.prolog.limit.Limits;
import org.harmolog.prolog.term.Arithmetic;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Runs one query: depth-first resolution over compiled clauses.
 *
 * <p>The state is an instruction and the frame that it runs in. A call gets one array, which holds
 * its arguments and then the variables of whichever clause is being tried.
 */
@SuppressWarnings("ReferenceEquality") // Keys are interned names, and instructions are unique.
public final class Machine extends ChoiceStack {
  private static final int CALLS_BETWEEN_CHECKS = 1 << 12;

  final NativeEngine engine;

  /** The answers that each running {@code findall/3} has collected. */
  final List<List<Term>> bags = new ArrayList<>(0);

  private final Database database;
  private Instruction instruction;
  private Frame frame;
  private boolean started;
  private int calls;

  /** The Java predicate that is running, to be named in its errors. */
  private @Nullable Procedure running;

  public Machine(NativeEngine engine, Term goal, Limits limits) {
    super(limits);
    this.engine = engine;
    this.database = engine.database;
    instruction = engine.callFirstSlot;
    frame = new Frame(new Term[] {goal}, Instruction.SUCCEED, Frame.ROOT, 0);
  }

  /** Finds the next answer, which stays in the goal's variables until this is called again. */
  boolean next() {
    boolean resume = started;
    started = true;
    while (true) {
      try {
        return (!resume || backtrack()) && run();
      } catch (PrologError error) {
        recover(running == null ? error : error.in(running.indicator));
        resume = false;
      }
    }
  }

  private boolean run() {
    while (instruction != Instruction.SUCCEED) {
      if (!step(instruction, frame) && !backtrack()) {
        return false;
      }
    }
    return true;
  }

  /** Runs one instruction, and sets the state for the next unless it fails. */
  private boolean step(Instruction now, Frame in) {
    Term[] slots = in.slots;
    instruction = now.next;
    switch (now.op) {
      case CALL -> {
        Procedure procedure = requireNonNull(now.procedure).target;
        Term[] args = arguments(now.operands, slots, procedure);
        return now.next == Instruction.PROCEED
            ? call(procedure, args, in.next, in.parent)
            : call(procedure, args, now.next, in);
      }
      case PROCEED -> proceed(in.next, in.parent);
      case UNIFY -> {
        return now.operands[1].unify(now.operands[0].build(slots, this), slots, this);
      }
      case IS -> {
        running = now.procedure;
        return now.operands[1].unify(now.operands[0].evaluate(slots, this), slots, this);
      }
      case COMPARE -> {
        running = now.procedure;
        int order =
            Arithmetic.compare(
                now.operands[0].evaluate(slots, this), now.operands[1].evaluate(slots, this));
        if (!ClauseCompiler.holds(now.slot, order)) {
          if (now.otherwise == null) {
            return false;
          }
          instruction = now.otherwise;
        }
      }
      case CUT -> cutTo(in.cut);
      case TRY -> {
        slots[now.slot] = Int.of(height);
        push(Choice.Kind.BRANCH, requireNonNull(now.otherwise), in);
      }
      case CUT_TO -> cutTo((int) ((Int) slots[now.slot]).value + now.keep);
      case SOFT_CUT -> choices[(int) ((Int) slots[now.slot]).value].kind = Choice.Kind.BARRIER;
      case DECLARE -> {
        for (Operand variable : now.operands) {
          variable.build(slots, this);
        }
      }
      case END_CATCH -> {
        if (height == in.cut + 1) {
          cutTo(in.cut);
        }
        proceed(in.next, in.parent);
      }
      case SUCCEED, JOIN -> throw new IllegalStateException(now.op.name());
    }
    return true;
  }

  private void proceed(Instruction next, Frame in) {
    instruction = next;
    frame = in;
  }

  private Term[] arguments(Operand[] operands, Term[] slots, Procedure procedure) {
    Term[] args = new Term[procedure.slots];
    for (int i = 0; i < operands.length; i++) {
      args[i] = operands[i].build(slots, this).deref();
    }
    return args;
  }

  /** Calls a procedure, to go on with {@code next} in frame {@code in}. */
  private boolean call(Procedure procedure, Term[] args, Instruction next, Frame in) {
    if (procedure.kind == Procedure.Kind.CLAUSES) {
      return resolve(procedure, args, next, in);
    }
    countCall();
    proceed(next, in);
    running = procedure;
    return switch (procedure.kind) {
      case BUILTIN -> requireNonNull(procedure.builtin).call(this, args);
      case RELATION -> {
        Iterator<List<Term>> rows = requireNonNull(procedure.relation).rows(Arrays.asList(args));
        Choice choice = push(Choice.Kind.ROWS, next, in);
        choice.args = args;
        choice.rows = rows;
        yield false; // Backtracking takes the first row as it takes the others.
      }
      case CALL ->
          callGoal(
              args.length == 1
                  ? args[0]
                  : Terms.extend(args[0], Arrays.copyOfRange(args, 1, args.length)),
              next,
              in);
      case CATCH -> {
        Frame guarded = new Frame(args, next, in, height);
        push(Choice.Kind.BARRIER, next, in);
        proceed(Instruction.END_CATCH, guarded);
        yield callGoal(args[0], Instruction.END_CATCH, guarded);
      }
      case UNDEFINED, CLAUSES -> throw PrologError.unknownProcedure(procedure.indicator);
    };
  }

  private void countCall() {
    if (++calls % CALLS_BETWEEN_CHECKS == 0) {
      watchdog.check();
    }
  }

  /** Runs a goal in a frame of its own, so that its cuts stay inside it. */
  private boolean callGoal(Term goal, Instruction next, Frame in) {
    Indicator indicator = Indicator.of(goal);
    if (ClauseCompiler.isControl(indicator.name(), indicator.arity())) {
      ClauseCompiler.Code code = ClauseCompiler.goal(goal, database::visible);
      enter(code.body, new Term[code.slots], next, in, height);
      return true;
    }
    Procedure procedure = database.visible(indicator).target;
    Term[] args = new Term[procedure.slots];
    for (int i = 0; i < indicator.arity(); i++) {
      args[i] = goal.arg(i);
    }
    return call(procedure, args, next, in);
  }

  private void enter(Instruction body, Term[] slots, Instruction next, Frame in, int cut) {
    if (in.depth >= deepest) {
      throw watchdog.tooDeep();
    }
    proceed(body, new Frame(slots, next, in, cut));
  }

  /** Tries the first clause that may match. A body that is one call loops here, with no frame. */
  private boolean resolve(Procedure first, Term[] firstArgs, Instruction next, Frame in) {
    Procedure procedure = first;
    Term[] args = firstArgs;
    while (true) {
      countCall();
      Object key = procedure.indicator.arity() == 0 ? null : Clause.keyOf(args[0]);
      ClauseList list = procedure.clauses(key);
      Clause[] clauses = list.items;
      int end = list.end;
      long generation = database.generation;
      int at = candidate(clauses, list.start, end, key, generation);
      if (at == end) {
        return false;
      }
      ClauseCompiler.Code code = clauses[at].code();
      int cut = height;
      int later = candidate(clauses, at + 1, end, key, generation);
      if (later < end) {
        Choice choice = push(Choice.Kind.CLAUSES, next, in);
        choice.args = args;
        choice.clauses = clauses;
        choice.at = later;
        choice.end = end;
        choice.key = key;
        choice.generation = generation;
      }
      if (args.length < code.slots) {
        procedure.slots = code.slots;
        args = Arrays.copyOf(args, code.slots);
      }
      if (!unifyHead(code, args)) {
        return false;
      }
      Instruction body = code.body;
      if (body.op != Instruction.Op.CALL
          || body.next != Instruction.PROCEED
          || requireNonNull(body.procedure).target.kind != Procedure.Kind.CLAUSES) {
        enterBody(body, args, next, in, cut);
        return true;
      }
      procedure = body.procedure.target;
      args = arguments(body.operands, args, procedure);
    }
  }

  private void enterBody(Instruction body, Term[] slots, Instruction next, Frame in, int cut) {
    if (body == Instruction.PROCEED) {
      proceed(next, in);
    } else {
      enter(body, slots, next, in, cut);
    }
  }

  private boolean unifyHead(ClauseCompiler.Code code, Term[] slots) {
    for (int i : code.checked) {
      if (!code.head[i].unify(slots[i], slots, this)) {
        return false;
      }
    }
    return true;
  }

  private static int candidate(
      Clause[] clauses, int from, int end, @Nullable Object key, long generation) {
    for (int i = from; i < end; i++) {
      Clause clause = clauses[i];
      Object own = clause.key;
      if ((own == key
              || own == null
              || key == null
              || (!(key instanceof String) && key.equals(own)))
          && clause.erased > generation) {
        return i;
      }
    }
    return end;
  }

  /** Resumes the newest choice that still leads somewhere. */
  private boolean backtrack() {
    while (height > 0) {
      Choice choice = choices[height - 1];
      undoTo(choice.trailTop);
      switch (choice.kind) {
        case CLAUSES -> {
          if (retry(choice)) {
            return true;
          }
        }
        case BRANCH -> {
          cutTo(height - 1);
          proceed(choice.next, choice.frame);
          return true;
        }
        case ROWS -> {
          if (nextRow(choice)) {
            return true;
          }
        }
        case BARRIER -> cutTo(height - 1);
      }
    }
    return false;
  }

  private boolean retry(Choice choice) {
    int cut = height - 1;
    ClauseCompiler.Code code = choice.clauses[choice.at].code();
    choice.at = candidate(choice.clauses, choice.at + 1, choice.end, choice.key, choice.generation);
    if (choice.at == choice.end) {
      cutTo(cut);
    }
    Term[] slots =
        choice.args.length < code.slots ? Arrays.copyOf(choice.args, code.slots) : choice.args;
    if (!unifyHead(code, slots)) {
      return false;
    }
    enterBody(code.body, slots, choice.next, choice.frame, cut);
    return true;
  }

  private boolean nextRow(Choice choice) {
    countCall();
    proceed(choice.next, choice.frame);
    List<Term> row = choice.rows.hasNext() ? choice.rows.next() : null;
    if (row == null || !choice.rows.hasNext()) {
      cutTo(height - 1);
    }
    for (int i = 0; row != null && i < row.size(); i++) {
      if (!unify(choice.args[i], row.get(i))) {
        return false;
      }
    }
    return row != null;
  }

  /** Goes on in the nearest {@code catch/3} that is still running and whose catcher fits. */
  private void recover(PrologError error) {
    running = null;
    Instruction next = instruction;
    for (Frame in = frame; in != Frame.ROOT; next = in.next, in = in.parent) {
      if (next == Instruction.END_CATCH) {
        cutTo(in.cut + 1);
        undoTo(choices[in.cut].trailTop);
        cutTo(in.cut);
        if (unifiable(in.slots[1], error.ball())) {
          unify(in.slots[1], Terms.copy(error.ball(), this::newVar));
          proceed(
              engine.callFirstSlot,
              new Frame(new Term[] {in.slots[2]}, in.next, in.parent, height));
          return;
        }
      }
    }
    height = 0;
    throw error;
  }
}
