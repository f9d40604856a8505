package org.harmolog.induce;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harmolog.error.Steps;
import org.harmolog.induce.task.ClauseTask;
import org.harmolog.induce.task.InductionTask;
import org.harmolog.induce.task.TreeTask;
import org.harmolog.prolog.Prolog;
import org.harmolog.relational.Oracle;

/**
 * Learns the program for a task.
 *
 * @param prolog has the task's background knowledge
 * @param effort how many times the usual work the search may do
 * @param stop tells any thread whether to stop and give the best program so far
 */
public record Inducer(
    Prolog prolog, double effort, BooleanSupplier stop, Consumer<String> warnings) {
  public InducedProgram learn(InductionTask task) {
    Steps.note("reading the examples");
    Oracle oracle = new Oracle(prolog, false);
    InducedProgram program =
        task instanceof ClauseTask clauses
            ? clauses(clauses, oracle)
            : TreeInducer.learn((TreeTask) task, oracle, stop);
    oracle.faults().forEach(warnings);
    return program;
  }

  private InducedProgram clauses(ClauseTask task, Oracle oracle) {
    NumberedExamples examples = new NumberedExamples(task, oracle);
    long fitting =
        IntStream.range(0, examples.positives)
            .filter(example -> examples.heads.stream().anyMatch(head -> head.covers(example)))
            .count();
    if (fitting < examples.positives) {
      warnings.accept(
          (examples.positives - fitting) + " of the positive examples fit no mode of the head");
    }
    Allowance budget = new Allowance(oracle, examples.size, effort, stop);
    Steps.note("searching for clauses");
    Theory theory = new ClauseLearner(task, examples, budget).learn();
    boolean isCutShort = budget.isStopped();
    if (theory.clauses().isEmpty() && !isCutShort) {
      warnings.accept(
          "no clause was found that is worth its length; allow longer clauses, more predicates or more effort");
    }
    Steps.note("checking the clauses on the examples");
    ProgramRunner runner = new ProgramRunner(examples, theory.clauses());
    if (!task.modes(true).isEmpty()) {
      examples.arguments.forEach(runner::run);
    }
    return new ProgramCheck(prolog, task, runner.hasCycled)
        .run(theory.clauses().stream().map(examples::clause).toList(), isCutShort, warnings);
  }
}
