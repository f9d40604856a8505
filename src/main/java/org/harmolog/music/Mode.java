package org.harmolog.music;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The diatonic modes. Minor is the natural minor. */
public enum Mode {
  /** Major, or ionian. */
  MAJOR(0),
  /** Natural minor, or aeolian. */
  MINOR(-3),
  /** Minor with a raised sixth. */
  DORIAN(-2),
  /** Minor with a lowered second. */
  PHRYGIAN(-4),
  /** Major with a raised fourth. */
  LYDIAN(1),
  /** Major with a lowered seventh. */
  MIXOLYDIAN(-1),
  /** Minor with a lowered second and fifth. */
  LOCRIAN(-5);

  /** Sharps in the key signature when the tonic is C. */
  private final int signature;

  Mode(int signature) {
    this.signature = signature;
  }

  /**
   * {@return the mode that a word, or three or more of its first letters, names}
   *
   * @param word the word, in any case
   */
  public static Optional<Mode> named(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (word.equals("M") || lower.equals("dur") || abbreviates(lower, "ionian")) {
      return Optional.of(MAJOR);
    }
    if (Set.of("m", "mi", "-", "moll").contains(lower) || abbreviates(lower, "aeolian")) {
      return Optional.of(MINOR);
    }
    return Stream.of(values()).filter(mode -> abbreviates(lower, mode.toString())).findFirst();
  }

  private static boolean abbreviates(String word, String name) {
    return word.length() >= 3 && name.startsWith(word);
  }

  /**
   * {@return the interval from the tonic to a step of the scale, 1 to 7}
   *
   * @param number the step, counted from 1
   */
  public Interval step(int number) {
    int major = new Interval(number, 0).fifths();
    int lowest = signature - 1;
    return Interval.ofFifths(lowest + Math.floorMod(major - lowest, 7));
  }

  /** {@return whether the third is minor, as in dorian too} */
  public boolean hasMinorThird() {
    return step(3).alteration() < 0;
  }

  int signature() {
    return signature;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
