package org.harmolog.cli.print;

import java.util.OptionalDouble;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.io.Numbers;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.Transcription;
import org.harmolog.workspace.TranscriptionService;

/** Shows why a chord of a recording or a score was chosen. */
public final class ComparisonReport {

  private final Transcription transcription;
  private final int index;
  private final Comparison comparison;

  public ComparisonReport(TranscriptionService.Explained explained) {
    this.transcription = explained.transcription();
    this.index = explained.index();
    this.comparison = explained.comparison();
  }

  public void print(Console console) {
    Piece piece = transcription.piece();
    OptionalDouble confidence = transcription.confidence(index);
    console.line(
        piece.title()
            + ", "
            + new Passage(piece, index, index).where()
            + ", in "
            + piece.localKey(index));
    console.line(
        "  The chord is "
            + comparison.chord()
            + (confidence.isPresent()
                ? ", with confidence " + Numbers.decimal(confidence.getAsDouble())
                : "")
            + ".");
    comparison.remarks().forEach(remark -> console.line("  " + remark));
    console.line("\n" + verdict());
    TextTable table = new TextTable("  ");
    comparison.margin().parts().forEach(table::addClaim);
    table.print(console);
  }

  private String verdict() {
    if (comparison.margin().parts().isEmpty()) {
      return "The model does not tell " + comparison.rival() + " from it.";
    }
    double margin = comparison.margin().share();
    return comparison.rival()
        + (margin >= 0 ? " loses" : " wins")
        + " by "
        + Numbers.decimal(Math.abs(margin))
        + ", or "
        + Numbers.odds(margin)
        + ". A term with + speaks for "
        + comparison.chord()
        + ".";
  }
}
