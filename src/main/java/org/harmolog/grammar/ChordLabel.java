package org.harmolog.grammar;

import java.util.function.Supplier;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.theory.RootedCode;

/**
 * What is known of a chord before it is parsed.
 *
 * @param index its index in the piece
 * @param key its local key
 * @param cadence the kind of cadence that ends a phrase on it, such as {@code authentic}, or the
 *     empty string
 */
public record ChordLabel(int index, Chord chord, Key key, Name name, String cadence) {
  /**
   * What a chord is called in its key.
   *
   * @param numeral without its inversion, such as {@code V7/V}
   * @param figured as an analyst writes it, such as {@code V65/V} or {@code Ger65}
   * @param romanText gives the same in RomanText, which is slow to find and seldom needed
   * @param function what it does whatever the tree says, or the empty string
   * @param usualFunction what it does if the tree only says that it leads to another chord, or the
   *     empty string
   */
  public record Name(
      String numeral,
      String figured,
      Supplier<String> romanText,
      String function,
      String usualFunction) {}

  public ChordLabel withCadence(String kind) {
    return new ChordLabel(index, chord, key, name, kind);
  }

  /** The semitones from the local tonic up to the root. */
  int degree() {
    return RootedCode.interval(key.tonic().pitchClass(), chord.root().pitchClass());
  }

  public boolean isOnTonic() {
    return degree() == 0;
  }
}
