package org.harmolog.metric;

import java.util.List;
import java.util.Optional;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Position;
import org.harmolog.music.TimeSpan;

/**
 * A stretch of one bar, or of a recording, over which an estimate differs from its reference.
 *
 * @param at its bar and beat, if either has bars
 * @param time its seconds, if they are timed
 * @param aspects which of the root, the quality, the inversion and the key differ
 */
public record Difference(
    Optional<Position> at,
    Optional<TimeSpan> time,
    Reading reference,
    Reading estimate,
    List<String> aspects) {
  /** A chord, with its numeral and key in an analysis. */
  public record Reading(Chord chord, Optional<String> numeral, Optional<Key> key) {
    static Reading of(Chord chord) {
      return new Reading(chord, Optional.empty(), Optional.empty());
    }
  }

  /** Adds this to a list, where it lengthens the last if that is the same in the same bar. */
  void addTo(List<Difference> all, boolean follows) {
    Difference last = all.isEmpty() ? null : all.get(all.size() - 1);
    if (last != null
        && follows
        && last.reference.equals(reference)
        && last.estimate.equals(estimate)
        && last.at.map(Position::bar).equals(at.map(Position::bar))) {
      all.set(
          all.size() - 1,
          new Difference(
              last.at,
              last.time.map(own -> new TimeSpan(own.start(), time.orElse(own).end())),
              reference,
              estimate,
              aspects));
    } else {
      all.add(this);
    }
  }
}
