package org.harmolog.harmonize.versions;

import java.util.List;
import java.util.Optional;
import org.harmolog.music.Key;
import org.harmolog.music.Style;
import org.harmolog.steering.UserRules;

/**
 * What a user asks of a harmonisation.
 *
 * @param style if absent, it is guessed
 * @param holds such as {@code 4=G7}, {@code 8:3=C}, or {@code 1-4} for the lead sheet's own chords
 * @param afresh whether a lead sheet's chords count only where they are held
 */
public record Wishes(
    Optional<Style> style, Optional<Key> key, List<String> holds, boolean afresh, UserRules rules) {
  public Wishes {
    holds = List.copyOf(holds);
  }
}
