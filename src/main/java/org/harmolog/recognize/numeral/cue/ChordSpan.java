package org.harmolog.recognize.numeral.cue;

import java.util.Map;
import org.harmolog.theory.StackedChord;

/**
 * A chord over the moments from {@code start} up to {@code end}.
 *
 * @param chances the probability of each chord there, by its {@link StackedChord#code}; the faint
 *     ones are left out
 */
public record ChordSpan(int start, int end, StackedChord chord, Map<Integer, Double> chances) {}
