package org.harmolog.analysis;

import java.util.List;
import org.harmolog.grammar.ChordLabel;
import org.harmolog.music.Style;
import org.harmolog.tonal.feature.Changes;

/**
 * Says at which changes a phrase may end. Songs and charts move in groups of four bars. Longer
 * classical movements do not, so there a phrase ends on a long chord or after a full cadential
 * formula.
 */
final class PhraseEnds {
  private static final double GROUP = 4;

  /**
   * A group's end does not count if its section goes on for fewer bars than this, as a phrase of
   * five or six does.
   */
  private static final double LEAST_LEFT = 2.5;

  /** A classical piece of more bars is not taken to move in groups. */
  private static final double SHORT_PIECE = 16;

  private final Changes changes;
  private final List<ChordLabel> labels;
  private final boolean grouped;

  /** By change, the bars from its end to that of its section. */
  private final double[] left;

  PhraseEnds(Changes changes, List<ChordLabel> labels, Style style) {
    this.changes = changes;
    this.labels = labels;
    grouped = style != Style.CLASSICAL || changes.totalBars() <= SHORT_PIECE;
    left = new double[changes.size()];
    for (int i = changes.size() - 2; i >= 0; i--) {
      left[i] = changes.closesSection(i) ? 0 : left[i + 1] + changes.bars(i + 1);
    }
  }

  /** {@code i} is a change after the first. */
  boolean at(int i) {
    if (changes.closesSection(i)) {
      return true;
    }
    if (sameRoot(i, i + 1)) {
      return false;
    }
    double held = changes.bars(i);
    for (int before = i - 1; before >= 0 && sameRoot(before, i); before--) {
      held += changes.bars(before);
    }
    if (!grouped) {
      return held >= Math.max(1, 2 * changes.bars(i - 1)) || completesFormula(i);
    }
    return (changes.ends(i, GROUP) && left[i] >= LEAST_LEFT)
        || precedesTurnaround(i)
        || held >= Math.max(2, 3 * changes.bars(i - 1));
  }

  private boolean sameRoot(int first, int second) {
    return changes.root(first) == changes.root(second);
  }

  private boolean is(int i, String function) {
    ChordLabel.Name name = labels.get(i).name();
    return (name.function().isEmpty() ? name.usualFunction() : name.function()).equals(function);
  }

  /**
   * The tonic on a downbeat in the last two bars of a section of whole groups, after which only a
   * way back to the top is left.
   */
  private boolean precedesTurnaround(int i) {
    if (!is(i, "tonic")
        || !changes.beginsOn(i, 1)
        || left[i] + changes.bars(i) > 2.01
        || changes.onset(i) < GROUP) {
      return false;
    }
    int last = i + 1;
    while (!changes.closesSection(last) && !is(last, "tonic")) {
      last++;
    }
    return !is(last, "tonic") && changes.ends(last, GROUP);
  }

  /**
   * The tonic in root position on a strong beat, after the dominant in root position and a chord
   * that prepares it.
   */
  private boolean completesFormula(int i) {
    int prepared = i - 2;
    while (prepared >= 0 && sameRoot(prepared, i - 1)) {
      prepared--;
    }
    if (prepared < 0
        || changes.kind(i).inversion() != 0
        || changes.kind(i - 1).inversion() != 0
        || !is(i - 1, "dominant")) {
      return false;
    }
    boolean strong = changes.isEven() || changes.beginsOn(i, 0.5);
    return strong
        && (is(prepared, "subdominant")
            || (is(prepared, "dominant") && changes.kind(prepared).inversion() == 2));
  }
}
