package org.harmolog.sequence;

import java.util.List;
import org.harmolog.music.Chord;
import org.harmolog.music.Style;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.ChordKinds;

/**
 * Chords as the model of basses counts them. A figure is a {@link Words word} above the tonic, with
 * or without a seventh, in one inversion.
 */
final class BassFigures {
  /** Root position, three inversions, and a bass that is no tone of the chord. */
  static final int INVERSIONS = ChordKinds.FOREIGN_BASS + 1;

  private static final List<String> SIGNS =
      List.of("", "-6", "-64", "-2", "-/", "-7", "-65", "-43", "-42", "-7/");

  static final int COUNT = Words.COUNT * SIGNS.size();

  private BassFigures() {}

  /** The figure of a chord that has a root, in a {@link KeyCode}. */
  static int of(Chord chord, int key, Style style) {
    boolean seventh = chord.tones().stream().anyMatch(tone -> tone.number() == 7);
    int word = RootedCode.transposed(Words.of(Words.chord(chord), style), -key);
    return word * SIGNS.size() + (seventh ? INVERSIONS : 0) + ChordKinds.of(chord).inversion();
  }

  static int word(int figure) {
    return figure / SIGNS.size();
  }

  static int inversion(int figure) {
    return figure % INVERSIONS;
  }

  static int inRootPosition(int figure) {
    return figure - inversion(figure);
  }

  /** 1 for a seventh chord, and 0 for any other. */
  static int sevenths(int figure) {
    return figure / INVERSIONS % 2;
  }

  /** As a model's file has it, such as {@code ii-65}. */
  static String name(int figure) {
    return Words.numeral(word(figure)) + SIGNS.get(figure % SIGNS.size());
  }
}
