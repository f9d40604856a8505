package org.harmolog.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.evaluate.Statistics;
import org.harmolog.format.CsvWriter;
import org.harmolog.format.InputException;
import org.harmolog.knowledge.Numerals;
import org.harmolog.learn.Characterization;
import org.harmolog.learn.Model;
import org.harmolog.learn.TrainingSet;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.prolog.TermWriter;
import org.harmolog.report.Json;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog characterize}. */
@Command(
    description = "List the patterns that are typical of one style.",
    footer = {
      "",
      "Examples: harmolog characterize tunes/ --class jazz --by root-interval",
      "          harmolog characterize beatles/ --against standards.txt"
    })
final class CharacterizeCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin OutputOptions output;
  @Mixin BiasOption bias;

  @Option(
      names = "--class",
      paramLabel = "CLASS",
      description = "The class to describe. Without it, all of INPUT is described.")
  @Nullable String wanted;

  @Option(
      names = "--against",
      paramLabel = "OTHER",
      description =
          "With --class, another class; default: all the others. Without it, another INPUT.")
  @Nullable String against;

  @Option(
      names = "--label",
      paramLabel = "COLUMN",
      description = "The label whose class it is. Default: the first label that has that class.")
  @Nullable String label;

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "The chords in a rule. Default: ${DEFAULT-VALUE}.")
  int window = Characterization.Scope.DEFAULT.window();

  @Option(
      names = "--whole",
      description = "Cover whole pieces and not windows, with rules of 2 to N chords.")
  boolean whole;

  @Option(
      names = "--min-lift",
      paramLabel = "X",
      description =
          "How many times commoner in the class a rule must be. Default: ${DEFAULT-VALUE}.")
  double leastLift = Characterization.Scope.DEFAULT.leastLift();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Stop after N rules. Default: ${DEFAULT-VALUE}.")
  int limit = Characterization.Scope.DEFAULT.mostRules();

  private final Session session;
  private final Console console;

  CharacterizeCommand(Session session) {
    this.session = session;
    this.console = session.console;
  }

  @Override
  public void run() {
    OutputOptions.Form form = output.form();
    Characterization.Scope scope = scope();
    Workspace workspace = input.open(session);
    String name = wanted != null ? wanted : workspace.corpus().name();
    Characterization found =
        wanted != null
            ? ofClass(workspace, wanted, scope)
            : ofInput(workspace, requireNonNull(against), scope);
    Numerals numerals = workspace.numerals();
    switch (form) {
      case TEXT -> print(name, found, numerals);
      case CSV -> {
        console.line("rule,coverage,added,elsewhere,lift,pieces,other_pieces,p,examples");
        found
            .traits()
            .forEach(
                trait ->
                    console.line(
                        CsvWriter.row(
                            List.of(
                                numerals.of(trait.pattern()),
                                trait.coverage(),
                                trait.added(),
                                trait.elsewhere(),
                                trait.lift(),
                                trait.pieces(),
                                trait.otherPieces(),
                                trait.significance(),
                                trait.examples().stream()
                                    .map(example -> example.piece().title())
                                    .collect(joining("; "))))));
      }
      case JSON -> Json.print(console.out(), json -> write(json, name, found, numerals));
    }
  }

  private Characterization.Scope scope() {
    if (wanted == null && against == null) {
      throw new ParameterException(
          command.commandLine(), "name a class with --class, or other pieces with --against");
    }
    try {
      return new Characterization.Scope(window, whole, leastLift, limit);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
  }

  private Characterization ofClass(Workspace workspace, String own, Characterization.Scope scope) {
    Corpus corpus = workspace.corpus();
    TrainingSet set =
        workspace.examples(
            label != null
                ? label
                : Stream.concat(Stream.of("genre"), corpus.labelNames().stream())
                    .filter(
                        name ->
                            corpus.pieces().stream()
                                .anyMatch(piece -> own.equals(piece.labels().get(name))))
                    .findFirst()
                    .orElse("genre"));
    Stream.of(own, Objects.toString(against, own))
        .filter(name -> !set.classes().contains(name))
        .forEach(
            name -> {
              throw new InputException(
                  corpus.name(),
                  0,
                  "no piece has the "
                      + set.labelName()
                      + " '"
                      + name
                      + "'; there are "
                      + String.join(", ", set.classes()));
            });
    if (own.equals(against)) {
      throw new ParameterException(command.commandLine(), "--class and --against must differ");
    }
    return workspace.characterize(
        set.pieces(own::equals),
        set.pieces(name -> against == null ? !name.equals(own) : name.equals(against)),
        bias.consult(workspace, Model.Kind.TREE),
        scope);
  }

  private Characterization ofInput(
      Workspace workspace, String other, Characterization.Scope scope) {
    Corpus own = workspace.corpus();
    Corpus both =
        workspace.use(
            new Corpus(
                own.name(),
                Stream.concat(
                        own.pieces().stream(),
                        workspace
                            .loader(input.strict)
                            .add(Path.of(other))
                            .corpus()
                            .pieces()
                            .stream())
                    .toList()));
    return workspace.characterize(
        IntStream.range(0, own.size()).toArray(),
        IntStream.range(own.size(), both.size()).toArray(),
        bias.consult(workspace, Model.Kind.TREE),
        scope);
  }

  private void print(String name, Characterization found, Numerals numerals) {
    console.line(
        "Typical of "
            + name
            + ": "
            + TextTable.count(found.examples(), whole ? "piece" : "window")
            + (whole ? "" : " of " + window + " chords")
            + " against "
            + found.otherExamples()
            + ", "
            + TextTable.count(found.tried(), "pattern")
            + " tried\n");
    if (found.traits().isEmpty()) {
      console.line(
          "No pattern is in two pieces and has a lift of "
              + leastLift
              + "; try a shorter --window or a lower --min-lift.");
      return;
    }
    TextTable table = new TextTable("").alignRight(IntStream.rangeClosed(1, 6));
    table.add("rule", "covers", "new", "elsewhere", "lift", "pieces", "p", "for example");
    for (Characterization.Trait trait : found.traits()) {
      Passage first = trait.examples().get(0);
      table.add(
          numerals.of(trait.pattern()),
          TextTable.percent(trait.coverage()),
          TextTable.percent(trait.added()),
          TextTable.percent(trait.elsewhere()),
          String.format(Locale.ROOT, "%.1f", trait.lift()),
          trait.pieces(),
          Statistics.pValue(trait.significance()),
          first.piece().title() + ", " + first.where() + ": " + first.symbols(16));
    }
    table.print(console);
    ModelReport.printLegend(
        console,
        numerals.legend(
            found.traits().stream().map(trait -> numerals.of(trait.pattern())).toList()));
    console.line("p is Fisher's exact test on pieces, times the number of patterns tried.");
  }

  private static void write(Json json, String name, Characterization found, Numerals numerals)
      throws IOException {
    json.put("class", name);
    json.put("examples", found.examples());
    json.put("otherExamples", found.otherExamples());
    json.put("tried", found.tried());
    json.objects(
        "rules",
        found.traits().iterator(),
        trait -> {
          json.put("rule", numerals.of(trait.pattern()));
          json.put("prolog", TermWriter.SPACED.write(trait.pattern()));
          json.put("coverage", trait.coverage());
          json.put("added", trait.added());
          json.put("elsewhere", trait.elsewhere());
          json.put("lift", trait.lift());
          json.put("pieces", trait.pieces());
          json.put("otherPieces", trait.otherPieces());
          json.put("p", trait.significance());
          json.objects(
              "examples",
              trait.examples().iterator(),
              example -> {
                json.piece(example.piece());
                json.passage(example);
              });
        });
  }
}
