package org.harmolog.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.format.CsvWriter;
import org.harmolog.knowledge.Numerals;
import org.harmolog.learn.Importance;
import org.harmolog.learn.Model;
import org.harmolog.learn.Node;
import org.harmolog.prolog.Expect;
import org.harmolog.report.Json;

/** Shows a forest by its most important patterns. */
final class ForestReport extends ModelReport {
  private static final int PATTERNS_SHOWN = 20;

  ForestReport(Model model, Numerals numerals) {
    super(model, numerals);
  }

  private List<Importance> mostImportant() {
    return Importance.of(model).stream().limit(PATTERNS_SHOWN).toList();
  }

  private Optional<Double> outOfBag() {
    return Optional.ofNullable(model.provenance().get(Model.OUT_OF_BAG)).map(Expect::number);
  }

  @Override
  void print(Console console) {
    console.line(
        "A forest of "
            + TextTable.count(model.trees().size(), "tree")
            + " and "
            + TextTable.count(tests(), "test")
            + " for "
            + model.labelName());
    outOfBag()
        .ifPresent(accuracy -> console.line("Out-of-bag accuracy " + TextTable.percent(accuracy)));
    console.line("");
    TextTable table = new TextTable("").alignRight(IntStream.of(0, 3));
    table.add("importance", "pattern", "speaks for", "nodes");
    for (Importance test : mostImportant()) {
      shown.add(names.musical(test.goals()));
      table.add(
          TextTable.percent(test.share()),
          names.musical(test.goals()),
          test.favours(),
          test.nodes());
    }
    table.print(console);
    printLegend(console, numerals.legend(shown));
  }

  @Override
  void write(Json json) throws IOException {
    json.put("tests", tests());
    json.put("trees", model.trees().size());
    json.put("outOfBag", outOfBag().orElse(null));
    json.objects(
        "patterns",
        mostImportant().iterator(),
        test -> {
          json.put("pattern", names.musical(test.goals()));
          json.put("prolog", names.prolog(test.goals()));
          json.put("importance", test.share());
          json.put("label", test.favours());
          json.put("nodes", test.nodes());
        });
  }

  @Override
  void printCsv(Console console) {
    console.line("pattern,importance,label,nodes");
    mostImportant()
        .forEach(
            test ->
                console.line(
                    CsvWriter.row(
                        List.of(
                            names.musical(test.goals()),
                            test.share(),
                            test.favours(),
                            test.nodes()))));
  }

  private int tests() {
    return model.trees().stream().mapToInt(Node::tests).sum();
  }
}
