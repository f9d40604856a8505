package org.harmolog.music;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The notes of a piece. Times are in quarter notes from the start.
 *
 * @param notes in the order of their onsets, with tied notes joined
 * @param chords the chords that an analyst wrote under the notes, by their onsets; often none
 * @param accents the metrical weight of each moment, if the source states them
 * @param clock the seconds at some times, between which the tempo is steady; none for a written
 *     score
 * @param writing the spelling, the signatures and the printed bars
 */
public record Score(
    String title,
    Piece.Origin origin,
    HomeKey key,
    List<Tone> notes,
    NavigableMap<Double, Measure> bars,
    NavigableMap<Double, Chord> chords,
    NavigableMap<Double, Double> accents,
    NavigableMap<Double, Double> clock,
    Writing writing) {
  /** Times are kept to this fraction of a quarter, so that three thirds make a whole. */
  private static final double GRID = 6720;

  private static final Pattern CHORD_IN_WORDS =
      Pattern.compile("(\\(?)([A-G](?:[#b♯♭m/+\\d]|dim|aug|sus|add)[^\\s()]*)(\\)?)");

  /**
   * A note, with its MIDI pitch.
   *
   * @param head its spelling, staff, voice and words
   */
  public record Tone(int pitch, double start, double end, Notehead head) {
    /**
     * A note of which only the sound is known.
     *
     * @param pitch the MIDI pitch
     * @param start the start, in quarter notes
     * @param end the end, in quarter notes
     */
    public Tone(int pitch, double start, double end) {
      this(pitch, start, end, Notehead.NONE);
    }

    /**
     * Snaps both times.
     *
     * @param pitch the MIDI pitch
     * @param start the start, in quarter notes
     * @param end the end, in quarter notes
     * @param head its spelling, staff, voice and words
     */
    public Tone {
      start = snapped(start);
      end = snapped(end);
    }

    /** {@return the length in quarter notes} */
    public double length() {
      return end - start;
    }
  }

  /** A bar. {@code lead} is the quarters that are missing before a pickup's first note. */
  public record Measure(int number, Metre metre, double lead) {}

  /**
   * Sorts the notes, and drops those of no length.
   *
   * @param title the title
   * @param origin where it was read
   * @param key what is stated of the key
   * @param notes the notes, in any order
   * @param bars each bar by its start
   * @param chords the candidates
   * @param accents the metrical weight of each moment, if the source states them
   * @param clock the seconds at some times; none for a written score
   * @param writing the spelling, the signatures and the printed bars
   */
  public Score {
    notes = inOrder(notes);
  }

  /**
   * A score of which only the sounds are known.
   *
   * @param title the title
   * @param origin where it was read
   * @param key what is stated of the key
   * @param notes the notes, in any order
   * @param bars each bar by its start
   * @param chords the chords that an analyst wrote
   * @param accents the metrical weight of each moment, if the source states them
   * @param clock the seconds at some times; none for a written score
   */
  public Score(
      String title,
      Piece.Origin origin,
      HomeKey key,
      List<Tone> notes,
      NavigableMap<Double, Measure> bars,
      NavigableMap<Double, Chord> chords,
      NavigableMap<Double, Double> accents,
      NavigableMap<Double, Double> clock) {
    this(title, origin, key, notes, bars, chords, accents, clock, Writing.NONE);
  }

  /**
   * {@return the nearest time that a score can hold}
   *
   * @param time a time in quarter notes
   */
  public static double snapped(double time) {
    return Math.round(time * GRID) / GRID;
  }

  /**
   * {@return where a stretch of time starts in the bars, and how many beats it has}
   *
   * @param start the start, in quarter notes
   * @param end the end, in quarter notes
   */
  public Position position(double start, double end) {
    Map.Entry<Double, Measure> last =
        Objects.requireNonNullElse(bars.floorEntry(start + 1 / GRID), bars.firstEntry());
    Measure bar = last.getValue();
    double beats = Math.max(0, bar.metre.beatsIn((start - last.getKey() + bar.lead) / 4)) + 1e-7;
    int further = bars.higherKey(last.getKey()) == null ? (int) (beats / bar.metre.beats()) : 0;
    Writing.PrintedBar printed = further == 0 ? writing.bars().get(last.getKey()) : null;
    return new Position(
        bar.number + further,
        1 + beats - further * bar.metre.beats(),
        bar.metre.beatsIn((end - start) / 4),
        bar.metre,
        printed == null ? String.valueOf(bar.number + further) : printed.number());
  }

  /**
   * 1 on a downbeat, and half as much at each weaker level of the metre.
   *
   * @param time a time in quarter notes
   * @return the metrical weight
   */
  public double accent(double time) {
    Double stated = accents.get(time);
    if (stated != null) {
      return stated;
    }
    return position(time, time).weight();
  }

  /**
   * {@return the seconds at a time, if the score was played}
   *
   * @param time a time in quarter notes
   */
  public OptionalDouble seconds(double time) {
    return clock.size() < 2 ? OptionalDouble.empty() : OptionalDouble.of(along(clock, time));
  }

  /**
   * {@return the value of a line through two points or more, which goes straight on past the ends}
   *
   * @param points the value at some times
   * @param at the time
   */
  public static double along(NavigableMap<Double, Double> points, double at) {
    Map.Entry<Double, Double> to =
        Objects.requireNonNullElse(
            points.higherEntry(Math.max(at, points.firstKey())), points.lastEntry());
    Map.Entry<Double, Double> from = requireNonNull(points.lowerEntry(to.getKey()));
    return from.getValue()
        + (at - from.getKey()) * (to.getValue() - from.getValue()) / (to.getKey() - from.getKey());
  }

  /**
   * {@return this score with other notes}
   *
   * @param others the notes, in any order
   */
  public Score withNotes(List<Tone> others) {
    return new Score(title, origin, key, others, bars, chords, accents, clock, writing);
  }

  /** {@return when the last note ends, in quarter notes} */
  public double end() {
    double end = 0;
    for (Tone note : notes) {
      end = Math.max(end, note.end);
    }
    return end;
  }

  /**
   * {@return every bar by its start, up to the last note} In {@link #bars}, the last one that is
   * listed may stand for all that follow it.
   */
  public NavigableMap<Double, Measure> everyBar() {
    NavigableMap<Double, Measure> all = new TreeMap<>(bars);
    double end = end();
    Measure last = bars.lastEntry().getValue();
    double start = snapped(bars.lastKey() + last.metre.quarters() - last.lead);
    for (int number = last.number + 1; start < end; number++) {
      all.put(start, new Measure(number, last.metre, 0));
      start = snapped(start + last.metre.quarters());
    }
    return all;
  }

  /**
   * {@return this score with an analyst's chords}
   *
   * @param analysis the chords by their onsets
   */
  public Score withChords(NavigableMap<Double, Chord> analysis) {
    return new Score(title, origin, key, notes, bars, analysis, accents, clock, writing);
  }

  /** This score in another key, with its notes moved up or down, whichever is nearer. */
  Score transposed(Interval by) {
    int semitones = Math.floorMod(7 * by.fifths() + 5, 12) - 5;
    List<Tone> moved = new ArrayList<>();
    for (Tone note : notes) {
      Note name = note.head.spelling();
      moved.add(
          new Tone(
              note.pitch + semitones,
              note.start,
              note.end,
              name == null ? note.head : note.head.spelled(name.plus(by))));
    }
    NavigableMap<Double, Chord> symbols = new TreeMap<>(chords);
    symbols.replaceAll((time, chord) -> chord.transposed(by));
    NavigableMap<Double, Integer> signatures = new TreeMap<>(writing.signatures());
    signatures.replaceAll((time, sharps) -> sharps + by.fifths());
    return new Score(
        title,
        origin,
        key.transposed(by),
        moved,
        bars,
        symbols,
        accents,
        clock,
        new Writing(
            Map.of(),
            signatures,
            writing.fermatas(),
            writing.bars(),
            writing.signs().stream().map(sign -> transposed(sign, by)).toList()));
  }

  /** An alternative chord is often written as words. A letter alone may name a section. */
  private static Writing.Sign transposed(Writing.Sign sign, Interval by) {
    Matcher name = CHORD_IN_WORDS.matcher(sign.value());
    if (!sign.name().equals("words") || !name.matches()) {
      return sign;
    }
    return ChordSymbols.tryParse(name.group(2))
        .map(
            chord ->
                new Writing.Sign(
                    sign.name(),
                    name.group(1) + chord.transposed(by) + name.group(3),
                    sign.time(),
                    sign.closes()))
        .orElse(sign);
  }

  private static List<Tone> inOrder(List<Tone> notes) {
    List<Tone> sorted = new ArrayList<>(notes);
    sorted.removeIf(note -> !(note.end > note.start));
    sorted.sort(
        (one, other) ->
            one.start == other.start
                ? Integer.compare(one.pitch, other.pitch)
                : Double.compare(one.start, other.start));
    return Collections.unmodifiableList(sorted);
  }
}
