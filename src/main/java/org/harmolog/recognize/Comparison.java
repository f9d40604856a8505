package org.harmolog.recognize;

import java.util.List;
import org.harmolog.explain.Claim;
import org.harmolog.music.Chord;

/**
 * Why a chord was recognised, and not a rival.
 *
 * @param margin the terms by which the chord wins; below 0 if the rival is the better
 * @param remarks what else there is to say of it, in sentences
 */
public record Comparison(Chord chord, Chord rival, Claim margin, List<String> remarks) {}
