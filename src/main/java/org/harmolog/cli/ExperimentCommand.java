package org.harmolog.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import org.harmolog.evaluate.Experiment;
import org.harmolog.evaluate.Report;
import org.harmolog.format.Bundled;
import org.harmolog.format.InputException;
import org.harmolog.format.OutputFile;
import org.harmolog.format.TextFile;
import org.harmolog.learn.Settings;
import org.harmolog.report.Json;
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
final class ExperimentCommand implements Runnable {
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

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write the Markdown here as well.")
  @Nullable Path file;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all that is random. Default: ${DEFAULT-VALUE}.")
  long seed = Settings.TREE.seed();

  @Option(names = "--json", description = "Print JSON.")
  boolean asJson;

  private final Console console;

  ExperimentCommand(Session session) {
    this.console = session.console;
  }

  @Override
  public void run() {
    Optional.ofNullable(file).ifPresent(OutputFile::check);
    Report report = report();
    if (asJson) {
      Json.print(
          console.out(),
          json -> {
            json.put("title", report.title());
            json.object("conditions", report.conditions());
            json.objects(
                "tables",
                report.sections().iterator(),
                section -> {
                  json.put("heading", section.heading());
                  json.values("columns", section.rows().get(0));
                  json.objects(
                      "rows",
                      section.rows().stream().skip(1).iterator(),
                      row -> json.values("cells", row));
                });
            json.values("notes", report.notes());
          });
    } else {
      console.line(report.markdown().stripTrailing());
    }
    if (file != null) {
      OutputFile.write(file, out -> out.write(report.markdown()));
    }
  }

  private Report report() {
    try {
      return new Experiment(definition(), data.folder, seed, new Progress(console)).run();
    } catch (InputException e) {
      if (!e.problem().cause().matches("(?s)(no such file|there is no file).*")) {
        throw e;
      }
      throw new InputException(
          e.problem().file(),
          e.problem().line(),
          e.problem().cause()
              + "; --data names the folder, and 'corpus get' fetches the chord corpora");
    }
  }

  private TextFile definition() {
    if (Experiment.NAMES.contains(name)) {
      return Bundled.text("experiments/" + name + ".pl");
    }
    if (!Files.isRegularFile(Path.of(name))) {
      throw new ParameterException(
          command.commandLine(),
          "'" + name + "' is neither a file nor one of " + String.join(", ", Experiment.NAMES));
    }
    return TextFile.read(Path.of(name), problem -> console.warn(problem.toString()));
  }
}
