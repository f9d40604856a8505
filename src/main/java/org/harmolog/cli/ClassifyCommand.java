package org.harmolog.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.explain.Claim;
import org.harmolog.format.CsvWriter;
import org.harmolog.learn.Model;
import org.harmolog.learn.Prediction;
import org.harmolog.report.Json;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harmolog classify}. */
@Command(
    description = "Give each piece its genre, and the rules that decided it.",
    footer = "%nExample: harmolog classify -c 'Cm7 F7 | Bbmaj7 | Am7b5 D7 | Gm'")
final class ClassifyCommand implements Runnable {
  private static final int REASONS_SHOWN = 6;
  private static final int CHORDS_SHOWN = 8;

  @Mixin InputOptions input;
  @Mixin OutputOptions output;

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description = "Rules that 'learn -o' saved. Default: the built-in genre rules.")
  @Nullable Path rules;

  private final Session session;
  private final Console console;
  private final Set<String> shown = new LinkedHashSet<>();

  ClassifyCommand(Session session) {
    this.session = session;
    this.console = session.console;
  }

  @Override
  public void run() {
    OutputOptions.Form form = output.form();
    Workspace workspace = input.open(session);
    Model model =
        rules != null
            ? workspace.model(workspace.text(rules))
            : Optional.ofNullable(session.learned).orElseGet(workspace::defaultModel);
    Stream<Prediction> predictions = workspace.classify(model);
    switch (form) {
      case TEXT -> {
        predictions.forEach(this::print);
        console.line(
            model.trees().isEmpty()
                ? "The terms add up to the log-odds against the runner-up: on average, if the chords are uncertain."
                : "Percentages count the training pieces that came to the same test.");
        workspace.numerals().legend(shown).forEach(sign -> console.line(sign + "."));
      }
      case CSV -> {
        console.line(
            CsvWriter.row(
                Stream.concat(Stream.of("title", "label"), model.labels().stream()).toList()));
        predictions.forEach(
            prediction ->
                console.line(
                    CsvWriter.row(
                        Stream.concat(
                                Stream.of(prediction.piece().title(), prediction.label()),
                                model.labels().stream().map(prediction.probabilities()::get))
                            .toList())));
      }
      case JSON -> {
        List<Prediction> all =
            predictions.toList(); // An error in a rule must not leave half an object.
        Json.print(console.out(), json -> json.objects("pieces", all.iterator(), json::prediction));
      }
    }
  }

  private void print(Prediction prediction) {
    print(prediction.piece().title(), prediction);
  }

  private void print(String heading, Prediction prediction) {
    console.line(
        heading
            + "    "
            + prediction.probabilities().entrySet().stream()
                .map(entry -> entry.getKey() + " " + TextTable.decimal(entry.getValue()))
                .collect(joining("   ")));
    List<Claim> parts = prediction.reasons().parts();
    if (prediction.harmony().isPresent()) {
      TextTable terms = new TextTable("  ");
      parts.forEach(terms::addClaim);
      terms.print(console);
      print("The harmony alone", prediction.harmony().get());
      return;
    }
    List<Claim> tests = parts.subList(0, parts.size() - 1);
    // Patterns that are there come first: they can be heard.
    List<Claim> chosen =
        Stream.concat(
                tests.stream().filter(claim -> !claim.places().isEmpty()),
                tests.stream().filter(claim -> claim.places().isEmpty()).limit(REASONS_SHOWN / 2))
            .limit(REASONS_SHOWN)
            .toList();
    TextTable table = new TextTable("  ");
    chosen.forEach(claim -> table.add(row(claim)));
    List<Claim> rest = tests.stream().filter(claim -> !chosen.contains(claim)).toList();
    if (!rest.isEmpty()) {
      table.add(row(Claim.sum("other tests", rest)));
    }
    table.add(row(parts.get(parts.size() - 1)));
    table.print(console);
    console.line("");
  }

  private List<String> row(Claim claim) {
    if (!claim.source().isEmpty()) {
      shown.add(claim.rule());
    }
    String places =
        claim.places().stream()
            .map(place -> place.where() + ": " + place.symbols(CHORDS_SHOWN))
            .collect(joining("; "));
    return List.of(
        String.format(Locale.ROOT, "%+.2f", claim.share()),
        claim.rule(),
        (claim.holds() ? places : "absent")
            + (claim.probability() < 0.995
                ? " (weight "
                    + TextTable.signed(claim.share() / claim.probability())
                    + ", probability "
                    + TextTable.decimal(claim.probability())
                    + ")"
                : ""),
        claim.evidence());
  }
}
