package org.harmolog.theory;

/**
 * A chord or a key packed into one {@code int}, for tables and inner loops: a kind, such as a chord
 * shape or a mode, on one of twelve roots. The codes of a kind are neighbours, from C upwards.
 */
public final class RootedCode {
  /** The number of roots, and so of codes in each kind. */
  public static final int ROOTS = 12;

  private RootedCode() {}

  /** The code of a kind on a root, which may lie in any octave. */
  public static int of(int kind, int root) {
    return ROOTS * kind + pitchClass(root);
  }

  /** How many codes so many kinds have. */
  public static int count(int kinds) {
    return ROOTS * kinds;
  }

  public static int kind(int code) {
    return code / ROOTS;
  }

  /** The pitch class of the root or tonic, with C as 0. */
  public static int root(int code) {
    return code % ROOTS;
  }

  /** The same kind, so many semitones higher. */
  public static int transposed(int code, int semitones) {
    return of(kind(code), code + semitones);
  }

  /** The pitch class that lies so many semitones above the root. */
  public static int tone(int code, int semitones) {
    return (code + semitones) % ROOTS;
  }

  /**
   * The semitones, 0 to 11, from one code's root up to another's. A pitch class is its own root.
   */
  public static int interval(int from, int to) {
    return (to + ROOTS - root(from)) % ROOTS;
  }

  /** The pitch class of a MIDI pitch, or of any number of semitones above or below C. */
  public static int pitchClass(int semitones) {
    return Math.floorMod(semitones, ROOTS);
  }
}
