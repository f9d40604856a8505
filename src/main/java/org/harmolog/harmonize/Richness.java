package org.harmolog.harmonize;

import java.util.Locale;

/** Which chords are candidates, and how readily they change. */
public enum Richness {
  PLAIN,
  USUAL,
  RICH;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
