package org.harmolog.music;

/**
 * An upward interval, named as a chord symbol names it: {@code b3} is a minor third.
 *
 * @param number 1 for a unison up to 13 for a thirteenth
 * @param alteration semitones above or below that step of the major scale
 */
public record Interval(int number, int alteration) implements Comparable<Interval> {
  /** The interval from a note to itself. */
  public static final Interval UNISON = new Interval(1, 0);

  private static final int[] FIFTHS_OF_STEP = {0, 2, 4, -1, 1, 3, 5};

  /**
   * Refuses a number outside 1 to 13 with {@link NotationException}.
   *
   * @param number the step, counted from 1
   * @param alteration semitones above or below that step of the major scale
   */
  public Interval {
    if (number < 1 || number > 13) {
      throw new NotationException("an interval's number runs from 1 to 13, not " + number);
    }
  }

  /**
   * Reads {@code 5}, {@code b7} or {@code #11}.
   *
   * @param text the text
   * @return the interval
   */
  public static Interval parse(String text) {
    int signs = 0;
    while (signs < text.length() && "#b".indexOf(text.charAt(signs)) >= 0) {
      signs++;
    }
    String digits = text.substring(signs);
    if (digits.isEmpty()
        || digits.length() > 2
        || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw new NotationException("'" + text + "' is not an interval");
    }
    return new Interval(Integer.parseInt(digits), Accidentals.count(text.substring(0, signs)));
  }

  /**
   * {@return the interval within an octave that spans so many steps on the line of fifths}
   *
   * @param fifths the place on the line of fifths, where C or the unison is 0
   */
  public static Interval ofFifths(int fifths) {
    return new Interval(Math.floorMod(4 * fifths, 7) + 1, Math.floorDiv(fifths + 1, 7));
  }

  /** {@return the steps that it spans on the line of fifths} */
  public int fifths() {
    return FIFTHS_OF_STEP[step() - 1] + 7 * alteration;
  }

  /** {@return the number within an octave: 2 for a ninth} */
  public int step() {
    return (number - 1) % 7 + 1;
  }

  /** {@return the size within an octave, 0 to 11} */
  public int semitones() {
    return Math.floorMod(7 * fifths(), 12);
  }

  /**
   * {@return this interval, widened and with the same number}
   *
   * @param semitones how much wider, or narrower if below 0
   */
  public Interval altered(int semitones) {
    return new Interval(number, alteration + semitones);
  }

  @Override
  public int compareTo(Interval other) {
    return number != other.number
        ? number - other.number
        : Integer.compare(alteration, other.alteration);
  }

  @Override
  public String toString() {
    return Accidentals.signs(alteration) + number;
  }
}
