package org.harmolog.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harmolog.format.CsvWriter;
import org.harmolog.format.OutputFile;
import org.harmolog.format.TextFile;
import org.harmolog.inference.Effort;
import org.harmolog.inference.Optimizer;
import org.harmolog.inference.Search;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.Explanation;
import org.harmolog.mln.GroundNetwork;
import org.harmolog.mln.Network;
import org.harmolog.mln.WeightLearner;
import org.harmolog.mln.WeightedFormula;
import org.harmolog.report.Json;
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
final class MlnCommand {

  @Spec CommandSpec command;

  private final Console console;

  MlnCommand(Session session) {
    this.console = session.console;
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
  }

  private TextFile text(Path file) {
    return TextFile.read(file, problem -> console.warn(problem.toString()));
  }

  private Network network(Path file, Shared options) {
    TextFile text = text(file);
    Network network = Network.parse(text.name(), text.text());
    options.closed.stream()
        .filter(name -> !network.declares(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw text.error(0, "--closed names " + name + ", which is not declared");
            });
    return network;
  }

  private Evidence evidence(@Nullable Path file, Shared options) {
    TextFile text = file == null ? TextFile.of("no evidence", "") : text(file);
    Evidence evidence = Evidence.parse(text.name(), text.text());
    options.closed.forEach(evidence::close);
    return evidence;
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
              description = "The seed of all that is random. Default: 1.")
          long seed) {
    InferenceReport report = new InferenceReport(console, options.output.form());
    if (!(times > 0 && Double.isFinite(times))) {
      throw new ParameterException(command.commandLine(), "--effort must be above 0");
    }
    Effort effort = new Effort(Effort.USUAL.exactWork(), times * Effort.USUAL.searchWork(), seed);
    GroundNetwork ground =
        new GroundNetwork(
            network(model, options), evidence(database, options), options.query, console::warn);
    if (atom != null) {
      report.print(Explanation.of(ground, atom, effort));
    } else if (map) {
      Search.Best best = ground.best(effort);
      report.print(ground.trueAtoms(best.world), best.gap);
    } else {
      report.print(ground.marginals(effort));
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
          @Nullable Path file) {
    OutputOptions.Form form = options.output.form();
    Optimizer.Penalty penalty;
    try {
      penalty = new Optimizer.Penalty(l1, l2);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
    Network network = network(model, options);
    WeightLearner.Learned learned =
        WeightLearner.learn(
            network,
            databases.stream().map(database -> evidence(database, options)).toList(),
            options.query.isEmpty() ? network.logicalPredicates() : options.query,
            new WeightLearner.Settings(penalty, 500, WeightLearner.USUAL_WORK),
            console::warn,
            new Progress(console));
    String method = learned.exact() ? "likelihood" : "pseudo-likelihood";
    String text =
        "// Learned by "
            + method
            + " from "
            + Network.constant(
                databases.stream()
                    .map(path -> String.valueOf(path.getFileName()))
                    .collect(joining(", ")))
            + ", with L1 "
            + l1
            + " and L2 "
            + l2
            + ".\n"
            + learned.network().text();
    if (file != null) {
      OutputFile.write(file, out -> out.write(text));
    }
    List<WeightedFormula> formulas = learned.network().formulas();
    if (form == OutputOptions.Form.JSON) {
      Json.print(
          console.out(),
          json -> {
            json.put("exact", learned.exact());
            json.put("logLikelihood", learned.logLikelihood());
            json.objects(
                "formulas",
                formulas.iterator(),
                formula -> {
                  json.put("formula", formula.text());
                  json.put("weight", formula.isHard() ? null : formula.weight());
                });
          });
    } else if (form == OutputOptions.Form.CSV) {
      console.line("weight,formula");
      formulas.forEach(
          formula ->
              console.line(
                  CsvWriter.row(
                      List.of(formula.isHard() ? "hard" : formula.weight(), formula.text()))));
    } else if (file == null) {
      console.out().print(text);
    }
    console.note(
        "The log "
            + method
            + " is "
            + TextTable.decimal(learned.logLikelihood())
            + (file == null ? "." : ". Wrote " + file + "."));
  }
}
