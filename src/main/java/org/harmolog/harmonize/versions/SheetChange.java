package org.harmolog.harmonize.versions;

import org.harmolog.music.Chord;
import org.harmolog.music.Passage;
import org.harmolog.music.Position;

/**
 * A place where a harmonisation departs from its lead sheet.
 *
 * @param place the new chord, in the new piece
 * @param at where it takes the place of the old one
 * @param kind as {@code prolog/reharmonising.pl} calls it, or {@code left_out}
 * @param words what the new chord is, such as "its relative minor"
 */
public record SheetChange(
    Passage place, Position at, Chord from, Chord to, String kind, String words) {
  static final String LEFT_OUT = "left_out";

  /** Such as {@code F becomes Dm7, its relative minor}. */
  public String text() {
    return kind.equals(LEFT_OUT)
        ? from + " is left out, and " + to + " goes on"
        : from + " becomes " + to + ", " + words;
  }
}
