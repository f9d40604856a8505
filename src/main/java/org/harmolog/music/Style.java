package org.harmolog.music;

import java.util.Locale;

/** The harmonic idioms, each with its own grammar and its own way of writing an analysis. */
public enum Style {
  /** The common practice. */
  CLASSICAL,
  /** Jazz standards, and their relatives such as bossa nova. */
  JAZZ,
  /** Pop, rock and folk. */
  POP,
  /** The blues, in which a dominant seventh can be at rest. */
  BLUES;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
