package org.harmolog.prolog.machine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.prolog.term.Term;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Compiles a static procedure to a {@link CompiledProcedure}. A clause's head and its first simple
 * goals run as a trial, so that a choice point is made only if they succeed and no cut follows: the
 * shallow backtracking of Carlsson (1989).
 */
final class ProcedureAssembler {
  /** With more, the interpreter's index is quicker than looking at each. */
  private static final int MOST_CLAUSES = 24;

  private final Procedure procedure;
  private final List<Clause> clauses;
  private final int arity;
  private final int slots;
  private final ControlFlow flow;
  private final Bytecode code = new Bytecode();

  private ProcedureAssembler(Procedure procedure) {
    this.procedure = procedure;
    clauses = procedure.clauses().stream().toList();
    arity = procedure.indicator.arity();
    slots = clauses.stream().mapToInt(clause -> clause.code().slots).max().orElseThrow();
    flow = new ControlFlow(clauses.stream().map(Clause::code).toList());
  }

  /** Nothing for a procedure that may change, is tabled or is too large. */
  static Optional<CompiledProcedure> compile(Procedure procedure) {
    int size = procedure.clauses().size();
    if (procedure.dynamic || procedure.tabling != null || size == 0 || size > MOST_CLAUSES) {
      return Optional.empty();
    }
    try {
      return Optional.of(new ProcedureAssembler(procedure).assemble());
    } catch (Bytecode.TooLarge e) {
      return Optional.empty();
    }
  }

  private CompiledProcedure assemble() {
    writeEnter();
    for (int entry = 0; entry < flow.entries.size(); entry++) {
      writeEntry(entry);
    }
    writeResume();
    CompiledProcedure compiled = code.instance();
    for (int entry = 0; entry < flow.entries.size(); entry++) {
      flow.entries.get(entry).compiled = compiled;
      flow.entries.get(entry).entry = entry;
    }
    return compiled;
  }

  private static Label[] labels(int count) {
    return Stream.generate(Label::new).limit(count).toArray(Label[]::new);
  }

  private void writeEnter() {
    code.begin("enter", "enter", slots);
    for (int i = 0; i < arity; i++) {
      code.item(Bytecode.INPUT, i);
      code.store(Bytecode.FIRST_SLOT + i);
    }
    Label[] starts = labels(clauses.size() + 1);
    Label again = new Label();
    Label loop = new Label();
    code.jump(Opcodes.GOTO, again);
    code.mark(loop);
    code.literal(0);
    code.store(Bytecode.START);
    code.mark(again);
    writePrologue();
    code.select(starts);
    for (int i = 0; i < clauses.size(); i++) {
      code.mark(starts[i]);
      writeClause(
          i,
          new BodyAssembler.Routine(
              code, flow, procedure, clauses.get(i).code().slots, starts[clauses.size()], loop),
          starts[i + 1]);
    }
    code.mark(starts[clauses.size()]);
    code.returns(false);
    code.end();
  }

  private void writePrologue() {
    code.load(Bytecode.MACHINE);
    code.call(Machine.class, "countCall");
    code.tell("height");
    code.store(Bytecode.CUT);
    if (arity > 0) {
      code.load(Bytecode.FIRST_SLOT);
      code.call(Clause.class, "keyOf");
      code.store(Bytecode.KEY);
    }
  }

  private void writeClause(int number, BodyAssembler.Routine routine, Label next) {
    Clause clause = clauses.get(number);
    if (clause.key != null) {
      writeKeyTest(clause.key);
      code.jump(Opcodes.IFEQ, next);
    }
    TermAssembler terms = new TermAssembler(code);
    terms.hasArguments(arity);
    BodyAssembler body = new BodyAssembler(routine, terms, false);
    if (number == clauses.size() - 1) {
      writeHead(clause, terms, routine.failure());
      body.path(clause.code().body);
      return;
    }
    Label undo = new Label();
    writeLookahead(number);
    ifMore(() -> code.tell("beginTrial"));
    writeHead(clause, terms, undo);
    Instruction neck = body.simpleSteps(clause.code().body, undo);
    if (neck.op == Instruction.Op.CUT) {
      ifMore(() -> code.tell("commitTrial"));
      body.path(neck.next);
    } else {
      ifMore(() -> writeRetry(number + 1));
      body.path(neck);
    }
    code.mark(undo);
    code.load(Bytecode.MORE);
    code.jump(Opcodes.IFEQ, routine.failure());
    code.tell("undoTrial");
  }

  private void writeHead(Clause clause, TermAssembler terms, Label failure) {
    for (int i : clause.code().checked) {
      terms.load(i);
      terms.unify(clause.code().head[i], failure);
    }
  }

  private void writeKeyTest(Object key) {
    code.load(Bytecode.KEY);
    if (key instanceof String) {
      code.literal(key);
      code.call("hasName");
    } else {
      code.constant(key, Object.class);
      code.call(Clause.class, "mayMatch");
    }
  }

  /** Works out whether a later clause may match the first argument, given that this one may. */
  private void writeLookahead(int number) {
    Object own = clauses.get(number).key;
    List<Clause> later = clauses.subList(number + 1, clauses.size());
    if (later.stream().anyMatch(clause -> clause.key == null || clause.key.equals(own))) {
      code.literal(1);
    } else if (own != null) {
      code.load(Bytecode.FIRST_SLOT);
      code.isVariable();
    } else {
      code.literal(0);
      for (Clause clause : later) {
        writeKeyTest(requireNonNull(clause.key));
        code.op(Opcodes.IOR);
      }
    }
    code.store(Bytecode.MORE);
  }

  private void ifMore(Runnable write) {
    Label skip = new Label();
    code.load(Bytecode.MORE);
    code.jump(Opcodes.IFEQ, skip);
    write.run();
    code.mark(skip);
  }

  private void writeRetry(int clause) {
    code.array(arity, i -> code.load(Bytecode.FIRST_SLOT + i));
    code.load(Bytecode.THIS);
    code.literal(clause);
    code.callWithMachine("pushRetry");
  }

  private void writeEntry(int entry) {
    code.begin("from" + entry, "resume", slots);
    code.load(Bytecode.INPUT);
    code.store(Bytecode.FRAME);
    code.load(Bytecode.FRAME);
    code.field(Opcodes.GETFIELD, ChoiceStack.Frame.class, "slots", Term[].class);
    code.store(Bytecode.SLOTS);
    code.load(Bytecode.FRAME);
    code.field(Opcodes.GETFIELD, ChoiceStack.Frame.class, "cut", int.class);
    code.store(Bytecode.CUT);
    Label failure = new Label();
    new BodyAssembler(
            new BodyAssembler.Routine(code, flow, procedure, slots, failure, null),
            new TermAssembler(code),
            true)
        .step(flow.entries.get(entry));
    code.mark(failure);
    code.returns(false);
    code.end();
  }

  private void writeResume() {
    code.begin("resume", "resume", 0);
    Label[] entries = labels(flow.entries.size());
    if (entries.length == 0) {
      code.returns(false);
    } else {
      code.select(entries);
    }
    for (int entry = 0; entry < entries.length; entry++) {
      code.mark(entries[entry]);
      code.forward("from" + entry);
    }
    code.end();
  }
}
