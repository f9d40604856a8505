package org.harmolog.recognize.score.feature;

import java.util.Arrays;

/**
 * The ways in which each note of a span could be figuration, by the heuristics of Masada and
 * Bunescu (2019), appendix B. They are found once for all labels. An anchor outside the span is
 * judged by its own event.
 */
final class Figuration {
  private final ScoreEvents events;
  private final boolean accents;
  private int start;
  private int end;

  /** The note that is being added: its number in the span, and its pitch class. */
  private int owner;

  private int pitchClass;

  /** A way holds if the chord lacks the note's bit and has the anchors' bits. */
  private int[] looked = new int[64];

  private int[] anchors = new int[64];

  /** By way, its note's number and its kind. The ways of one note are neighbours. */
  int[] owners = new int[64];

  int[] kinds = new int[64];
  int ways;

  Figuration(ScoreEvents events, boolean accents) {
    this.events = events;
    this.accents = accents;
  }

  void begin(int first, int last) {
    start = first;
    end = last;
    ways = 0;
    owner = -1;
  }

  /** Whether a way holds for the chord that has these pitch classes. */
  boolean holds(int way, int bits) {
    return (bits & looked[way]) == anchors[way];
  }

  /** Finds the ways for the next note, which sounds for so long inside the span. */
  void add(ScoreEvents.Voiced note, double time) {
    owner++;
    pitchClass = note.pitchClass();
    for (ScoreEvents.Voiced before : note.before) {
      boolean inside = before.last >= start;
      if (note.first() < start
          || note.tone().length() > before.tone().length()
          || !(inside || before.harmonicAtEnd)) {
        continue;
      }
      if (!note.isStepFrom(before)) {
        addWay(note.first() == start, 0, ScoreEvents.SUSPENSION);
        continue;
      }
      for (ScoreEvents.Voiced after : note.after) {
        boolean afterInside = after.first() < end;
        addWay(
            note.isStepFrom(after)
                && note.tone().length() <= after.tone().length()
                && (!accents || note.accent < before.accent)
                && (afterInside || (inside && after.harmonicAtStart)),
            (inside ? 1 << before.pitchClass() : 0) | (afterInside ? 1 << after.pitchClass() : 0),
            before.tone().pitch() < note.tone().pitch()
                    == note.tone().pitch() < after.tone().pitch()
                ? ScoreEvents.PASSING
                : ScoreEvents.NEIGHBOUR);
      }
    }
    if (note.first() < start) {
      addWay(
          time <= events.starts()[start] - note.tone().start() + 1e-9
              && events.isHarmonic(note, start - 1),
          0,
          ScoreEvents.SUSPENSION);
    }
    if (note.last >= end && note.first() == end - 1) {
      addWay(
          events.lengths[end - 1] <= note.tone().end() - events.ends()[end - 1] + 1e-9
              && events.isHarmonic(note, end),
          0,
          ScoreEvents.ANTICIPATION);
    }
    for (int i = 0; note.last == end - 1 && i < note.after.size(); i++) {
      ScoreEvents.Voiced after = note.after.get(i);
      addWay(
          !note.isStepFrom(after)
              && note.tone().length() <= after.tone().length()
              && after.harmonicAtStart,
          0,
          ScoreEvents.ANTICIPATION);
    }
  }

  private void addWay(boolean possible, int anchorBits, int kind) {
    if (!possible) {
      return;
    }
    if (ways == looked.length) {
      looked = Arrays.copyOf(looked, 2 * ways);
      anchors = Arrays.copyOf(anchors, 2 * ways);
      owners = Arrays.copyOf(owners, 2 * ways);
      kinds = Arrays.copyOf(kinds, 2 * ways);
    }
    looked[ways] = anchorBits | 1 << pitchClass;
    anchors[ways] = anchorBits;
    owners[ways] = owner;
    kinds[ways++] = kind;
  }
}
