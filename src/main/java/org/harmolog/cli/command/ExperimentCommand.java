package org.harmolog.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import org.harmolog.cli.option.DataOption;
import org.harmolog.cli.option.ForceOption;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Progress;
import org.harmolog.cli.terminal.Session;
import org.harmolog.io.OutputFile;
import org.harmolog.lab.experiment.Experiment;
import org.harmolog.lab.experiment.ExperimentReport;
import org.harmolog.learn.Settings;
import org.harmolog.result.form.Fields;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code harmolog experiment}. */
@Command(
    description = "Reproduce a published table, and print it as Markdown.",
    footer = "%nExample: harmolog experiment beatles-jazz --data ../data")
public final class ExperimentCommand implements Runnable {
  /** The names that the help lists. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Experiment.NAMES.iterator();
    }
  }

  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}, or a definition file of your own.")
  String name;

  @Mixin DataOption data;
  @Mixin ForceOption force;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write the Markdown here as well.")
  @Nullable Path file;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed for random choices. Default: ${DEFAULT-VALUE}.")
  long seed = Settings.TREE.seed();

  @Option(
      names = "--save-rules",
      paramLabel = "FILE",
      description = "Save the rules that genre-audio learns from all its transcriptions.")
  @Nullable Path rules;

  @Option(names = "--json", description = "Print JSON.")
  boolean asJson;

  private final Session session;
  private final Console console;

  public ExperimentCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public void run() {
    Optional<OutputFile> table = Optional.ofNullable(file).map(path -> force.file(path, session));
    Optional<OutputFile> learned =
        Optional.ofNullable(rules).map(path -> force.file(path, session));
    if (!Experiment.NAMES.contains(name) && !Files.isRegularFile(Path.of(name))) {
      throw new ParameterException(
          command.commandLine(),
          "'" + name + "' is neither a file nor one of " + String.join(", ", Experiment.NAMES));
    }
    ExperimentReport report =
        Experiment.run(name, data.folder(), seed, console::warn, new Progress(console));
    if (asJson) {
      console.json(fields(report));
    } else {
      console.line(report.markdown().stripTrailing());
    }
    table.ifPresent(own -> own.write(report.markdown()));
    if (learned.isPresent()) {
      String program =
          report
              .rules()
              .orElseThrow(
                  () ->
                      new ParameterException(
                          command.commandLine(), name + " learns no rules to save"));
      learned.get().write(program);
    }
  }

  private static Fields fields(ExperimentReport report) {
    return Fields.of("title", report.title())
        .put("conditions", report.conditions())
        .each(
            "tables",
            report.sections(),
            section ->
                Fields.of("heading", section.heading())
                    .put("columns", section.rows().get(0))
                    .put(
                        "rows",
                        section.rows().stream().skip(1).map(row -> Fields.of("cells", row))))
        .put("notes", report.notes());
  }
}
