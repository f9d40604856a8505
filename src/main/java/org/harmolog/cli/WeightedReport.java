package org.harmolog.cli;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.format.CsvWriter;
import org.harmolog.knowledge.Numerals;
import org.harmolog.learn.Model;
import org.harmolog.learn.Node;
import org.harmolog.learn.WeightedRule;
import org.harmolog.report.Json;

/** Shows weighted rules, class by class. */
final class WeightedReport extends ModelReport {
  WeightedReport(Model model, Numerals numerals) {
    super(model, numerals);
  }

  private List<WeightedRule> weightedRules() {
    return model.rules().stream()
        .filter(rule -> !rule.goals().isEmpty())
        .sorted(
            Comparator.comparingInt(WeightedRule::label)
                .thenComparingDouble(rule -> -rule.weight()))
        .toList();
  }

  @Override
  void print(Console console) {
    console.line(
        TextTable.count(weightedRules().size(), "weighted rule")
            + " for "
            + model.labelName()
            + ". A pattern that occurs adds its weight to the class.");
    TextTable table = new TextTable("");
    for (WeightedRule prior :
        model.rules().stream().filter(rule -> rule.goals().isEmpty()).toList()) {
      console.line(
          "\n" + model.classes().get(prior.label()) + ", from " + TextTable.signed(prior.weight()));
      for (WeightedRule rule : weightedRules()) {
        if (rule.label() == prior.label()) {
          shown.add(names.musical(rule.goals()));
          table.add(
              "  " + TextTable.signed(rule.weight()),
              names.musical(rule.goals()),
              model.spread(rule, rule.label()));
        }
      }
      table.print(console);
    }
    printLegend(console, numerals.legend(shown));
  }

  @Override
  void write(Json json) throws IOException {
    Map<String, Double> priors = new LinkedHashMap<>();
    model.rules().stream()
        .filter(rule -> rule.goals().isEmpty())
        .forEach(rule -> priors.put(model.classes().get(rule.label()), rule.weight()));
    json.object("priors", priors);
    json.objects(
        "rules",
        weightedRules().iterator(),
        rule -> {
          json.put("pattern", names.musical(rule.goals()));
          json.put("prolog", names.prolog(rule.goals()));
          json.put("label", model.classes().get(rule.label()));
          json.put("weight", rule.weight());
          json.object("coverage", counts(new Node.Leaf(rule.label(), rule.counts())));
        });
  }

  @Override
  void printCsv(Console console) {
    console.line(
        CsvWriter.row(
            Stream.concat(Stream.of("pattern", "label", "weight"), model.classes().stream())
                .toList()));
    for (WeightedRule rule : model.rules()) {
      console.line(
          CsvWriter.row(
              Stream.concat(
                      Stream.of(
                          names.musical(rule.goals()),
                          model.classes().get(rule.label()),
                          rule.weight()),
                      rule.counts().stream())
                  .toList()));
    }
  }
}
