package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmolog.grammar.Reading;
import org.harmolog.music.Mode;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.theory.RootedCode;

/**
 * An analysis as a row of stretches, each of which is new or repeats an earlier one. Bars repeat if
 * they have the same numerals, functions and remarkable rules, at any one interval.
 */
public final class Outline {
  /** A repeat is a whole section or has so many bars, and bars are grouped by so many. */
  private static final int GROUP = 4;

  /** A repeat of fewer changes of chord is as quickly read as its description. */
  private static final int LEAST_CHORDS = 3;

  /** A wider gap between the numbers of two bars is no held chord. */
  private static final int LONGEST_HELD = 64;

  /**
   * A bar, or a change of chord in a piece that has no bars.
   *
   * @param number as it is printed, or the empty string
   * @param offset the bars before it in its section; below 0 for a pickup
   * @param indexes those of the piece's chords that sound in it
   * @param held whether the first of them began in an earlier bar
   */
  public record Bar(
      String number,
      String section,
      boolean opensSection,
      int offset,
      List<Integer> indexes,
      boolean held) {}

  /**
   * What a stretch repeats.
   *
   * @param times how often it plays the source
   * @param semitones how far above the source it lies, from 0 to 11
   */
  public record Repeat(List<Bar> source, int times, int semitones) {}

  /** Some bars of one section. */
  public record Stretch(List<Bar> bars, Optional<Repeat> repeat) {}

  /** What the sheet says of a chord, whatever its key. */
  private record Shown(String figured, String function, List<String> rules, Mode mode) {}

  private record Match(int source, int length, int semitones) {}

  private final Piece piece;

  /** For each chord of the piece its place among the readings, or -1 for silence. */
  private final int[] places;

  private final List<Bar> bars = new ArrayList<>();

  /** For each bar, a number that it shares with those that are analysed alike, and its readings. */
  private final int[] kinds;

  private final List<List<Reading>> readings = new ArrayList<>();

  public Outline(Analysis analysis) {
    piece = analysis.piece();
    places = new int[piece.size()];
    for (int index = 0, place = -1; index < places.length; index++) {
      if (place + 1 < analysis.readings().size()
          && analysis.readings().get(place + 1).index() == index) {
        place++;
      }
      places[index] = piece.chord(index).hasRoot() ? place : -1;
    }
    for (int index = 0; index < places.length; index++) {
      add(index);
    }
    Map<List<Shown>, Integer> known = new HashMap<>();
    kinds = new int[bars.size()];
    for (int i = 0; i < kinds.length; i++) {
      readings.add(placesIn(bars.subList(i, i + 1)).mapToObj(analysis.readings()::get).toList());
      kinds[i] =
          known.computeIfAbsent(
              readings.get(i).stream().map(Outline::shown).toList(), fresh -> known.size());
    }
  }

  private static Shown shown(Reading reading) {
    return new Shown(
        reading.figured(),
        reading.function(),
        Remarkable.among(reading.rules()),
        reading.key().mode());
  }

  /** The place among the readings of the piece's chord at an index, or -1 for silence. */
  public int place(int index) {
    return places[index];
  }

  /** The places of the chords that sound in some bars. */
  public IntStream placesIn(List<Bar> some) {
    return some.stream()
        .flatMap(bar -> bar.indexes.stream())
        .mapToInt(this::place)
        .filter(place -> place >= 0)
        .distinct();
  }

  /** Puts a chord in its bar, after any bars through which the chord before it is held. */
  private void add(int index) {
    Position at = piece.place(index).position();
    Position before = index == 0 ? null : piece.place(index - 1).position();
    String section = piece.place(index).section();
    boolean opens = index == 0 || !section.equals(piece.place(index - 1).section());

    boolean sameBar =
        (at != null && before != null)
            ? at.bar() == before.bar()
            : index > 0 && piece.chord(index).equals(piece.chord(index - 1));
    if (sameBar && !opens) {
      bars.get(bars.size() - 1).indexes.add(index);
      return;
    }
    boolean held = false;
    if (at != null && before != null && !sameBar) {
      int between = at.bar() - before.bar() - 1;
      for (int i = 1; i <= between && between <= LONGEST_HELD; i++) {
        Bar last = bars.get(bars.size() - 1);
        bars.add(
            new Bar(
                following(last.number, before.bar() + i),
                last.section,
                false,
                last.offset + 1,
                List.of(index - 1),
                true));
      }
      held = at.beat() > 1 && !opens;
    }
    boolean pickup = at != null && (at.bar() == 0 || at.beat() > 1);
    int offset = opens ? (pickup ? -1 : 0) : bars.get(bars.size() - 1).offset + 1;
    bars.add(
        new Bar(
            at == null ? "" : at.printedBar(),
            section,
            opens,
            offset,
            new ArrayList<>(held ? List.of(index - 1, index) : List.of(index)),
            held));
  }

  /** The printed number of the bar after one, which differs from its count after a repeat sign. */
  private static String following(String printed, int counted) {
    Matcher number = Pattern.compile("\\d{1,9}").matcher(printed);
    return String.valueOf(number.lookingAt() ? Integer.parseInt(number.group()) + 1 : counted);
  }

