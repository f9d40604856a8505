package org.harmolog.format;

import java.util.Locale;
import java.util.Optional;

/** The ways in which a sheet may name its chords. */
public enum Notation {
  /** C, F#, Bb and B. */
  ENGLISH,
  /** C, Fis, B for B flat, and H. */
  GERMAN,
  /** C, Fis, Bes and B. */
  DUTCH,
  /** Do, Re and Mi. */
  LATIN,
  /** 1, 6m and b7, from the major scale on the key's tonic. */
  NASHVILLE,
  /** I, vi and bVII. */
  ROMAN,
  /** Letters, of which a small one is a minor chord. */
  LOWERCASE;

  /** The notation of a name in any case; none for {@code auto}. */
  public static Optional<Notation> named(String name) {
    return name.equalsIgnoreCase("auto")
        ? Optional.empty()
        : Optional.of(valueOf(name.toUpperCase(Locale.ROOT)));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
