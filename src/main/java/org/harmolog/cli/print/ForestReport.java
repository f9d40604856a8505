package org.harmolog.cli.print;

import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.io.Numbers;
import org.harmolog.learn.model.Importance;
import org.harmolog.learn.model.Model;
import org.harmolog.theory.Numerals;

/** Shows a forest by its most important patterns. */
final class ForestReport extends ModelReport {

  ForestReport(Model model, Numerals numerals) {
    super(model, numerals);
  }

  @Override
  public void print(Console console) {
    console.line(
        "A forest of "
            + Numbers.count(model.trees().size(), "tree")
            + " and "
            + Numbers.count(model.tests(), "test")
            + " for "
            + model.labelName());
    model
        .outOfBag()
        .ifPresent(accuracy -> console.line("Out-of-bag accuracy " + Numbers.percent(accuracy)));
    console.line("");
    TextTable table = new TextTable("").alignRight(IntStream.of(0, 3));
    table.add("importance", "pattern", "speaks for", "nodes");
    for (Importance test : Importance.chief(model)) {
      shown.add(names.musical(test.goals()));
      table.add(
          Numbers.percent(test.share()), names.musical(test.goals()), test.favours(), test.nodes());
    }
    table.print(console);
    printLegend(console, numerals.legend(shown));
  }

  @Override
  public void printCsv(Console console) {
    console.line("pattern,importance,label,nodes");
    Importance.chief(model)
        .forEach(
            test ->
                console.csv(
                    List.of(
                        names.musical(test.goals()), test.share(), test.favours(), test.nodes())));
  }
}
