package org.harmolog.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.harmolog.grammar.ParseTree;
import org.harmolog.music.Piece;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.tonal.feature.Changes;

/**
 * The terms that every sequence of chords has: the grammar's, the sequence model's and the
 * catalogue's.
 */
final class PathTerms {
  /**
   * The grammar and the sequence model know much the same, so the grammar's log probability counts
   * for this share.
   */
  static final double GRAMMAR_SHARE = 0.2;

  /** What each chord in a progression of the catalogue adds. */
  private static final double NAMED_BONUS = 0.2;

  private PathTerms() {}

  /** The bonus for phrasing is left out, since it can compare trees but not chords. */
  static Map<String, Double> of(
      ParseTree tree, List<SequenceModel.Terms> predicted, double catalogue) {
    Map<String, Double> terms = new TreeMap<>(tree.terms());
    terms.remove(ParseTree.PHRASING);
    terms.replaceAll((rule, score) -> GRAMMAR_SHARE * score);
    for (SequenceModel.Terms own : predicted) {
      terms.merge(Chooser.SEQUENCE, own.style(), Double::sum);
      terms.merge(Chooser.MEMORY, own.memory(), Double::sum);
      terms.merge(Chooser.FORM, own.form(), Double::sum);
    }
    terms.put(Chooser.CATALOGUE, catalogue);
    return terms;
  }

  static double catalogue(Analyser analyser, Piece piece, int[] at) {
    BitSet named = new BitSet();
    analyser
        .catalogue()
        .matches(new Changes(piece, at))
        .forEach(match -> named.set(match.from(), match.to()));
    return NAMED_BONUS * named.cardinality();
  }
}
