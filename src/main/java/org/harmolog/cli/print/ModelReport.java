package org.harmolog.cli.print;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.harmolog.cli.terminal.Console;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.TestNames;
import org.harmolog.theory.Numerals;

/** Shows a learned model. */
public abstract sealed class ModelReport
    permits TreeReport, ForestReport, WeightedReport, CombinedReport {
  final Model model;
  final Numerals numerals;
  final TestNames names;

  /** The patterns that have been printed, whose signs the legend explains. */
  final Set<String> shown = new LinkedHashSet<>();

  ModelReport(Model model, Numerals numerals) {
    this.model = model;
    this.numerals = numerals;
    this.names = new TestNames(model, numerals);
  }

  public static ModelReport of(Model model, Numerals numerals) {
    return switch (model.kind()) {
      case TREE -> new TreeReport(model, numerals);
      case FOREST -> new ForestReport(model, numerals);
      case WEIGHTED -> new WeightedReport(model, numerals);
      case COMBINED -> new CombinedReport(model, numerals);
    };
  }

  public abstract void print(Console console);

  public abstract void printCsv(Console console);

  public static void printLegend(Console console, List<String> legend) {
    console.line("");
    legend.forEach(sign -> console.line(sign + "."));
  }
}
