package org.harmolog.music;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the readers of Roman numerals in RomanText, DCML and Humdrum share. */
final class Figures {
  static final String NUMERAL = "VII|VI|V|IV|III|II|I|vii|vi|v|iv|iii|ii|i";

  private static final List<String> STEPS = List.of("i", "ii", "iii", "iv", "v", "vi", "vii");

  private Figures() {}

  static int step(String numeral) {
    return STEPS.indexOf(numeral.toLowerCase(Locale.ROOT)) + 1;
  }

  static boolean isMajor(String numeral) {
    return Character.isUpperCase(numeral.charAt(0));
  }

  static int shift(String accidentals) {
    return accidentals.chars().map(sign -> sign == '#' ? 1 : -1).sum();
  }

  static Note shifted(Note note, String accidentals) {
    return new Note(note.fifths() + 7 * shift(accidentals));
  }

  /** The interval of this number above the root, which is so many letters up the scale. */
  static Interval inScale(IntFunction<Note> scale, Note root, int number) {
    Note note =
        IntStream.rangeClosed(1, 7)
            .mapToObj(scale)
            .filter(step -> Math.floorMod(step.letter() - root.letter(), 7) == (number - 1) % 7)
            .findFirst()
            .orElseThrow();
    return new Interval(number > 13 ? number - 7 : number, root.upTo(note).alteration());
  }

  /** Root, third and fifth, in a list that may grow. */
  static List<Interval> triad(boolean majorThird, boolean diminished, boolean augmented) {
    int raised = augmented ? 1 : 0;
    return new ArrayList<>(
        List.of(
            Interval.UNISON,
            new Interval(3, majorThird ? 0 : -1),
            new Interval(5, diminished ? -1 : raised)));
  }
}
