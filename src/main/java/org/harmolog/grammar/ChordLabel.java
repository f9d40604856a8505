package org.harmolog.grammar;

import java.util.List;
import java.util.function.Supplier;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.RootedCode;

/**
 * What is known of a chord before it is parsed.
 *
 * @param index its index in the piece
 * @param key its local key
 */
public record ChordLabel(int index, Chord chord, Key key, Name name, Ending ending) {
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
      String usualFunction,
      Hearing hearing) {}

  /**
   * How {@code prolog/numerals.pl} hears a chord among its neighbours.
   *
   * @param chord what it amounts to with its bass, moved to the key of C
   * @param role such as {@code six_four} or {@code applied(5, 2, minor)}
   * @param marks the rules that its neighbours add, such as {@code picardy_third}
   */
  public record Hearing(Style style, Chord chord, Term role, List<String> marks) {}

  /** The chord that it amounts to with its bass: G9sus4 for F/G, and G7/F for G/F. */
  public Chord heard() {
    return name.hearing.chord.transposed(Note.C.upTo(key.tonic()));
  }

  public ChordLabel with(Ending cadence) {
    return new ChordLabel(index, chord, key, name, cadence);
  }

  /** The kind of cadence that arrives on it, or the empty string. */
  public String cadence() {
    return ending.kind();
  }

  /** The semitones from the local tonic up to the root. */
  int degree() {
    return RootedCode.interval(0, name.hearing.chord.root().pitchClass());
  }

  public boolean isOnTonic() {
    return degree() == 0;
  }
}
