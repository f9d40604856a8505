package org.harmolog.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmolog.knowledge.Numerals;
import org.harmolog.learn.Model;
import org.harmolog.learn.Node;
import org.harmolog.learn.TestNames;
import org.harmolog.report.Json;

/** Shows a learned model. */
abstract sealed class ModelReport permits TreeReport, ForestReport, WeightedReport, BlendReport {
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

  static ModelReport of(Model model, Numerals numerals) {
    return switch (model.kind()) {
      case TREE -> new TreeReport(model, numerals);
      case FOREST -> new ForestReport(model, numerals);
      case WEIGHTED -> new WeightedReport(model, numerals);
      case COMBINED -> new BlendReport(model, numerals);
    };
  }

  abstract void print(Console console);

  abstract void printCsv(Console console);

  abstract void write(Json json) throws IOException;

  static void printLegend(Console console, List<String> legend) {
    console.line("");
    legend.forEach(sign -> console.line(sign + "."));
  }

  Map<String, Integer> counts(Node node) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    IntStream.range(0, model.classes().size())
        .forEach(label -> counts.put(model.classes().get(label), node.counts().get(label)));
    return counts;
  }
}
