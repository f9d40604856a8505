package org.harmolog.cli.print;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Chooser;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.grammar.Reading;
import org.harmolog.io.Numbers;
import org.harmolog.report.AnalysisJson;

/** Shows the best sequences through some candidates. */
public final class RankingReport {
  private final Console console;
  private final Chooser.Ranking ranking;

  public RankingReport(Console console, Chooser.Ranking ranking) {
    this.console = console;
    this.ranking = ranking;
  }

  public void print(OutputForm form, List<Analysis> ranked) {
    switch (form) {
      case TEXT -> printText(ranked);
      case CSV -> rows(ranked, Reading::numeral).forEach(console::csv);
      case JSON -> console.json(AnalysisJson.ranking(ranked));
    }
  }

  private void printText(List<Analysis> ranked) {
    console.line(
        "In " + KeyText.of(ranked.get(0).piece()) + ", as " + ranked.get(0).style() + "\n");
    TextTable table =
        new TextTable("").alignRight(IntStream.range(0, ranking == Chooser.Ranking.SCORE ? 4 : 3));
    List<List<String>> rows = rows(ranked, Reading::figured);
    if (ranking == Chooser.Ranking.SCORE) {
      // CSV has its newer columns last. Here the figures stand together.
      rows.forEach(row -> Collections.rotate(row.subList(1, 6), 1));
    }
    rows.forEach(table::add);
    table.print(console);
  }

  private List<List<String>> rows(List<Analysis> ranked, Function<Reading, String> numeral) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        new ArrayList<>(
            ranking == Chooser.Ranking.SCORE
                ? List.of("score", "grammar", "evidence", "chords", "numerals", "sequence", "why")
                : List.of("errors", "size", "depth", "chords", "numerals")));
    ranked.forEach(analysis -> rows.add(row(analysis, numeral)));
    return rows;
  }

  private List<String> row(Analysis analysis, Function<Reading, String> numeral) {
    List<String> row = new ArrayList<>();
    double evidence = analysis.term(Analysis.EVIDENCE);
    if (ranking == Chooser.Ranking.SCORE) {
      Stream.of(analysis.score(), analysis.score() - evidence - analysis.sequenceScore(), evidence)
          .map(Numbers::decimal)
          .forEach(row::add);
    } else {
      Stream.of(analysis.parse().errors(), analysis.parse().size(), analysis.parse().depth())
          .map(String::valueOf)
          .forEach(row::add);
    }
    row.add(
        analysis.readings().stream()
            .map(reading -> reading.chord().toString())
            .collect(joining(" ")));
    row.add(analysis.readings().stream().map(numeral).collect(joining(" ")));
    if (ranking == Chooser.Ranking.SCORE) {
      row.add(Numbers.decimal(analysis.sequenceScore()));
      row.add(String.join("; ", analysis.reasons()));
    }
    return row;
  }
}
