package org.harmolog.recognize;

import java.util.List;
import org.harmolog.explain.Claim;
import org.harmolog.music.Chord;

/**
 * Why a chord was recognised, and not a rival.
 *
 * @param margin the terms by which the chord wins; below 0 if the rival is the better
 * @param remarks what else there is to say of it, in sentences
 * @param ruledOut whether the rival cannot be chosen, whatever the margin
 */
public record Comparison(
    Chord chord, Chord rival, Claim margin, List<String> remarks, boolean ruledOut) {
  /** With a rival that could have been chosen. */
  public Comparison(Chord chord, Chord rival, Claim margin, List<String> remarks) {
    this(chord, rival, margin, remarks, false);
  }
}
