package org.harmolog.music;

import java.util.regex.Pattern;

/**
 * A spelled pitch class, so that F# and Gb differ.
 *
 * @param fifths the place on the line of fifths: F is -1, C is 0, G is 1
 */
public record Note(int fifths) {
  private static final Pattern NAME = Pattern.compile("[A-Ha-h](#*|b*)");

  /** C natural. */
  public static final Note C = new Note(0);

  private static final String LETTERS = "FCGDAEB";

  /**
   * {@return the note with this letter, of either case, raised by {@code accidental} semitones}
   *
   * @param letter A to G
   * @param accidental semitones up, or down if below 0
   */
  public static Note of(char letter, int accidental) {
    int index = LETTERS.indexOf(Character.toUpperCase(letter));
    if (index < 0) {
      throw new NotationException("'" + letter + "' is not a note letter");
    }
    return new Note(index - 1 + 7 * accidental);
  }

  /**
   * Reads a letter and its accidentals, such as {@code Bb} or {@code F♯}. H is B.
   *
   * @param name the name
   * @return the note
   */
  public static Note parse(String name) {
    String text = Accidentals.ascii(name);
    if (!NAME.matcher(text).matches()) {
      throw new NotationException("'" + name + "' is not a note");
    }
    char letter = Character.toUpperCase(text.charAt(0));
    return of(letter == 'H' ? 'B' : letter, Accidentals.count(text.substring(1)));
  }

  /**
   * {@return the usual spelling of a pitch class, with C as 0}
   *
   * @param pitchClass 0 for C up to 11 for B
   */
  public static Note ofPitchClass(int pitchClass) {
    return new Note(Math.floorMod(7 * pitchClass + 5, 12) - 5);
  }

  /** {@return the capital letter, A to G} */
  public char letter() {
    return LETTERS.charAt(Math.floorMod(fifths + 1, 7));
  }

  /**
   * Sharps count up and flats count down.
   *
   * @return the semitones by which its accidental raises it
   */
  public int accidental() {
    return Math.floorDiv(fifths + 1, 7);
  }

  /**
   * 0 for C up to 11 for B.
   *
   * @return the pitch class
   */
  public int pitchClass() {
    return Math.floorMod(7 * fifths, 12);
  }

  /**
   * {@return the MIDI pitch in an octave, where middle C is in octave 4}
   *
   * @param octave the octave
   */
  public int pitch(int octave) {
    return 12 * (octave + 1) + of(letter(), 0).pitchClass() + accidental();
  }

  /**
   * {@return the note that lies an interval higher}
   *
   * @param interval the interval
   */
  public Note plus(Interval interval) {
    return new Note(fifths + interval.fifths());
  }

  /**
   * {@return the interval, within an octave, from this note up to {@code other}}
   *
   * @param other the upper note
   */
  public Interval upTo(Note other) {
    return Interval.ofFifths(other.fifths - fifths);
  }

  @Override
  public String toString() {
    return letter() + Accidentals.signs(accidental());
  }
}
