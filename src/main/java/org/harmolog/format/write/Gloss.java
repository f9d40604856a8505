package org.harmolog.format.write;

import org.harmolog.music.Key;

/**
 * What an analysis says of one chord, for a page.
 *
 * @param key the key that the numeral counts from
 * @param numeral the empty string for a no-chord
 * @param cadence the cadence that ends on it, in words; or the empty string
 */
public record Gloss(Key key, String numeral, String cadence) {}
