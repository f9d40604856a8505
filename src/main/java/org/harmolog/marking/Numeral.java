package org.harmolog.marking;

import org.harmolog.music.Chord;
import org.harmolog.music.Key;

/**
 * A numeral that was written for an exercise.
 *
 * @param time where it begins, in quarter notes
 * @param chord what it names; unknown if it cannot be read, and the no-chord where the numerals end
 */
public record Numeral(double time, String text, Chord chord, Key key) {}
