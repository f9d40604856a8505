package org.harmolog.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.harmolog.cli.option.ForceOption;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.induce.InducedProgram;
import org.harmolog.io.OutputFile;
import org.harmolog.result.InductionResult;
import org.harmolog.workspace.InductionService;
import org.harmolog.workspace.Workspace;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code harmolog induce}. */
@Command(
    description = "Learn clauses for any predicate, from a task for Popper, Aleph or ACE.",
    footer =
        "%nWith an INPUT, clauses may use its facts. Ctrl-C prints the best program so far.%n%nExample: harmolog induce trains/ -o learned.pl")
public final class InduceCommand implements Runnable {
  @Spec CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "TASK",
      description = "Popper's folder, Aleph's .b file or ACE's .s file.")
  Path task = Path.of("");

  @Mixin InputOptions input;
  @Mixin OutputOptions output;
  @Mixin ForceOption force;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Save the program, as Prolog to load after the task's background knowledge.")
  @Nullable Path file;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "Search N times as long as usual. Default: 1.")
  double effort = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this long, and give the best program so far.")
  @Nullable Double seconds;

  private final Session session;

  public InduceCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    OutputForm form = output.form();
    AtomicBoolean interrupted = new AtomicBoolean();
    InductionService.Patience patience = patience(interrupted::get);
    Optional<OutputFile> saved = Optional.ofNullable(file).map(path -> force.file(path, session));
    boolean overCorpus =
        session.isShell()
            || !input.sources(session.console()).isEmpty()
            || !input.programs().isEmpty();
    if (!overCorpus) {
      input.refuseSelection("a task without an INPUT");
    }
    Workspace workspace = overCorpus ? input.open(session) : session.workspace();
    List<Object> handlers = new ArrayList<>();
    try {
      InducedProgram program =
          workspace
              .induction(overCorpus)
              .induce(
                  task,
                  patience,
                  () -> handlers.add(Signals.register("INT", () -> interrupted.set(true))));
      saved.ifPresent(own -> own.write(program.file(task.toString())));
      session.console().print(form, new InductionResult(program));
    } finally {
      handlers.forEach(earlier -> Signals.unregister("INT", earlier));
    }
  }

  private InductionService.Patience patience(BooleanSupplier stop) {
    try {
      return new InductionService.Patience(
          effort,
          Optional.ofNullable(seconds).map(limit -> Duration.ofNanos((long) (limit * 1e9))),
          stop);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
  }
}
