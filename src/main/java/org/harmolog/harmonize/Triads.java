package org.harmolog.harmonize;

import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.ChordKinds;

/** Chords as the model hears them: a {@link RootedCode} of a triad, and a form of that triad. */
public final class Triads {
  private static final int MAJOR = 0;
  private static final int MINOR = 1;
  private static final int DIMINISHED = 2;
  public static final int KINDS = 3;
  public static final int COUNT = RootedCode.count(KINDS);
  public static final int FORMS = ChordKinds.CATEGORIES.names().size();

  private Triads() {}

  /**
   * The triad of a chord, with its root counted from a pitch class. A sus chord counts as major.
   */
  public static int of(Chord chord, int from) {
    int own = ChordKinds.of(chord).chordClass();
    int kind = MAJOR;
    if (own == ChordKinds.MINOR) {
      kind = MINOR;
    } else if (own == ChordKinds.DIMINISHED) {
      kind = DIMINISHED;
    }
    return RootedCode.of(kind, chord.root().pitchClass() - from);
  }

  public static int form(Chord chord) {
    return ChordKinds.of(chord).category();
  }

  /**
   * The pitch class from which the model counts in a key. A minor key counts from its relative
   * major, so that the two share what is learned, and to mistake one for the other costs little.
   */
  public static int frame(Key key) {
    return RootedCode.pitchClass(key.tonic().pitchClass() + (key.mode().hasMinorThird() ? 3 : 0));
  }
}
