package org.harmolog.music;

import static java.util.Objects.requireNonNull;

/** A tonic and a mode. */
public record Key(Note tonic, Mode mode) {
  /**
   * Reads {@code Bb major}, {@code F#m} or {@code D dorian}. A bare capital is major.
   *
   * @param text the text
   * @return the key
   */
  public static Key parse(String text) {
    HomeKey read = HomeKey.parse(text);
    return read.key().orElseGet(() -> new Key(requireNonNull(read.tonic()), Mode.MAJOR));
  }

  /**
   * {@return the note on a step of this key's scale} Steps past 7 wrap round.
   *
   * @param number the step, counted from 1
   */
  public Note step(int number) {
    return tonic.plus(mode.step((number - 1) % 7 + 1));
  }

  /** {@return the sharps in the key signature; flats count below 0} */
  public int signature() {
    return tonic.fifths() + mode.signature();
  }

  @Override
  public String toString() {
    return tonic + " " + mode;
  }

  /**
   * {@return the same mode on a higher tonic}
   *
   * @param by the interval upwards
   */
  public Key transposed(Interval by) {
    return new Key(tonic.plus(by), mode);
  }
}
