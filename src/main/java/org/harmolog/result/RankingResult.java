package org.harmolog.result;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Chooser;
import org.harmolog.analysis.Usage;
import org.harmolog.grammar.Reading;
import org.harmolog.io.Numbers;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.Rows;
import org.harmolog.result.form.TextTable;

/** The best sequences through some candidates. */
public record RankingResult(List<Analysis> ranked, Chooser.Ranking ranking)
    implements Result.Tabular {
  @Override
  public Fields fields() {
    Analysis best = ranked.get(0);
    return PieceFields.key(best.piece())
        .put("style", best.style())
        .and(AnalysisResult.tonality(best.tonality()))
        .each("ranking", ranked, RankingResult::sequence);
  }

  private static Fields sequence(Analysis analysis) {
    List<Reading> readings = analysis.readings();
    double evidence = analysis.term(Analysis.EVIDENCE);
    return new Fields()
        .each("chords", readings, reading -> reading.chord().harte())
        .put("numerals", readings.stream().map(Reading::numeral).toList())
        .put("score", analysis.score())
        .put("evidence", evidence)
        .put("sequence", analysis.sequenceScore())
        .put("reasons", Usage.counted(analysis.reasons()))
        .put("plain", Usage.brief(analysis.reasons()))
        .put("errors", analysis.parse().errors())
        .put("errorRatio", (double) analysis.parse().errors() / readings.size())
        .put("size", analysis.parse().size())
        .put("depth", analysis.parse().depth())
        .cell("chords", readings.stream().map(Reading::chord).toList())
        .cell("figured", readings.stream().map(Reading::figured).toList())
        .cell("score", Numbers.decimal(analysis.score()))
        .cell("grammar", Numbers.decimal(analysis.score() - evidence - analysis.sequenceScore()))
        .cell("evidence", Numbers.decimal(evidence))
        .cell("sequence", Numbers.decimal(analysis.sequenceScore()))
        .cell("why", String.join("; ", Usage.counted(analysis.reasons())))
        .cell("brief", String.join("; ", Usage.brief(analysis.reasons())));
  }

  private Stream<List<?>> table(String byScore, String byErrors) {
    return Rows.of(
        ranking == Chooser.Ranking.SCORE ? byScore : byErrors,
        ranked.stream().map(RankingResult::sequence));
  }

  @Override
  public Stream<List<?>> rows() {
    return table(
        "score grammar evidence chords numerals sequence why", "errors size depth chords numerals");
  }

  @Override
  public void print(Page page) {
    page.line("In " + KeyText.of(ranked.get(0).piece()) + ", as " + ranked.get(0).style() + "\n");
    TextTable text =
        new TextTable("").alignRight(IntStream.range(0, ranking == Chooser.Ranking.SCORE ? 4 : 3));
    table(
            "score sequence grammar evidence chords numerals=figured why=brief",
            "errors size depth chords numerals=figured")
        .forEach(text::add);
    text.print(page);
  }
}
