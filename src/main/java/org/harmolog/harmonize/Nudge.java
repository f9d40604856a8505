package org.harmolog.harmonize;

import java.util.List;
import java.util.Set;
import org.harmolog.music.Chord;

/** A caller's own say in a harmonisation. Its scores are a term under its name. */
public interface Nudge {
  String name();

  /** Chords to consider at a slot, beside those of the style. */
  default List<Chord> candidates(MelodySlot slot) {
    return List.of();
  }

  /** What a chord at a slot adds to the log score. Minus infinity rules it out. */
  default double score(MelodySlot slot, Chord chord) {
    return 0;
  }

  /** What it adds that the chord of a slot follows another, in the slot before. */
  default double link(MelodySlot slot, Chord before, Chord chord) {
    return 0;
  }

  /** Times in quarter notes at which a slot must begin. */
  default Set<Double> cuts() {
    return Set.of();
  }
}
