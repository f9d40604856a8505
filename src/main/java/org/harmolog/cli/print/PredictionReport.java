package org.harmolog.cli.print;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.explain.Claim;
import org.harmolog.io.Numbers;
import org.harmolog.learn.classify.Prediction;
import org.harmolog.learn.model.Model;
import org.harmolog.report.LearningJson;
import org.harmolog.theory.Numerals;

/** Shows the class of each piece, and the rules that decided it. */
public final class PredictionReport {
  private static final int REASONS_SHOWN = 6;
  private static final int CHORDS_SHOWN = 8;

  private final Console console;
  private final Model model;
  private final Numerals numerals;

  /** The patterns that have been printed, whose signs the legend explains. */
  private final Set<String> shown = new LinkedHashSet<>();

  public PredictionReport(Console console, Model model, Numerals numerals) {
    this.console = console;
    this.model = model;
    this.numerals = numerals;
  }

  public void print(OutputForm form, Stream<Prediction> predictions) {
    switch (form) {
      case TEXT -> printText(predictions);
      case CSV -> printCsv(predictions);
      case JSON -> console.json(LearningJson.predictions(predictions.toList()));
    }
  }

  private void printText(Stream<Prediction> predictions) {
    predictions.forEach(prediction -> print(prediction.piece().title(), prediction));
    console.line(
        model.trees().isEmpty()
            ? "The terms add up to the log-odds against the runner-up: on average, if the chords are uncertain."
            : "Percentages count the training pieces that came to the same test.");
    numerals.legend(shown).forEach(sign -> console.line(sign + "."));
  }

  private void printCsv(Stream<Prediction> predictions) {
    console.csv(Stream.concat(Stream.of("title", "label"), model.labels().stream()).toList());
    predictions.forEach(
        prediction ->
            console.csv(
                Stream.concat(
                        Stream.of(prediction.piece().title(), prediction.label()),
                        model.labels().stream().map(prediction.probabilities()::get))
                    .toList()));
  }

  private void print(String heading, Prediction prediction) {
    console.line(
        heading
            + "    "
            + prediction.probabilities().entrySet().stream()
                .map(entry -> entry.getKey() + " " + Numbers.decimal(entry.getValue()))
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
                    + Numbers.signed(claim.share() / claim.probability())
                    + ", probability "
                    + Numbers.decimal(claim.probability())
                    + ")"
                : ""),
        claim.evidence());
  }
}
