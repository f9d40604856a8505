package org.harmolog.grammar;

import java.util.List;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;

/**
 * What a chord does.
 *
 * @param numeral that of its label, unless a grammar of the user's own makes it an applied chord
 * @param function tonic, dominant, subdominant, preparation or unexplained
 * @param rules the rules that give it its function and then attach it, lowest first
 * @param leadsTo the place of the chord that it depends on, or -1
 */
public record Reading(
    ChordLabel label, String numeral, String function, List<String> rules, int leadsTo) {
  public static final String PREPARATION = "preparation";
  public static final String UNEXPLAINED = "unexplained";

  /** Its index in the piece. */
  public int index() {
    return label.index();
  }

  public Chord chord() {
    return label.chord();
  }

  public Key key() {
    return label.key();
  }

  /** The numeral with its figures. */
  public String figured() {
    return numeral.equals(label.name().numeral()) ? label.name().figured() : numeral;
  }
}
