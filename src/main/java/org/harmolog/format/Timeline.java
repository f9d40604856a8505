package org.harmolog.format;

import java.util.ArrayList;
import java.util.List;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.jspecify.annotations.Nullable;

/** Collects chords at their onsets, and gives each its length: the time until the next. */
public final class Timeline {
  /** What is in force where a chord begins. */
  public record Setting(Metre metre, @Nullable Key key, String section) {}

  private record Onset(
      Chord chord, Setting setting, int number, String printed, double offset, double time) {}

  private final List<Onset> onsets = new ArrayList<>();
  private double barStart;

  /** Adds a chord {@code offset} beats into the bar. */
  public void add(Chord chord, Setting setting, int number, double offset) {
    add(chord, setting, number, "", offset);
  }

  /** The same in a bar that has a number on the page, unless that is the empty string. */
  public void add(Chord chord, Setting setting, int number, String printed, double offset) {
    onsets.add(new Onset(chord, setting, number, printed, offset, barStart + offset));
  }

  public void endBar(double beats) {
    barStart += beats;
  }

  public int size() {
    return onsets.size();
  }

  public Chord sounding() {
    return onsets.isEmpty() ? Chord.NONE : onsets.get(onsets.size() - 1).chord();
  }

  public List<Event> events() {
    List<Event> events = new ArrayList<>(onsets.size());
    for (int i = 0; i < onsets.size(); i++) {
      Onset onset = onsets.get(i);
      double end = i + 1 < onsets.size() ? onsets.get(i + 1).time() : barStart;
      Setting setting = onset.setting();
      Position position =
          new Position(
              onset.number(), onset.offset() + 1, Math.max(0, end - onset.time()), setting.metre());
      if (!onset.printed().isEmpty()) {
        position =
            new Position(
                position.bar(),
                position.beat(),
                position.length(),
                position.metre(),
                onset.printed());
      }
      events.add(
          new Event(onset.chord(), new Place(position, null, setting.key(), setting.section())));
    }
    return events;
  }
}
