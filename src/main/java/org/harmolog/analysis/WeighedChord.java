package org.harmolog.analysis;

import java.util.Map;
import org.harmolog.grammar.Reading;
import org.harmolog.music.Chord;

/**
 * One side of a comparison: a chord, the analysis that has it, and that analysis's score.
 *
 * @param terms the score as {@link Chooser} reckons it
 * @param arrival the part of the term {@link Chooser#SEQUENCE} that predicts this very chord
 */
public record WeighedChord(
    Analysis analysis, int place, Map<String, Double> terms, double arrival, Usage usage) {
  public Reading reading() {
    return analysis.readings().get(place);
  }

  public Chord chord() {
    return reading().chord();
  }

  double score() {
    return terms.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  double term(String name) {
    return terms.getOrDefault(name, 0.0);
  }
}
