package org.harmolog.music;

import java.util.List;
import java.util.Set;

/**
 * How a piece stands on the page, which its chords in the order of playing do not show. It names no
 * chord and no note, so it holds when they are transposed or replaced.
 *
 * @param bars the bars as they are written
 * @param order the index of each of those as it is played
 * @param lines the lines of a song sheet, which has words and no melody; or none
 */
public record Layout(List<Bar> bars, List<Integer> order, List<Line> lines) {
  /** That of a piece that is written as it is played. */
  public static final Layout NONE = new Layout(List.of(), List.of(), List.of());

  /** A sign that steers the player. */
  public enum Sign {
    /** A repeat opens before the bar. */
    REPEAT_START,
    /** A repeat closes after the bar. */
    REPEAT_END,
    /** That repeat is also taken after a D.C. or D.S. */
    REPEAT_AFTER_JUMP,
    /** A D.S. leads to the bar. */
    SEGNO,
    /** The coda begins with the bar. */
    CODA,
    /** The player leaves for the coda after the bar. */
    TO_CODA,
    /** The piece ends after the bar, once a jump has been taken. */
    FINE
  }

  /**
   * A written bar.
   *
   * @param quarters its length, which is less than the metre's in an upbeat
   * @param section the section's name, or the empty string
   * @param ending the passes on which the ending that begins here is played; none if none begins
   * @param times how often the repeat that closes here is played, or 0 if that goes without saying
   * @param jump words such as {@code D.S. al Coda} at its end, or the empty string
   */
  public record Bar(
      Metre metre,
      double quarters,
      String section,
      Set<Sign> signs,
      List<Integer> ending,
      int times,
      String jump) {}

  /** What a line of a song sheet is. */
  public enum Kind {
    /** Words, chords or both. With neither, it parts two verses. */
    SUNG,
    /** The name of the section that begins. With no text, a section ends. */
    HEADING,
    /** The name of an earlier section that is played again. */
    RECALL,
    /** A remark to the player. */
    COMMENT,
    /** A name and a value as ChordPro has them, such as {@code capo: 3}. */
    SETTING
  }

  /**
   * A line of a song sheet.
   *
   * @param times how often the section that it names is played
   * @param cues what stands over the text, from left to right
   */
  public record Line(Kind kind, String text, int times, List<Cue> cues) {}

  /**
   * A chord or a sign over the words.
   *
   * @param column the index in the line's text before which it stands
   * @param chord the index that the chord has when it is first played, or -1 for a sign
   * @param sign such as {@code |} or {@code x2}; the empty string for a chord
   */
  public record Cue(int column, int chord, String sign) {}
}
