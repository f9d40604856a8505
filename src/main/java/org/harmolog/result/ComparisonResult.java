package org.harmolog.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.harmolog.explain.Claim;
import org.harmolog.io.Numbers;
import org.harmolog.music.Chord;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.NumeralEvidence;
import org.harmolog.recognize.Transcription;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.TextTable;
import org.harmolog.theory.StackedChord;
import org.harmolog.workspace.AnalysisService;
import org.harmolog.workspace.TranscriptionService;

/** Why a chord of a recording or a score was chosen. */
public final class ComparisonResult implements Result {

  private final Transcription transcription;
  private final int index;
  private final Comparison comparison;
  private final TranscriptionService.Explained explained;

  private final List<String> plain;
  private final boolean verbose;

  /** {@code verbose} adds the notes and the terms to the text. The fields always have them. */
  public ComparisonResult(
      TranscriptionService.Explained explained, AnalysisService analysis, boolean verbose) {
    this.plain = analysis.plain(explained);
    this.verbose = verbose;
    this.transcription = explained.transcription();
    this.index = explained.index();
    this.comparison = explained.comparison();
    this.explained = explained;
  }

  @Override
  public Fields fields() {
    return Fields.of("title", transcription.piece().title())
        .put("key", transcription.piece().key())
        .and(TranscriptionFields.chord(transcription, index))
        .put("plain", plain)
        .put("sentences", comparison.remarks())
        .put(
            "instead",
            PieceFields.symbol(comparison.rival()).put("numeral", explained.rivalNumeral()))
        .and(explained.key(), this::numeralEvidence)
        .and(terms(comparison.margin()));
  }

  private Fields numeralEvidence(NumeralEvidence.KeyComparison key) {
    return new Fields()
        .each(
            "scoreNotes",
            transcription.numeralEvidence().orElseThrow().notes(index),
            note ->
                Fields.of("name", note.name())
                    .put("pitch", note.tone().pitch())
                    .put("from", note.tone().start())
                    .put("to", note.tone().end())
                    .put("role", note.role()))
        .put(
            "keyReason",
            Fields.of("key", key.key())
                .put("sentences", key.remarks())
                .put("instead", key.rival())
                .and(terms(key.margin())));
  }

  private static Fields terms(Claim margin) {
    return PieceFields.margin(margin).each("terms", margin.parts(), PieceFields::claim);
  }

  @Override
  public void print(Page page) {
    Piece piece = transcription.piece();
    page.line(piece.title() + ", " + new Passage(piece, index, index).where());
    plain.forEach(line -> page.line("  " + line));
    if (verbose) {
      printTerms(page);
    }
  }

  private void printTerms(Page page) {
    OptionalDouble confidence = transcription.confidence(index);
    page.line("\nIn full");
    page.line(
        "  The chord is "
            + chord()
            + (confidence.isPresent()
                ? ", with confidence " + Numbers.decimal(confidence.getAsDouble())
                : "")
            + ".");
    comparison.remarks().forEach(remark -> page.line("  " + remark));
    printMargin(
        comparison.margin(), chord(), named(comparison.rival(), explained.rivalNumeral()), page);
    explained
        .key()
        .ifPresent(
            key -> {
              page.line("\nThe key");
              key.remarks().forEach(remark -> page.line("  " + remark));
              printMargin(key.margin(), key.key().toString(), key.rival().toString(), page);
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

  private static void printMargin(Claim margin, String winner, String rival, Page page) {
    if (margin.parts().isEmpty()) {
      page.line("\nThe model does not tell " + rival + " from it.");
      return;
    }
    page.line("\n" + ExplanationResult.balance(winner, rival, margin.share()));
    TextTable table = new TextTable("  ");
    margin.parts().forEach(table::addClaim);
    table.print(page);
  }
}
