package org.harmolog.result;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.harmolog.explain.Claim;
import org.harmolog.harmonize.versions.VersionReason;
import org.harmolog.io.Numbers;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.prolog.term.Real;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.TextTable;

/**
 * Why a harmonisation has one of its chords.
 *
 * @param verbose whether the text has every term, as the fields always do
 */
public record HarmonyReasonResult(VersionReason reason, boolean verbose) implements Result {
  @Override
  public Fields fields() {
    Piece piece = reason.version().piece();
    return PieceFields.titled(piece)
        .put("version", reason.version().name())
        .put("index", reason.index() + 1)
        .and(PieceFields.chord(piece, reason.index()))
        .put("plain", reason.plain())
        .each(
            "melody",
            reason.notes(),
            note ->
                Fields.of("name", note.name())
                    .put("pitch", note.tone().pitch())
                    .put("role", note.role()))
        .put("score", reason.terms().share())
        .each("scoreTerms", reason.terms().parts(), HarmonyReasonResult::term)
        .and(
            reason.rival(),
            rival ->
                PieceFields.margin(rival.margin())
                    .each("terms", rival.margin().parts(), HarmonyReasonResult::term)
                    .put("instead", PieceFields.sound(rival.chord())));
  }

  static Fields term(Claim term) {
    return Fields.of("rule", term.rule())
        .put("share", term.share())
        .put("description", term.evidence());
  }

  @Override
  public void print(Page page) {
    Piece piece = reason.version().piece();
    Position at = Objects.requireNonNull(piece.place(reason.index()).position());
    page.line(
        piece.title()
            + ", bar "
            + at.printedBar()
            + (at.beat() == 1 ? "" : ", beat " + Real.simplest(at.beat())));
    reason.plain().forEach(line -> page.line("  " + line));
    if (verbose) {
      page.line(
          "\n"
              + reason.chord()
              + " adds "
              + Numbers.signed(reason.terms().share())
              + " to the score of "
              + Numbers.signed(reason.version().score().share())
              + ".");
      printTerms(page, reason.terms());
      reason
          .rival()
          .ifPresent(
              rival -> {
                page.line(
                    "\n"
                        + ExplanationResult.balance(
                            reason.chord(), rival.chord(), rival.margin().share()));
                printTerms(page, rival.margin());
              });
    }
  }

  private static void printTerms(Page page, Claim sum) {
    new TextTable("  ")
        .alignRight(IntStream.of(0))
        .each(sum.parts(), term -> List.of(Numbers.signed(term.share()), term.rule()))
        .print(page);
  }
}
