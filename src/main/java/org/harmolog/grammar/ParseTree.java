package org.harmolog.grammar;

import java.util.List;
import java.util.Map;

/**
 * One parse of some chords.
 *
 * @param readings one for each place that was parsed
 * @param terms the score by rule; they add up to {@code score}
 * @param errors the chords that had to be inserted, and those that no rule explains
 * @param size the number of rules used, and {@code depth} the most that lie above one chord
 */
public record ParseTree(
    Constituent root,
    List<Reading> readings,
    double score,
    Map<String, Double> terms,
    int errors,
    int size,
    int depth) {
  /** The terms that are no rule's. */
  public static final String PHRASING = "phrasing";

  public static final String CHORD_FORMS = "chord_forms";
}
