package org.harmolog.learn.classify;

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
  public Prediction(Piece piece, String label, Map<String, Double> probabilities, Claim reasons) {
    this(piece, label, probabilities, reasons, Optional.empty());
  }
}
