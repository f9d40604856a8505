package org.harmolog.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.harmolog.sequence.BassModel;
import org.harmolog.steering.UserRules;

/**
 * The best sequences through some candidates.
 *
 * @param barred whether the candidates came in bars
 */
public record RankingResult(List<Analysis> ranked, Chooser.Ranking ranking, boolean barred)
    implements Result.Tabular {
  /**
   * With more chords than this, or with more that were chosen, a sequence is too long for a row.
   */
  private static final int MOST_IN_A_ROW = 8;

  private static final int MOST_REASONS_IN_A_ROW = 2;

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
    double bass = analysis.term(BassModel.TERM);
    double rules = analysis.ruleTerms().values().stream().mapToDouble(Double::doubleValue).sum();
    double grammar = analysis.score() - evidence - analysis.sequenceScore() - bass - rules;
    return new Fields()
        .each("chords", readings, reading -> reading.chord().harte())
        .put("numerals", readings.stream().map(Reading::numeral).toList())
        .put("score", analysis.score())
        .put("evidence", evidence)
        .put("sequence", analysis.sequenceScore())
        .put("bass", bass)
        .put("grammar", grammar)
        .put("rules", analysis.ruleTerms())
        .put("probability", analysis.probability().stream().boxed().findFirst())
        .put("reasons", Usage.counted(analysis.reasons()))
        .put("plain", Usage.brief(analysis.reasons()))
        .put("errors", analysis.parse().errors())
        .put("errorRatio", (double) analysis.parse().errors() / readings.size())
        .put("size", analysis.parse().size())
        .put("depth", analysis.parse().depth())
        .cell("chords", readings.stream().map(Reading::chord).toList())
        .cell("figured", readings.stream().map(Reading::figured).toList())
        .cell("score", Numbers.decimal(analysis.score()))
        .cell("grammar", Numbers.decimal(grammar))
        .cell("bass", Numbers.decimal(bass))
        .cell("rules", Numbers.decimal(rules))
        .cell("bars", new BarredChords(analysis).chords())
        .cell("evidence", Numbers.decimal(evidence))
        .cell("sequence", Numbers.decimal(analysis.sequenceScore()))
        .cell("why", String.join("; ", Usage.counted(analysis.reasons())))
        .cell("brief", String.join("; ", Usage.brief(analysis.reasons())));
  }

  @Override
  public Stream<List<?>> rows() {
    return Rows.of(
        ranking == Chooser.Ranking.SCORE
            ? "score grammar evidence chords numerals sequence why bass rules"
            : "errors size depth chords numerals",
        ranked.stream().map(RankingResult::sequence));
  }

  /** A header, and then the figures of each sequence. Each of a user's rules has a column. */
  private List<List<?>> figures() {
    String bass = ranked.stream().anyMatch(own -> own.term(BassModel.TERM) != 0) ? " bass" : "";
    String columns =
        ranking == Chooser.Ranking.SCORE
            ? "score sequence" + bass + " grammar evidence"
            : "errors size depth";
    List<List<?>> rows =
        new ArrayList<>(Rows.of(columns, ranked.stream().map(RankingResult::sequence)).toList());
    List<String> rules =
        ranked.stream()
            .flatMap(own -> own.ruleTerms().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    rows.set(0, Rows.joined(rows.get(0), rules));
    for (int i = 0; i < ranked.size(); i++) {
      Map<String, Double> own = ranked.get(i).ruleTerms();
      rows.set(
          i + 1,
          Rows.joined(
              rows.get(i + 1),
              rules.stream().map(rule -> Numbers.decimal(own.getOrDefault(rule, 0.0))).toList()));
    }
    return rows;
  }

  @Override
  public void print(Page page) {
    Analysis best = ranked.get(0);
    page.line("In " + KeyText.of(best.piece()) + ", as " + best.style());
    List<List<?>> figures = figures();
    if (best.readings().size() > MOST_IN_A_ROW
        || best.reasons().size() > MOST_REASONS_IN_A_ROW
        || String.valueOf(figures.get(0)).length() > TextTable.WIDEST_PADDING) {
      IntStream.range(0, ranked.size()).forEach(i -> printInBars(page, i, figures));
      return;
    }
    String columns =
        (barred ? "chords=bars" : "chords")
            + " numerals=figured"
            + (ranking == Chooser.Ranking.SCORE ? " why=brief" : "");
    List<List<?>> words = Rows.of(columns, ranked.stream().map(RankingResult::sequence)).toList();
    TextTable text = new TextTable("").alignRight(IntStream.range(0, figures.get(0).size()));
    IntStream.range(0, words.size())
        .forEach(i -> text.add(Rows.joined(figures.get(i), words.get(i))));
    page.line("");
    text.print(page);
  }

  private void printInBars(Page page, int index, List<List<?>> figures) {
    List<?> names = figures.get(0);
    List<?> own = figures.get(index + 1);
    List<String> terms =
        IntStream.range(0, names.size()).mapToObj(i -> names.get(i) + " " + own.get(i)).toList();
    int builtIn =
        names.size()
            - (int)
                ranked.stream()
                    .flatMap(each -> each.ruleTerms().keySet().stream())
                    .distinct()
                    .count();
    page.line("\n" + (index + 1) + ". " + String.join("  ", terms.subList(0, builtIn)));
    ranked
        .get(index)
        .ruleTerms()
        .forEach(
            (rule, share) ->
                page.line("   " + Numbers.signed(share) + "  " + UserRules.TERM + rule));
    new BarredChords(ranked.get(index)).print(page, "   ");
    if (index == 0) {
      Usage.brief(ranked.get(0).reasons()).forEach(reason -> page.line("   " + reason));
    }
  }
}
