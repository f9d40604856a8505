package org.harmolog.cli.print;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.grammar.Analyser;
import org.harmolog.grammar.Analysis;
import org.harmolog.io.Numbers;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.report.AnalysisJson;

/** Shows the best sequences through some candidates. */
public final class RankingReport {
  private final Console console;
  private final Analyser.Ranking ranking;

  public RankingReport(Console console, Analyser.Ranking ranking) {
    this.console = console;
    this.ranking = ranking;
  }

  public void print(OutputForm form, List<Analysis> ranked) {
    switch (form) {
      case TEXT -> printText(ranked);
      case CSV -> rows(ranked).forEach(console::csv);
      case JSON -> console.json(AnalysisJson.ranking(ranked));
    }
  }

  private void printText(List<Analysis> ranked) {
    Piece best = ranked.get(0).piece();
    console.line(
        "In "
            + best.key()
            + (best.homeKey().origin() == HomeKey.Origin.GIVEN ? "" : " (estimated)")
            + "\n");
    TextTable table = new TextTable("").alignRight(IntStream.range(0, 3));
    rows(ranked).forEach(table::add);
    table.print(console);
  }

  private List<List<String>> rows(List<Analysis> ranked) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        ranking == Analyser.Ranking.SCORE
            ? List.of("score", "grammar", "evidence", "chords", "numerals")
            : List.of("errors", "size", "depth", "chords", "numerals"));
    ranked.forEach(analysis -> rows.add(row(analysis)));
    return rows;
  }

  private List<String> row(Analysis analysis) {
    Stream<String> figures =
        ranking == Analyser.Ranking.SCORE
            ? Stream.of(
                    analysis.score(), analysis.score() - analysis.evidence(), analysis.evidence())
                .map(Numbers::decimal)
            : Stream.of(analysis.errors(), analysis.size(), analysis.depth()).map(String::valueOf);
    return Stream.concat(
            figures,
            Stream.of(
                analysis.readings().stream()
                    .map(reading -> reading.chord().toString())
                    .collect(joining(" ")),
                analysis.readings().stream().map(Analysis.Reading::numeral).collect(joining(" "))))
        .toList();
  }
}
