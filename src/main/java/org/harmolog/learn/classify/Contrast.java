package org.harmolog.learn.classify;

import java.util.List;
import java.util.Optional;
import org.harmolog.explain.Claim;
import org.harmolog.music.Chord;
import org.harmolog.music.Passage;

/**
 * Why a piece does not have some label, and what would give it that.
 *
 * @param prediction what the model says, with its reasons against {@code label}
 * @param missing typical rules for the label that the piece lacks
 * @param changes the fewest that were found; none if it has the label, or if no few will do
 * @param revised what the model says after the changes
 */
public record Contrast(
    String label,
    Prediction prediction,
    List<Claim> missing,
    List<Change> changes,
    Optional<Prediction> revised) {
  /**
   * One substitution, at one place or wherever its chord stands.
   *
   * @param words what is done, such as "add a seventh"
   */
  public record Change(List<Passage> places, Chord from, Chord to, String words) {
    /** The change for a musician, as in {@code bar 2: G becomes G7 (add a minor seventh)}. */
    @Override
    public String toString() {
      String times = places.size() == 2 ? "both times" : "all " + places.size() + " times";
      String where =
          places.size() == 1 ? places.get(0).where() : times + ", from " + places.get(0).where();
      return where + ": " + from + " becomes " + to + " (" + words + ")";
    }
  }
}
