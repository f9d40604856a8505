package org.harmolog.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.format.CsvWriter;
import org.harmolog.knowledge.Numerals;
import org.harmolog.learn.Blend;
import org.harmolog.learn.Model;
import org.harmolog.report.Json;

/** Shows how a combined model weighs timbre and harmony. */
final class BlendReport extends ModelReport {
  private final Blend blend;

  BlendReport(Model model, Numerals numerals) {
    super(model, numerals);
    blend = model.blend().orElseThrow();
  }

  /** Each feature of a combined model, with its weight in each class. */
  private List<List<?>> rows() {
    List<List<?>> rows =
        new ArrayList<>(
            List.of(Stream.concat(Stream.of("feature"), blend.classes().stream()).toList()));
    blend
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
  void print(Console console) {
    console.line(
        "A support vector machine for "
            + model.labelName()
            + ", over timbre and the probabilities of "
            + TextTable.count(
                model.rules().stream().filter(rule -> !rule.goals().isEmpty()).toList().size(),
                "weighted rule")
            + "\n");
    TextTable table = new TextTable("");
    rows().forEach(table::add);
    table.print(console);
  }

  @Override
  void write(Json json) throws IOException {
    json.objects(
        "features",
        blend.weights().entrySet().iterator(),
        entry -> {
          json.put("feature", entry.getKey());
          json.values("weights", entry.getValue());
        });
  }

  @Override
  void printCsv(Console console) {
    rows().forEach(row -> console.line(CsvWriter.row(row)));
  }
}
