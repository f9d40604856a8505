package org.harmolog.harmonize.versions;

import java.util.List;
import org.harmolog.explain.Claim;
import org.harmolog.harmonize.Harmonised;
import org.harmolog.harmonize.Harmoniser;
import org.harmolog.music.Piece;

/**
 * One harmonisation of a melody.
 *
 * @param name best, plain, rich, or other1 and so on
 * @param request what the harmoniser was asked
 * @param substitutes where it departs from the lead sheet, if it began from one
 */
public record MelodyVersion(
    String name, Harmoniser.Request request, Harmonised harmonised, List<SheetChange> substitutes) {
  public Piece piece() {
    return harmonised.piece();
  }

  /** Its score, as the sum of its terms. */
  public Claim score() {
    return Claim.sum(
        name,
        harmonised.terms().entrySet().stream()
            .map(term -> Claim.of(term.getKey(), "", term.getValue()))
            .toList());
  }
}
