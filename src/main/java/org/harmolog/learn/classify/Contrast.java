package org.harmolog.learn.classify;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.explain.Claim;
import org.harmolog.music.Chord;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;

/**
 * Why a piece does not have some label, and what would give it that.
 *
 * @param prediction what the model says, with its reasons against {@code label}
 * @param missing typical rules for the label that the piece lacks
 * @param changes none if it has the label, or if none were found that will do
 * @param revised what the model says after the changes
 */
public record Contrast(
    String label,
    Prediction prediction,
    List<Claim> missing,
    List<Change> changes,
    Optional<Prediction> revised) {
  /**
   * One substitution, with all the places at which it is made.
   *
   * @param words what is done, such as "add a seventh"
   */
  public record Change(List<Passage> places, Chord from, Chord to, String words) {
    /** The change for a musician, as in {@code bar 2: G becomes G7 (add a minor seventh)}. */
    @Override
    public String toString() {
      Piece piece = places.get(0).piece();
      boolean all =
          IntStream.of(piece.changes()).filter(index -> piece.chord(index).equals(from)).count()
              == places.size();
      String every = places.size() == 2 ? "both times" : "all " + places.size() + " times";
      String times = all ? every : places.size() + " times";
      String where =
          places.size() == 1 ? places.get(0).where() : times + ", from " + places.get(0).where();
      return where + ": " + from + " becomes " + to + " (" + words + ")";
    }
  }
}
