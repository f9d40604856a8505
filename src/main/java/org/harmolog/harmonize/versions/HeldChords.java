package org.harmolog.harmonize.versions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.harmonize.Harmoniser;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.NotationException;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.select.PlaceRange;

/** The chords that a user holds, as the harmoniser takes them. */
final class HeldChords {
  private static final Pattern BAR_AND_BEAT = Pattern.compile("(.*):(\\d+(?:\\.\\d+)?)");

  private final Piece melody;
  private final Texture texture;

  /** Each beat and each chord of the sheet, and then the end. */
  private final List<Double> times;

  /** A piece with the sheet's chord at each of those, by which places are found. */
  private final Piece grid;

  private HeldChords(Piece melody) {
    this.melody = melody;
    texture = melody.texture().orElseThrow();
    NavigableMap<Double, Score.Measure> bars = texture.score().everyBar();
    NavigableSet<Double> starts = new TreeSet<>(bars.keySet());
    bars.forEach(
        (start, bar) -> {
          double next = Objects.requireNonNullElse(bars.higherKey(start), Double.MAX_VALUE);
          IntStream.rangeClosed(1, bar.metre().beats())
              .mapToDouble(
                  beat ->
                      Score.snapped(
                          start - bar.lead() + beat * bar.metre().quarters() / bar.metre().beats()))
              .filter(time -> time > start && time < next)
              .forEach(starts::add);
        });
    double end = starts.last();
    IntStream.range(0, melody.size())
        .mapToDouble(texture::start)
        .filter(time -> time < end)
        .forEach(starts::add);
    times = List.copyOf(starts);
    grid =
        melody
            .withUncertainty(null)
            .withEvents(
                IntStream.range(1, times.size())
                    .mapToObj(
                        next -> {
                          int index = texture.chordAt(times.get(next - 1));
                          return new Event(
                              index < 0 ? Chord.NONE : melody.chord(index),
                              new Place(position(next - 1, next), null, null, ""));
                        })
                    .toList());
  }

  private Position position(int from, int to) {
    return texture.score().position(times.get(from), times.get(to));
  }

  /**
   * Reads holds such as {@code 4=G7}, {@code 8:3=C}, {@code 5-6=Am} or {@code 1-4}. Where two
   * overlap, the shorter wins.
   *
   * @throws InputException if one cannot be read, or names no place in the piece
   */
  static List<Harmoniser.Held> of(Piece melody, List<String> holds, Consumer<String> remarks) {
    return holds.isEmpty() ? List.of() : new HeldChords(melody).read(holds, remarks);
  }

  private List<Harmoniser.Held> read(List<String> holds, Consumer<String> remarks) {
    List<NavigableMap<Integer, Chord>> each = new ArrayList<>();
    for (String hold : holds) {
      try {
        each.add(cells(hold, remarks));
      } catch (NotationException e) {
        throw new InputException(
            melody.origin().file(), 0, "cannot hold '" + hold + "': " + e.getMessage());
      }
    }
    each.sort(Comparator.comparingInt(cells -> -cells.size()));
    NavigableMap<Integer, Chord> all = new TreeMap<>();
    each.forEach(all::putAll);
    List<Harmoniser.Held> held = new ArrayList<>();
    for (Integer first = all.firstKey(); first != null; ) {
      Chord chord = Objects.requireNonNull(all.get(first));
      int end = first + 1;
      while (chord.equals(all.get(end))
          && position(end, end).bar() == position(first, first).bar()
          && position(end, end).beat() > position(end - 1, end).beat()) {
        end++;
      }
      held.add(new Harmoniser.Held(position(first, end), chord));
      first = all.ceilingKey(end);
    }
    return held;
  }

  private NavigableMap<Integer, Chord> cells(String hold, Consumer<String> remarks) {
    int sign = hold.indexOf('=');
    String place = (sign < 0 ? hold : hold.substring(0, sign)).strip();
    Optional<Chord> given =
        sign < 0 ? Optional.empty() : Optional.of(Chord.parse(hold.substring(sign + 1).strip()));
    if (given.filter(chord -> !chord.hasRoot()).isPresent() || place.contains("#")) {
      throw new NotationException(
          "write a bar and a chord, as in 4=G7 or 8:3=C, or bars, as in 1-4");
    }
    // One place lasts to the end of its bar.
    Matcher onBeat = BAR_AND_BEAT.matcher(place);
    boolean single = !place.matches(".*\\p{Pd}.*");
    boolean beat = single && onBeat.matches();
    PlaceRange range =
        new PlaceRange(grid, place, !single ? "" : beat ? onBeat.group(1) : place, false);
    List<Passage> passages = range.passages();
    if (beat
        && Math.abs(
                position(passages.get(0).first(), passages.get(0).first()).beat()
                    - Double.parseDouble(onBeat.group(2)))
            > 0.02) {
      throw new NotationException("a chord begins on a beat");
    }
    if (range.differsFromPage()) {
      remarks.accept(
          "holding "
              + place
              + " counts the bars in order; with m before it, a number is that of a printed bar");
    }
    NavigableMap<Integer, Chord> cells = new TreeMap<>();
    for (Passage passage : passages) {
      IntStream.rangeClosed(passage.first(), passage.last())
          .forEach(cell -> cells.put(cell, given.orElse(grid.chord(cell))));
    }
    cells.values().removeIf(chord -> !chord.hasRoot());
    if (cells.isEmpty()) {
      throw new NotationException("the piece has no chord there; name one, as in " + place + "=G7");
    }
    return cells;
  }
}
