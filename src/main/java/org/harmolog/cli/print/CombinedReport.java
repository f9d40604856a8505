package org.harmolog.cli.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.io.Numbers;
import org.harmolog.learn.model.CombinedModel;
import org.harmolog.learn.model.Model;
import org.harmolog.theory.Numerals;

/** Shows how a combined model weighs timbre and harmony. */
final class CombinedReport extends ModelReport {
  private final CombinedModel combined;

  CombinedReport(Model model, Numerals numerals) {
    super(model, numerals);
    combined = model.combined().orElseThrow();
  }

  /** Each feature of a combined model, with its weight in each class. */
  private List<List<?>> rows() {
    List<List<?>> rows =
        new ArrayList<>(
            List.of(Stream.concat(Stream.of("feature"), combined.classes().stream()).toList()));
    combined
        .weights()
        .forEach(
            (feature, weights) ->
                rows.add(
                    Stream.concat(
                            Stream.of(feature.toString()), weights.stream().map(Double::floatValue))
                        .toList()));
    return rows;
  }

  @Override
  public void print(Console console) {
    console.line(
        "A support vector machine for "
            + model.labelName()
            + ", over timbre and the probabilities of "
            + Numbers.count(model.rulesByClass().size(), "weighted rule")
            + "\n");
    TextTable table = new TextTable("");
    rows().forEach(table::add);
    table.print(console);
  }

  @Override
  public void printCsv(Console console) {
    rows().forEach(console::csv);
  }
}
