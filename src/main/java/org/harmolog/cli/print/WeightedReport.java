package org.harmolog.cli.print;

import java.util.ArrayList;
import java.util.List;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.io.Numbers;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.RuleNote;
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
        if (rule.label() != prior.label()) {
          continue;
        }
        shown.add(names.musical(rule.goals()));
        if (rule.note().isPresent()) {
          print(console, rule, rule.note().get());
        } else {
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

  private void print(Console console, WeightedRule rule, RuleNote note) {
    String indent = " ".repeat(9);
    console.line("\n  " + Numbers.signed(rule.weight()) + "  " + names.musical(rule.goals()));
    names.sentence(rule.goals()).ifPresent(sentence -> console.line(indent + sentence));
    console.line(indent + model.standing(rule, note));
    console.line(indent + note.example());
  }

  @Override
  public void printCsv(Console console) {
    List<Object> header = new ArrayList<>(List.of("pattern", "label", "weight"));
    header.addAll(model.classes());
    header.addAll(List.of("sentence", "stability", "example"));
    console.csv(header);
    for (WeightedRule rule : model.rules()) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  names.musical(rule.goals()), model.classes().get(rule.label()), rule.weight()));
      row.addAll(rule.counts());
      row.add(names.sentence(rule.goals()).orElse(""));
      row.add(rule.note().<Object>map(RuleNote::stability).orElse(""));
      row.add(rule.note().map(RuleNote::example).orElse(""));
      console.csv(row);
    }
  }
}
