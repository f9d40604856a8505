package org.harmolog.format.timed;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.harmolog.io.TextFile;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.TimeSpan;

/** What is marked in a recording besides chords: beats, keys and sections, by their times. */
public final class Marks {
  /** The number of a beat whose place in its bar is not known. */
  public static final int UNNUMBERED = 0;

  private final NavigableMap<Double, Key> keys = new TreeMap<>();
  private final Map<Key, Double> timeInKey = new LinkedHashMap<>();
  private final NavigableMap<Double, String> sections = new TreeMap<>();
  private final NavigableMap<Double, Integer> beats = new TreeMap<>();
  private Optional<BeatGrid> grid = Optional.empty();
  private boolean gridIsCurrent;

  /** What a timed piece says of its beats, keys and sections. */
  public static Marks of(Piece piece) {
    Marks marks = new Marks();
    String section = "";
    for (int i = 0; i < piece.size(); i++) {
      Place place = piece.place(i);
      TimeSpan time = place.time();
      Position position = place.position();
      if (time == null) {
        continue;
      }
      Optional.ofNullable(place.localKey())
          .or(piece.homeKey()::key)
          .ifPresent(key -> marks.key(time.start(), time.end(), key));
      if (!place.section().equals(section)) {
        section = place.section();
        marks.section(time.start(), section);
      }
      for (int beat = position == null ? 0 : (int) Math.ceil(position.beat());
          position != null && beat < position.beat() + position.length();
          beat++) {
        marks.beat(
            time.start()
                + (time.end() - time.start()) * (beat - position.beat()) / position.length(),
            (beat - 1) % position.metre().beats() + 1);
      }
    }
    return marks;
  }

  /** Whether a file's name says that it holds keys, sections or beats. */
  public static boolean isOne(Path file) {
    return Sidecars.isOne(file);
  }

  public void key(double start, double end, Key key) {
    keys.put(start, key);
    timeInKey.merge(key, end - start, Double::sum);
  }

  public void section(double start, String name) {
    sections.put(start, name);
  }

  /** A beat, and its number in its bar from 1. */
  public void beat(double time, int number) {
    beats.put(time, number);
    gridIsCurrent = false;
  }

  /** Reads a file of {@code beats}, {@code keys} or {@code sections}. */
  public Marks read(TextFile file, String kind) {
    MarkFile.read(file, kind, this);
    if (lacks(kind)) {
      throw file.error(1, "there are no " + kind + " here");
    }
    return this;
  }

  public NavigableMap<Double, Integer> beats() {
    return Collections.unmodifiableNavigableMap(beats);
  }

  public NavigableMap<Double, String> sections() {
    return Collections.unmodifiableNavigableMap(sections);
  }

  /** The key at a time; before the first, that one. */
  public Optional<Key> keyAt(double time) {
    return during(keys, time).or(() -> keys.values().stream().findFirst());
  }

  /** The key that lasts longest. */
  public Optional<Key> homeKey() {
    return timeInKey.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** Annotators' boundaries differ a little, so it is a chord's middle that counts. */
  public Place place(TimeSpan time) {
    if (!gridIsCurrent) {
      gridIsCurrent = true;
      grid = BeatGrid.of(beats);
    }
    double middle = (time.start() + time.end()) / 2;
    return new Place(
        grid.map(known -> known.position(time)).orElse(null),
        time,
        during(keys, middle).orElse(null),
        during(sections, middle).orElse(""));
  }

  private static <T> Optional<T> during(NavigableMap<Double, T> marks, double time) {
    return Optional.ofNullable(marks.floorEntry(time)).map(Map.Entry::getValue);
  }

  private boolean lacks(String kind) {
    if (kind.startsWith("beat")) {
      return beats.isEmpty();
    }
    return kind.startsWith("key") ? keys.isEmpty() : sections.isEmpty();
  }
}
