package org.harmolog.cli.print;

import java.util.stream.IntStream;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.ChordExplanation;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.explain.Claim;
import org.harmolog.io.Numbers;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;

/** Shows what the grammar makes of a chord, and of a rival in its place. */
public final class ExplanationReport {
  private final ChordExplanation explanation;

  public ExplanationReport(ChordExplanation explanation) {
    this.explanation = explanation;
  }

  public void print(Console console) {
    Analysis analysis = explanation.analysis();
    String where = analysis.passage(explanation.place(), explanation.place() + 1).where();
    console.line(
        analysis.piece().title()
            + ", "
            + where
            + (analysis.piece().homeKey().origin() == HomeKey.Origin.GIVEN
                ? ""
                : "; the key is estimated"));
    explanation.sentences().forEach(sentence -> console.line("  " + sentence));
    explanation.rival().ifPresent(rival -> printRival(console, rival));
    for (Claim key : explanation.keys()) {
      console.line("\nThe key: " + key.rule() + ", by " + Numbers.decimal(key.share()));
      TextTable table = new TextTable("  ").alignRight(IntStream.of(0));
      key.parts().forEach(term -> table.add(Numbers.signed(term.share()), term.rule()));
      table.print(console);
    }
  }

  private void printRival(Console console, ChordExplanation.Rival rival) {
    console.line("\nWith " + chord(rival.analysis()) + " instead");
    rival.sentences().forEach(sentence -> console.line("  " + sentence));
    console.line("\n" + verdict(rival.margin().share()));
    TextTable table = new TextTable("  ").alignRight(IntStream.of(0));
    rival
        .margin()
        .parts()
        .forEach(term -> table.add(Numbers.signed(term.share()), term.rule(), term.evidence()));
    table.print(console);
  }

  private String verdict(double margin) {
    if (Math.abs(margin) < 0.005) {
      return "The two are equally good.";
    }
    return "That "
        + (margin > 0 ? "loses" : "wins")
        + " by "
        + Numbers.decimal(Math.abs(margin))
        + ", or "
        + Numbers.odds(margin)
        + ". A term with + speaks for "
        + chord(explanation.analysis())
        + ".";
  }

  private Chord chord(Analysis analysis) {
    return analysis.readings().get(explanation.place()).chord();
  }
}
