package org.harmolog.explain;

import java.util.List;
import org.harmolog.music.Position;
import org.harmolog.music.Score;

/**
 * A fault in an exercise.
 *
 * @param rule the rule that is broken, such as {@code parallel_fifths}
 * @param at where it stands. For a fault between two chords, that is the second.
 * @param text the fault in plain words
 * @param notes the notes that are at fault, or those over a numeral that does not fit
 */
public record Finding(String rule, Position at, String text, List<Score.Tone> notes) {
  /**
   * Copies the list.
   *
   * @param rule the rule that is broken
   * @param at where it stands
   * @param text the fault in plain words
   * @param notes the notes that are at fault
   */
  public Finding {
    notes = List.copyOf(notes);
  }

  /** {@return the number of its bar on the page, without the letter of an ending} */
  public int bar() {
    String digits = at.printedBar().replaceFirst("\\D.*", "");
    return digits.isEmpty() || digits.length() > 9 ? at.bar() : Integer.parseInt(digits);
  }
}