  /** The whole piece in order. With {@code folded} false, no stretch is a repeat. */
  public List<Stretch> stretches(boolean folded) {
    List<Stretch> stretches = new ArrayList<>();
    Map<Integer, List<Integer>> earlier = new HashMap<>();
    BitSet hidden = new BitSet();
    int fresh = 0;
    for (int at = 0, listed = 0; at < bars.size(); ) {
      for (; listed < at; listed++) {
        earlier.computeIfAbsent(kinds[listed], kind -> new ArrayList<>()).add(listed);
      }
      Optional<Match> found =
          folded && beginsChange(at)
              ? longest(at, earlier.getOrDefault(kinds[at], List.of()), hidden)
              : Optional.empty();
      if (fresh < at && (found.isPresent() || bars.get(at).opensSection)) {
        stretches.add(new Stretch(bars.subList(fresh, at), Optional.empty()));
        fresh = at;
      }
      if (found.isPresent()) {
        Match match = found.get();
        int period = Math.min(match.length, at - match.source);
        stretches.add(
            new Stretch(
                bars.subList(at, at + match.length),
                Optional.of(
                    new Repeat(
                        bars.subList(match.source, match.source + period),
                        match.length / period,
                        match.semitones))));
        fresh = at + match.length;
        hidden.set(at, fresh);
      }
      at = Math.max(at + 1, fresh);
    }
    if (fresh < bars.size()) {
      stretches.add(new Stretch(bars.subList(fresh, bars.size()), Optional.empty()));
    }
    return stretches;
  }

  /**
   * Whether the chord changes within a group of bars from one on, so that a repeat may begin there.
   */
  private boolean beginsChange(int at) {
    return !readings.get(at).isEmpty()
        && (bars.get(at).opensSection
            || placesIn(bars.subList(at, Math.min(bars.size(), at + GROUP + 1))).count() > 1);
  }

  /**
   * Of equally long repeats, one at the same pitch, then one that is written out, then one in a
   * section of that name, then the first.
   */
  private Optional<Match> longest(int at, List<Integer> sources, BitSet hidden) {
    Comparator<Match> better =
        Comparator.comparingInt(Match::length)
            .thenComparing(match -> match.semitones == 0)
            .thenComparing(match -> !hidden.get(match.source))
            .thenComparing(match -> bars.get(match.source).section.equals(bars.get(at).section))
            .thenComparingInt(match -> -match.source);
    return sources.stream()
        .filter(source -> isAligned(source, at))
        .map(source -> match(source, at, hidden))
        .max(better)
        .filter(match -> isWorthFolding(at, match));
  }

  /**
   * A repeat begins where a musician would begin to count: with a section, or with a group of bars.
   */
  private boolean isAligned(int source, int at) {
    Bar from = bars.get(source);
    Bar to = bars.get(at);
    return from.opensSection
        || from.offset == 0
        || (from.offset % GROUP == 0 && (to.opensSection || to.offset % 2 == 0));
  }

  /** The source lies in one section. It is written out, unless a section repeats a section. */
  private Match match(int source, int at, BitSet hidden) {
    boolean sections = bars.get(source).opensSection && bars.get(at).opensSection;
    int semitones = interval(readings.get(source).get(0), readings.get(at).get(0));
    int period = at - source;
    int length = 0;
    while (at + length < bars.size()
        && (length == 0 || !bars.get(at + length).opensSection)
        && (length < period || semitones == 0)
        && (length == 0 || length >= period || !bars.get(source + length).opensSection)
        && (sections || !hidden.get(source + length))
        && repeats(source + length, at + length, semitones)) {
      length++;
    }
    // A loop is counted in whole rounds.
    return new Match(source, length > period ? length - (length % period) : length, semitones);
  }

  private boolean repeats(int source, int at, int semitones) {
    if (kinds[source] != kinds[at]) {
      return false;
    }
    for (int i = 0; i < readings.get(at).size(); i++) {
      Reading from = readings.get(source).get(i);
      Reading to = readings.get(at).get(i);
      if (interval(from, to) != semitones
          || !from.chord()
              .transposed(from.chord().root().upTo(to.chord().root()))
              .equals(to.chord())) {
        return false;
      }
    }
    return true;
  }

  private static int interval(Reading from, Reading to) {
    return RootedCode.interval(from.key().tonic().pitchClass(), to.key().tonic().pitchClass());
  }

  private boolean isWorthFolding(int at, Match match) {
    int length = match.length;
    // The last bar of a group is often read differently, for no more than what comes after it.
    int alike =
        at + length < bars.size() && numerals(at + length).equals(numerals(match.source + length))
            ? length + 1
            : length;
    long chords = placesIn(bars.subList(at, at + length)).count();
    boolean wholeSection =
        bars.get(at).opensSection
            && (at + length == bars.size() || bars.get(at + length).opensSection);
    return wholeSection ? chords > 1 : alike >= GROUP && chords >= LEAST_CHORDS;
  }

  private List<String> numerals(int bar) {
    return readings.get(bar).stream().map(Reading::figured).toList();
  }
}
