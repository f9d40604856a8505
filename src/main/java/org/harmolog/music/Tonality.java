package org.harmolog.music;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the tonal analysis makes of a piece.
 *
 * @param styles the probability of each style, the likeliest first
 * @param keys the home keys that are worth considering with their probabilities, the piece's own
 *     first. A key that is stated is certain.
 * @param regions the stretches in one key, in order. The first begins at chord 0.
 */
public record Tonality(Map<Style, Double> styles, Map<Key, Double> keys, List<Region> regions) {
  /**
   * A stretch of a piece in one key, which lasts until the next.
   *
   * @param first the index of its first chord
   * @param key the local key
   */
  public record Region(int first, Key key) {}

  /**
   * Copies the collections.
   *
   * @param styles the probability of each style, the likeliest first
   * @param keys the probability of each home key, the piece's own first
   * @param regions the stretches in one key, of which there is at least one
   */
  public Tonality {
    styles = Collections.unmodifiableMap(new LinkedHashMap<>(styles));
    keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
    regions = List.copyOf(regions);
  }

  /** {@return the likeliest style} */
  public Style style() {
    return styles.keySet().iterator().next();
  }

  /**
   * {@return the key in force at a chord}
   *
   * @param index the chord's index, counted from 0
   */
  public Key keyAt(int index) {
    int low = 0;
    int high = regions.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (regions.get(middle).first() <= index) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return regions.get(low).key();
  }
}
