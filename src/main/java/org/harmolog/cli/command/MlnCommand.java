package org.harmolog.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmolog.cli.option.ForceOption;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Progress;
import org.harmolog.cli.terminal.Session;
import org.harmolog.inference.Effort;
import org.harmolog.inference.Optimizer;
import org.harmolog.io.Numbers;
import org.harmolog.io.OutputFile;
import org.harmolog.result.FitResult;
import org.harmolog.result.InferenceResult;
import org.harmolog.workspace.MarkovLogicService;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code harmolog mln}. */
@Command(
    description = "Infer and learn with Markov logic networks.",
    footer = "%nExample: harmolog mln infer smokers.mln smokers.db --query Smokes")
public final class MlnCommand {

  @Spec CommandSpec command;

  private final Session session;
  private final Console console;

  public MlnCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  /** The options that both subcommands have. */
  static final class Shared {
    @Option(
        names = {"-q", "--query"},
        split = ",",
        paramLabel = "PRED",
        description =
            "The predicates to infer. Default: for infer those without evidence, and for learn all.")
    List<String> query = new ArrayList<>();

    @Option(
        names = "--closed",
        split = ",",
        paramLabel = "PRED",
        description = "Predicates that are false unless stated, even if nothing is stated of them.")
    List<String> closed = new ArrayList<>();

    @Mixin OutputOptions output;

    MarkovLogicService.Question about(Path network) {
      return new MarkovLogicService.Question(network, query, closed);
    }
  }

  private MarkovLogicService service() {
    return new Workspace(console::warn).markovLogic();
  }

  @Command(
      name = "infer",
      description =
          "Give the probability of each query atom, the best world, or the reasons for an atom.",
      footer = "%nExample: harmolog mln infer smokers.mln smokers.db --explain 'Cancer(Bob)'")
  void infer(
      @Parameters(index = "0", paramLabel = "MODEL", description = "A .mln file.") Path model,
      @Parameters(
              index = "1",
              arity = "0..1",
              paramLabel = "DB",
              description = "A .db file of evidence.")
          @Nullable Path database,
      @Mixin Shared options,
      @Option(names = "--map", description = "List the true atoms of the best world.") boolean map,
      @Option(
              names = "--explain",
              paramLabel = "ATOM",
              description = "Weigh the best world against the best in which this atom differs.")
          @Nullable String atom,
      @Option(
              names = "--effort",
              paramLabel = "TIMES",
              defaultValue = "1",
              description =
                  "Search or sample so many times as long, where the result is not exact.")
          double times,
      @Option(
              names = "--seed",
              paramLabel = "N",
              defaultValue = "1",
              description = "The seed for random choices. Default: 1.")
          long seed) {
    OutputForm form = options.output.form();
    if (!(times > 0 && Double.isFinite(times))) {
      throw new ParameterException(command.commandLine(), "--effort must be above 0");
    }
    Effort effort = new Effort(Effort.USUAL.exactWork(), times * Effort.USUAL.searchWork(), seed);
    Optional<Path> evidence = Optional.ofNullable(database);
    InferenceResult result;
    if (atom != null) {
      result = InferenceResult.of(service().explain(options.about(model), evidence, atom, effort));
    } else if (map) {
      result = InferenceResult.of(service().bestWorld(options.about(model), evidence, effort));
    } else {
      result = InferenceResult.of(service().marginals(options.about(model), evidence, effort));
    }
    console.print(form, result);
    if (form == OutputForm.CSV) {
      console.note(result.remark());
    }
  }

  @Command(
      name = "learn",
      description =
          "Learn the weights that make the query atoms of each database likely, given its other atoms.",
      footer =
          "%nExample: harmolog mln learn smokers.mln people.db --query Smokes,Cancer -o learned.mln")
  void learn(
      @Parameters(index = "0", paramLabel = "MODEL", description = "A .mln file.") Path model,
      @Parameters(
              index = "1..*",
              arity = "1..*",
              paramLabel = "DB",
              description = "A .db file for each independent example.")
          List<Path> databases,
      @Mixin Shared options,
      @Option(
              names = "--l1",
              paramLabel = "X",
              defaultValue = "0",
              description = "The L1 penalty, which sets weak weights to 0. Default: 0.")
          double l1,
      @Option(
              names = "--l2",
              paramLabel = "X",
              defaultValue = "0.1",
              description = "The L2 penalty. Default: 0.1.")
          double l2,
      @Option(
              names = {"-o", "--out"},
              paramLabel = "FILE",
              description = "Write the network here, and not to standard output.")
          @Nullable Path file,
      @Mixin ForceOption force) {
    OutputForm form = options.output.form();
    Optional<OutputFile> output = Optional.ofNullable(file).map(path -> force.file(path, session));
    Optimizer.Penalty penalty;
    try {
      penalty = new Optimizer.Penalty(l1, l2);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
    MarkovLogicService.Fit fit =
        service().learn(options.about(model), databases, penalty, new Progress(console));
    output.ifPresent(own -> own.write(fit.text()));
    console.print(form, new FitResult(fit, file != null));
    console.note(
        "The log "
            + fit.method()
            + " is "
            + Numbers.decimal(fit.learned().logLikelihood())
            + (file == null ? "." : ". Wrote " + file + "."));
  }
}
