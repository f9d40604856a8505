package org.harmolog.format.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.io.TextFile;
import org.harmolog.io.Xml;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Metre;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;

/**
 * The event files of Masada and Bunescu: the notes that sound at each moment, its accent, and the
 * chord labels.
 */
final class EventFile {
  private static final Pattern PITCH = Pattern.compile("([A-G])([#b-]{0,2})(\\d)");

  /** In these labels a digit is an added tone, and 7 is any seventh. */
  private static final Pattern LABEL = Pattern.compile("([A-G][#b]?):(maj|min|dim)([467]?)");

  private final List<Score.Tone> notes = new ArrayList<>();
  private final NavigableMap<Double, Double> accents = new TreeMap<>();
  private final NavigableMap<Double, Chord> chords = new TreeMap<>();
  private List<Integer> sounding = new ArrayList<>();

  private EventFile() {}

  static Score read(TextFile file) {
    Xml song = Xml.parse(file);
    EventFile read = new EventFile();
    song.all("events/event").forEach(event -> file.at(event.line(), () -> read.event(event)));
    song.all("segments/segment")
        .forEach(segment -> file.at(segment.line(), () -> read.segment(segment)));
    return new Score(
        song.text("title").orElse(file.stem()),
        new Piece.Origin(file.name(), 1),
        HomeKey.UNKNOWN,
        read.notes,
        read.bars(),
        read.chords,
        read.accents,
        new TreeMap<>());
  }

  private Xml event(Xml event) {
    double start = event.number("onset", 0);
    double end = start + event.number("duration", 0);
    accents.put(Score.snapped(start), event.number("accent", 0));
    List<Integer> now = new ArrayList<>();
    for (Xml note : event.all("notes/note").toList()) {
      int pitch = pitch(note.text("pitch").orElse(""));
      Optional<Integer> held =
          sounding.stream()
              .filter(
                  i ->
                      notes.get(i).pitch() == pitch
                          && !now.contains(i)
                          && note.text("fromPrevious").orElse("").equals("True"))
              .findFirst();
      held.ifPresentOrElse(
          i -> notes.set(i, new Score.Tone(pitch, notes.get(i).start(), end)),
          () -> notes.add(new Score.Tone(pitch, start, end)));
      now.add(held.orElse(notes.size() - 1));
    }
    sounding = now;
    return event;
  }

  private static int pitch(String name) {
    Matcher parts = PITCH.matcher(name);
    if (!parts.matches()) {
      throw new NotationException("'" + name + "' is not a pitch such as F#4");
    }
    return Note.parse(parts.group(1) + parts.group(2).replace('-', 'b'))
        .pitch(Integer.parseInt(parts.group(3)));
  }

  private Xml segment(Xml segment) {
    String text = segment.text("chordLabel").orElse("");
    Matcher label = LABEL.matcher(text);
    chords.put(
        Score.snapped(segment.number("onset", 0)),
        Chord.parse(
            !label.matches() || label.group(3).isEmpty()
                ? text
                : label.group(1)
                    + ":"
                    + label.group(2)
                    + "("
                    + label.group(3).replace("7", "b7")
                    + ")"));
    return segment;
  }

  /** The files state no metre, so a bar is as long as the usual distance between downbeats. */
  private NavigableMap<Double, Score.Measure> bars() {
    double[] downbeats =
        accents.entrySet().stream()
            .filter(entry -> entry.getValue() == 1)
            .mapToDouble(Map.Entry::getKey)
            .toArray();
    double[] gaps =
        IntStream.range(1, downbeats.length)
            .mapToDouble(i -> downbeats[i] - downbeats[i - 1])
            .sorted()
            .toArray();
    Metre metre =
        gaps.length == 0
            ? Metre.COMMON
            : new Metre((int) Math.max(1, Math.round(gaps[gaps.length / 2])), 4);
    NavigableMap<Double, Score.Measure> bars =
        new TreeMap<>(Map.of(0.0, new Score.Measure(0, metre, 0)));
    IntStream.range(0, downbeats.length)
        .forEach(i -> bars.put(downbeats[i], new Score.Measure(i + 1, metre, 0)));
    return bars;
  }
}
