package org.harmolog.pattern.table;

import java.util.Optional;

/**
 * How much of a piece a grammar body needs.
 *
 * @param consumed the changes that it always consumes
 * @param window the changes that it may look at, which is more if it looks ahead
 * @param fields a bit for each argument of the chord term that it may read
 */
public record Footprint(int consumed, int window, long fields) {
  static final Footprint NOTHING = new Footprint(0, 0, 0);

  Footprint then(Footprint next) {
    return new Footprint(
        consumed + next.consumed, Math.max(window, consumed + next.window), fields | next.fields);
  }

  Optional<Footprint> or(Footprint other) {
    return consumed == other.consumed
        ? Optional.of(
            new Footprint(consumed, Math.max(window, other.window), fields | other.fields))
        : Optional.empty();
  }
}
