package org.harmolog.format;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Layout;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Score;

/** Turns bars, in the order in which they are played, into chords with bar numbers and beats. */
public final class PieceBuilder {

  private PieceBuilder() {}

  /** The chords, in bars that {@link BarCount} numbers. */
  public static List<Event> events(TextFile file, List<Bar> played) {
    Timeline timeline = new Timeline();
    BarCount count = new BarCount(played);
    double filled = 0;
    for (int i = 0; i < played.size(); i++) {
      Bar bar = played.get(i);
      resolveSimile(file, played, i);
      if (count.next(bar)) {
        timeline.endBar(filled);
      }
      double lead = count.lead() / bar.beatLength();
      for (Bar.Slot slot : bar.slots) {
        timeline.add(
            slot.chord().apply(timeline.sounding()),
            new Timeline.Setting(bar.metre, slot.key().orElse(bar.key), bar.section),
            count.number(),
            bar.number,
            lead + slot.offset());
      }
      filled = lead + bar.beats();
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

  /**
   * Makes the piece of bars that may have notes, and keeps those and the marks. A melody without
   * chords has a no-chord in each bar.
   */
  public static Piece withNotes(
      TextFile file,
      int line,
      String title,
      Map<String, String> labels,
      HomeKey key,
      List<Bar> played) {
    if (played.stream().allMatch(bar -> bar.sounds.isEmpty())) {
      return laidOut(
          piece(file, line, title, labels, key, events(file, played)), file, played, List.of());
    }
    if (played.stream().allMatch(bar -> bar.slots.isEmpty())) {
      played.stream()
          .distinct()
          .forEach(bar -> bar.slots.add(new Bar.Slot(0, before -> Chord.NONE)));
    }
    Piece piece = piece(file, line, title, labels, key, events(file, played));
    Score score = Performance.of(title, piece.origin(), key, played);
    return laidOut(
        piece.withScore(Voices.separated(score.withChords(new TreeMap<>()))),
        file,
        played,
        List.of());
  }

  /**
   * The piece with its repeats as they are written, and with the lines of its song sheet. A plain
   * chart, of which a corpus may have a million, needs no layout.
   */
  public static Piece laidOut(
      Piece piece, TextFile file, List<Bar> played, List<Layout.Line> lines) {
    if (lines.isEmpty()
        && !piece.hasNotes()
        && played.stream().noneMatch(bar -> bar.repeatEnd || bar.jump != null)) {
      return piece;
    }
    Layout folded = Refolding.of(file, played);
    Layout layout = new Layout(folded.bars(), folded.order(), lines);
    return piece.withLayout(() -> layout);
  }

  /** Whether a piece is a melody that has no chords. */
  public static boolean isBareMelody(Piece piece) {
    return piece.hasNotes()
        && IntStream.range(0, piece.size()).allMatch(i -> piece.chord(i).equals(Chord.NONE));
  }
}
