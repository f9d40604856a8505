package org.harmolog.music;

/** A chord at its place in a piece. */
public record Event(Chord chord, Place place) {
  /** {@return the same chord at the same place, with no local key} */
  public Event withoutKey() {
    return new Event(chord, new Place(place.position(), place.time(), null, place.section()));
  }
}
