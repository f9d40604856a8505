package org.harmolog.format;

import java.util.List;
import java.util.Map;
import org.harmolog.io.TextFile;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;

/** Turns bars, in the order in which they are played, into chords with bar numbers and beats. */
public final class PieceBuilder {
  private static final double SLACK = 1e-6;

  private PieceBuilder() {}

  /**
   * Numbers the bars from 1. A short first bar is a pickup, bar 0, and two short bars that fit in
   * one, as around a repeat sign, share a number.
   */
  public static List<Event> events(TextFile file, List<Bar> played) {
    Timeline timeline = new Timeline();
    int number = 0;
    double filled = 0;
    boolean barIsOpen = false;
    for (int i = 0; i < played.size(); i++) {
      Bar bar = played.get(i);
      resolveSimile(file, played, i);
      double full = bar.metre.beats();
      if (i == 0 && played.size() > 1 && bar.beats() < full - SLACK) {
        filled = full - bar.beats();
      } else if (!barIsOpen || filled + bar.beats() > full + SLACK) {
        timeline.endBar(filled);
        number++;
        filled = 0;
      }
      for (Bar.Slot slot : bar.slots) {
        timeline.add(
            slot.chord().apply(timeline.sounding()),
            new Timeline.Setting(bar.metre, slot.key().orElse(bar.key), bar.section),
            number,
            bar.number,
            filled + slot.offset());
      }
      filled += bar.beats();
      barIsOpen = filled < full - SLACK;
    }
    timeline.endBar(filled);
    return timeline.events();
  }

  /** A simile is settled the first time it is played, so it means the same on every pass. */
  private static void resolveSimile(TextFile file, List<Bar> played, int i) {
    Bar bar = played.get(i);
    if (bar.simile > i) {
      throw file.error(bar.line, "a bar-repeat sign has no bar before it to repeat");
    }
    if (bar.simile > 0) {
      double own = bar.slots.isEmpty() ? bar.beats() : bar.slots.get(0).offset();
      bar.slots.addAll(
          0,
          played.get(i - bar.simile).slots.stream().filter(slot -> slot.offset() < own).toList());
      bar.simile = 0;
    }
  }

  /** The same chords in order, for a source whose bars are not real. */
  public static List<Event> withoutBars(List<Event> events) {
    return events.stream()
        .map(
            event ->
                new Event(
                    event.chord(),
                    new Place(null, null, event.place().localKey(), event.place().section())))
        .toList();
  }

  /** Makes the piece, which must have a chord. */
  public static Piece piece(
      TextFile file,
      int line,
      String title,
      Map<String, String> labels,
      HomeKey key,
      List<Event> events) {
    if (events.isEmpty()) {
      throw file.error(line, "there are no chords");
    }
    return new Piece(title, labels, key, new Piece.Origin(file.name(), line), events);
  }
}
