package org.harmolog.cli.option;

import java.time.Duration;
import org.harmolog.cli.terminal.Console;
import org.harmolog.prolog.Engine;
import org.harmolog.prolog.limit.Limits;
import org.harmolog.workspace.Workspace;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of the commands that run a user's goals. */
public final class PrologOptions {
  private static final long MEBIBYTE = 1 << 20;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  Engine engine = Engine.NATIVE;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop a query after this long. Default: 30.")
  double seconds = (double) Limits.DEFAULT.time().toSeconds();

  @Option(
      names = "--depth-limit",
      paramLabel = "CALLS",
      description = "Stop a query that nests more calls. Default: ${DEFAULT-VALUE}.")
  int depth = Limits.DEFAULT.depth();

  @Option(
      names = "--memory-limit",
      paramLabel = "MIB",
      description = "Stop a query that holds more memory. Default: ${DEFAULT-VALUE}.")
  int mebibytes = (int) (Limits.DEFAULT.memory() / MEBIBYTE);

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the goals' random numbers. Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  public Workspace start(Console console) {
    Limits limits;
    try {
      limits = new Limits(Duration.ofMillis((long) (1000 * seconds)), depth, mebibytes * MEBIBYTE);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
    Workspace workspace = new Workspace(console::warn);
    workspace.queries().prolog().setLimits(limits);
    workspace.queries().prolog().setSeed(seed);
    workspace
        .queries()
        .prolog()
        .setErrorOutput(
            text -> {
              console.err().print(text);
              console.err().flush();
            });
    return workspace;
  }

  public Engine engine() {
    return engine;
  }
}
