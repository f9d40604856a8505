package org.harmolog.cli.print;

import java.util.Optional;
import java.util.OptionalDouble;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.explain.Claim;
import org.harmolog.io.Numbers;
import org.harmolog.music.Chord;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.Transcription;
import org.harmolog.theory.StackedChord;
import org.harmolog.workspace.TranscriptionService;

/** Shows why a chord of a recording or a score was chosen. */
public final class ComparisonReport {

  private final Transcription transcription;
  private final int index;
  private final Comparison comparison;
  private final TranscriptionService.Explained explained;

  public ComparisonReport(TranscriptionService.Explained explained) {
    this.transcription = explained.transcription();
    this.index = explained.index();
    this.comparison = explained.comparison();
    this.explained = explained;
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
            + chord()
            + (confidence.isPresent()
                ? ", with confidence " + Numbers.decimal(confidence.getAsDouble())
                : "")
            + ".");
    comparison.remarks().forEach(remark -> console.line("  " + remark));
    printMargin(
        comparison.margin(), chord(), named(comparison.rival(), explained.rivalNumeral()), console);
    explained
        .key()
        .ifPresent(
            key -> {
              console.line("\nThe key");
              key.remarks().forEach(remark -> console.line("  " + remark));
              printMargin(key.margin(), key.key().toString(), key.rival().toString(), console);
            });
  }

  private String chord() {
    return named(comparison.chord(), transcription.numerals().stream().skip(index).findFirst());
  }

  private String named(Chord chord, Optional<String> numeral) {
    return numeral
        .filter(own -> explained.key().isPresent())
        .map(own -> own + " (" + StackedChord.asOnLeadSheet(chord) + ")")
        .orElse(chord.toString());
  }

  private static void printMargin(Claim margin, String winner, String rival, Console console) {
    if (margin.parts().isEmpty()) {
      console.line("\nThe model does not tell " + rival + " from it.");
      return;
    }
    console.line(
        "\n"
            + rival
            + (margin.share() >= 0 ? " loses" : " wins")
            + " by "
            + Numbers.decimal(Math.abs(margin.share()))
            + ", or "
            + Numbers.odds(margin.share())
            + ". A term with + speaks for "
            + winner
            + ".");
    TextTable table = new TextTable("  ");
    margin.parts().forEach(table::addClaim);
    table.print(console);
  }
}
