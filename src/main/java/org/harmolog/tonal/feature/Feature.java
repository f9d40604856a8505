package org.harmolog.tonal.feature;

import java.util.List;
import java.util.StringJoiner;
import org.harmolog.music.Note;
import org.harmolog.theory.RootedCode;

/**
 * A feature packed into a {@code long}: its {@link Cue}, its case, and each chord as a {@link
 * RootedCode} above the first.
 */
@SuppressWarnings("EnumOrdinal") // The numbers never leave the process.
public final class Feature {
  private static final List<Cue> CUES = List.of(Cue.values());
  private static final int BITS = 10;
  private static final int MASK = (1 << BITS) - 1;
  private static final int MOST_CHORDS = 3;

  private Feature() {}

  /** A feature of no chords, to which {@link #with} can add some. */
  public static long of(Cue cue, int kindOfCase) {
    return ((long) cue.ordinal() << BITS | kindOfCase) << (MOST_CHORDS * BITS);
  }

  /**
   * The feature with a chord at one of its three slots, whose root is so many semitones above the
   * first's.
   */
  public static long with(long feature, int slot, int kind, int semitones) {
    return feature | (long) (1 + RootedCode.of(kind, semitones)) << (slot * BITS);
  }

  public static Cue cue(long feature) {
    return CUES.get((int) (feature >> ((MOST_CHORDS + 1) * BITS)));
  }

  /** The name of its case. */
  public static String caseOf(long feature) {
    return cue(feature).cases().get((int) (feature >> (MOST_CHORDS * BITS)) & MASK);
  }

  /** Its chords as numerals, when the first stands so many semitones above the tonic. */
  public static String numerals(long feature, int degree) {
    StringJoiner text = new StringJoiner(" ");
    for (int slot = 0; slot < MOST_CHORDS; slot++) {
      int chord = ((int) (feature >> (slot * BITS)) & MASK) - 1;
      if (chord >= 0) {
        text.add(numeral(cue(feature).shape(), RootedCode.transposed(chord, degree)));
      }
    }
    return text.toString();
  }

  /** One chord or note, given as a {@link RootedCode} above the tonic. */
  public static String numeral(Cue.Shape shape, int chord) {
    return switch (shape) {
      case CATEGORY ->
          ChordKinds.CATEGORIES.numeral(RootedCode.kind(chord), RootedCode.root(chord));
      case CLASS -> ChordKinds.CLASSES.numeral(RootedCode.kind(chord), RootedCode.root(chord));
      case NOTE, NONE -> Note.C.upTo(Note.ofPitchClass(chord)).toString();
    };
  }
}
