package org.harmolog.cli.print;

import java.util.stream.Stream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.io.Numbers;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.WeightedRule;
import org.harmolog.theory.Numerals;

/** Shows weighted rules, class by class. */
final class WeightedReport extends ModelReport {
  WeightedReport(Model model, Numerals numerals) {
    super(model, numerals);
  }

  @Override
  public void print(Console console) {
    console.line(
        Numbers.count(model.rulesByClass().size(), "weighted rule")
            + " for "
            + model.labelName()
            + ". A pattern that occurs adds its weight to the class.");
    TextTable table = new TextTable("");
    for (WeightedRule prior : model.priors()) {
      console.line(
          "\n" + model.classes().get(prior.label()) + ", from " + Numbers.signed(prior.weight()));
      for (WeightedRule rule : model.rulesByClass()) {
        if (rule.label() == prior.label()) {
          shown.add(names.musical(rule.goals()));
          table.add(
              "  " + Numbers.signed(rule.weight()),
              names.musical(rule.goals()),
              model.spread(rule, rule.label()));
        }
      }
      table.print(console);
    }
    printLegend(console, numerals.legend(shown));
  }

  @Override
  public void printCsv(Console console) {
    console.csv(
        Stream.concat(Stream.of("pattern", "label", "weight"), model.classes().stream()).toList());
    for (WeightedRule rule : model.rules()) {
      console.csv(
          Stream.concat(
                  Stream.of(
                      names.musical(rule.goals()),
                      model.classes().get(rule.label()),
                      rule.weight()),
                  rule.counts().stream())
              .toList());
    }
  }
}
