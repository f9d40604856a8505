package org.harmolog.research;

import java.util.List;
import java.util.OptionalInt;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Piece;

/**
 * How a piece shares the changes of another.
 *
 * @param question the piece that was asked about
 * @param piece the one that was found
 * @param score from 0 to 1, which is the same changes throughout
 * @param transposition by how much the piece must be moved up to fit the question
 * @param pace the piece's bars for each of the question's: 0.5, 1 or 2
 * @param bars the two side by side, for each bar of the question
 */
public record Resemblance(
    Piece question,
    Piece piece,
    double score,
    Interval transposition,
    double pace,
    List<SideBySide> bars) {
  /**
   * A bar of the question, and what the piece has there. Where a source has no bars, they are
   * counted from 1, at a chord or two seconds each.
   *
   * @param bar the question's bar
   * @param chords the chords that sound in it
   * @param otherBar the piece's bar, or none if nothing there fits
   * @param otherChords its chords, moved to the question's key
   * @param substitutions the name of each difference
   */
  public record SideBySide(
      int bar,
      List<Chord> chords,
      OptionalInt otherBar,
      List<Chord> otherChords,
      List<String> substitutions) {}
}
