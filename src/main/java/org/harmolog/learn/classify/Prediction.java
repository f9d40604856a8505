package org.harmolog.learn.classify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.explain.Claim;
import org.harmolog.music.Piece;

/**
 * What a model says of a piece.
 *
 * @param probabilities by class, the likeliest first
 * @param reasons claims whose shares add up to the probability of the label; for weighted rules, to
 *     its expected log-odds against the runner-up
 * @param harmony for a combined model, what its rules alone say
 */
public record Prediction(
    Piece piece,
    String label,
    Map<String, Double> probabilities,
    Claim reasons,
    Optional<Prediction> harmony) {
  /** The label must be so many times as likely as the runner-up to be trusted. */
  private static final double DECISIVE = 2;

  /** The most rules that are named as reasons. */
  public static final int REASONS_NAMED = 5;

  /** Whether there is too little to tell: no rule holds, or the runner-up is nearly as likely. */
  public boolean isUndecided() {
    List<Double> ranked = List.copyOf(probabilities.values());
    return reasons.parts().size() < 2
        || (ranked.size() > 1 && ranked.get(0) < DECISIVE * ranked.get(1));
  }

  public Prediction(Piece piece, String label, Map<String, Double> probabilities, Claim reasons) {
    this(piece, label, probabilities, reasons, Optional.empty());
  }
}
