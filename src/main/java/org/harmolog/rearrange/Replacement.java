package org.harmolog.rearrange;

import org.harmolog.music.Chord;

/**
 * A chord that may stand at a place.
 *
 * @param words what is done, such as "add a seventh"; empty for the chord that is there
 * @param bold whether it has another root or another triad
 * @param leans whether it was chosen for the root of the next chord, which must then stay
 */
record Replacement(Chord chord, String words, double cost, boolean bold, boolean leans) {
  static Replacement kept(Chord chord) {
    return new Replacement(chord, "", 0, false, false);
  }
}
