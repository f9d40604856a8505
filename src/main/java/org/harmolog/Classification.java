package org.harmolog;

import java.util.Collections;
import java.util.Map;
import org.harmolog.explain.Claim;
import org.harmolog.learn.classify.Prediction;
import org.harmolog.music.Piece;

/** What some rules say of a piece, and why. */
public final class Classification {
  private final Prediction prediction;

  Classification(Prediction prediction) {
    this.prediction = prediction;
  }

  /** {@return the piece, with its key estimated if it stated none} */
  public Piece piece() {
    return prediction.piece();
  }

  /** {@return the likeliest class} */
  public String label() {
    return prediction.label();
  }

  /** {@return the probability of each class, the likeliest first} */
  public Map<String, Double> probabilities() {
    return Collections.unmodifiableMap(prediction.probabilities());
  }

  /**
   * {@return the tests that decided} Their shares add up to the label's probability or, for
   * weighted rules, to its log-odds against the runner-up.
   */
  public Claim reasons() {
    return prediction.reasons();
  }

  /**
   * {@return whether there is too little to tell: no rule holds, or the runner-up is at least half
   * as likely}
   */
  public boolean isUndecided() {
    return prediction.isUndecided();
  }

  @Override
  public String toString() {
    return piece().title() + ": " + label();
  }
}
