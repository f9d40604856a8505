package org.harmolog.result;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.ChordExplanation;
import org.harmolog.explain.Claim;
import org.harmolog.io.Numbers;
import org.harmolog.music.HomeKey;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.TextTable;

/**
 * What the analysis makes of a chord, and of a rival in its place.
 *
 * @param verbose whether the text has every rule and term, as the fields always do
 */
public record ExplanationResult(ChordExplanation explanation, boolean verbose) implements Result {
  @Override
  public Fields fields() {
    return Fields.of("title", explanation.analysis().piece().title())
        .and(AnalysisResult.reading(explanation.analysis(), explanation.reading()))
        .put("plain", explanation.plain())
        .put("sentences", explanation.sentences())
        .each("keyReasons", explanation.keys(), PieceFields::claim)
        .and(explanation.rival(), this::rival);
  }

  private Fields rival(ChordExplanation.Rival rival) {
    return PieceFields.margin(rival.margin())
        .each(
            "terms",
            rival.margin().parts(),
            term ->
                Fields.of("rule", term.rule().replace(' ', '_'))
                    .put("share", term.share())
                    .put("description", term.evidence()))
        .put(
            "instead",
            AnalysisResult.reading(rival.analysis(), rival.reading())
                .put("sentences", rival.sentences()));
  }

  @Override
  public void print(Page page) {
    Analysis analysis = explanation.analysis();
    String where = analysis.passage(explanation.place(), explanation.place() + 1).where();
    page.line(
        analysis.piece().title()
            + ", "
            + where
            + (analysis.piece().homeKey().origin() == HomeKey.Origin.GIVEN
                ? ""
                : "; the key is estimated"));
    explanation.plain().forEach(line -> page.line("  " + line));
    if (verbose) {
      printAll(page);
    }
  }

  private void printAll(Page page) {
    explanation.sentences().stream()
        .filter(sentence -> !explanation.plain().contains(sentence))
        .forEach(sentence -> page.line("  " + sentence));
    explanation.rival().ifPresent(rival -> printRival(page, rival));
    for (Claim key : explanation.keys()) {
      String where = key.places().isEmpty() ? "" : " of " + key.places().get(0).where();
      page.line("\nThe key" + where + ": " + key.rule() + ", by " + Numbers.decimal(key.share()));
      printTerms(page, key, term -> "");
    }
  }

  private void printRival(Page page, ChordExplanation.Rival rival) {
    page.line("\nWith " + rival.reading().chord() + " instead");
    rival.sentences().forEach(sentence -> page.line("  " + sentence));
    page.line(
        "\n"
            + balance(
                explanation.reading().chord(), rival.reading().chord(), rival.margin().share()));
    printTerms(page, rival.margin(), Claim::evidence);
  }

  private static void printTerms(Page page, Claim sum, Function<Claim, String> remark) {
    new TextTable("  ")
        .alignRight(IntStream.of(0))
        .each(
            sum.parts(),
            term -> List.of(Numbers.signed(term.share()), term.rule(), remark.apply(term)))
        .print(page);
  }

  /** The heading of the terms of a margin. */
  static String balance(Object own, Object rival, double margin) {
    if (Math.abs(margin) < 0.005) {
      return "The two are equally good.";
    }
    return rival
        + (margin > 0 ? " loses" : " wins")
        + " by "
        + Numbers.decimal(Math.abs(margin))
        + " points, or "
        + Numbers.odds(margin)
        + ". Points for "
        + own
        + " are positive, and points for "
        + rival
        + " negative.";
  }
}
