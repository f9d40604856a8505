package org.harmolog.harmonize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Texture;
import org.harmolog.music.TimeSpan;
import org.harmolog.music.Tonality;
import org.jspecify.annotations.Nullable;

/** Makes pieces of the chords of a melody's slots. */
final class Draft {
  private final Piece source;
  private final Melody melody;
  private final Manner manner;
  private final List<MelodySlot> slots;
  private final List<String> sections;

  Draft(Piece source, Melody melody, Manner manner, List<MelodySlot> slots) {
    this.source = source;
    this.melody = melody;
    this.manner = manner;
    this.slots = slots;
    Texture texture = source.texture().orElseThrow();
    sections =
        slots.stream()
            .map(
                slot ->
                    source.size() == 0
                        ? ""
                        : source
                            .place(Math.max(0, texture.chordAt(slot.start() + Melody.NEAR)))
                            .section())
            .toList();
  }

  /** A piece with silence in each slot. */
  Piece outline() {
    return piece(Collections.nCopies(slots.size(), Chord.NONE), false);
  }

  /**
   * The piece with these chords, in the keys of the slots. Equal neighbours in a bar are merged.
   */
  Piece piece(List<Chord> chords) {
    return piece(chords, true);
  }

  private Piece piece(List<Chord> chords, boolean merged) {
    List<Event> events = new ArrayList<>();
    List<Tonality.Region> regions = new ArrayList<>();
    for (int first = 0, end = 1; first < slots.size(); first = end++) {
      MelodySlot slot = slots.get(first);
      while (merged
          && end < slots.size()
          && chords.get(end).equals(chords.get(first))
          && slots.get(end).position().bar() == slot.position().bar()
          && slots.get(end).position().beat() > slot.position().beat()
          && sections.get(end).equals(sections.get(first))) {
        end++;
      }
      if (first == 0 || !slot.key().equals(slots.get(first - 1).key())) {
        regions.add(new Tonality.Region(events.size(), slot.key()));
      }
      events.add(
          new Event(
              chords.get(first),
              new Place(
                  melody.score.position(slot.start(), slots.get(end - 1).end()),
                  seconds(slot.start(), slots.get(end - 1).end()),
                  slot.key().equals(manner.home()) ? null : slot.key(),
                  sections.get(first))));
    }
    Tonality tonality =
        new Tonality(Map.of(manner.style(), 1.0), Map.of(manner.home(), 1.0), regions);
    return source
        .withUncertainty(null)
        .withEvents(events)
        .withKey(manner.keys().home())
        .withAnalysis(same -> tonality);
  }

  private @Nullable TimeSpan seconds(double start, double end) {
    OptionalDouble from = melody.score.seconds(start);
    return from.isEmpty()
        ? null
        : new TimeSpan(Math.max(0, from.getAsDouble()), melody.score.seconds(end).orElseThrow());
  }
}
