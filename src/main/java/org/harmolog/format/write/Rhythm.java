package org.harmolog.format.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.harmolog.music.Metre;

/**
 * The note values that fill one voice's bar, so that its beats can be seen. Lengths are in {@link
 * #DIVISIONS} of a quarter note.
 *
 * <p>Notes that divide some beats exactly in three, five or seven are a tuplet. Any other beat is
 * divided in two or in three, whichever its notes lie nearer to. A value is cut where it would hide
 * a beat, and short values are beamed within their beat.
 */
final class Rhythm {
  static final int DIVISIONS = 1680;

  /** Times that are as near as this are the same. */
  static final int SLACK = DIVISIONS / 96;

  /** The finest plain value is a sixty-fourth, and the finest triplet a thirty-second. */
  private static final int PLAIN = DIVISIONS / 16;

  private static final int TRIPLET = DIVISIONS / 12;
  private static final List<String> TYPES =
      List.of("breve", "whole", "half", "quarter", "eighth", "16th", "32nd", "64th");
  private static final int BREVE = 8 * DIVISIONS;

  /**
   * A note value at its place in the bar. {@code halvings} counts from the breve, and {@code
   * tuplet} is 3 in a triplet and 0 in none.
   */
  record Value(int start, int length, int halvings, boolean dotted, int tuplet) {
    String type() {
      return TYPES.get(halvings);
    }

    int beams() {
      return Math.max(0, halvings - TYPES.indexOf("quarter"));
    }

    int end() {
      return start + length;
    }
  }

  private final int length;
  private final int lead;
  private final int beat;
  private final boolean compound;

  /** So many equal parts of a stretch, and the finest step that can be written in it. */
  private record Tuplet(int from, int to, int parts, int step) {}

  /** By their starts. */
  private final NavigableMap<Integer, Tuplet> tuplets = new TreeMap<>();

  /**
   * {@code times} are where the voice's notes begin and end, in quarter notes from the start of a
   * bar of so many.
   */
  Rhythm(Metre metre, double missing, double quarters, DoubleStream times) {
    length = PLAIN * (int) Math.max(1, Math.round(quarters * DIVISIONS / PLAIN));
    lead = PLAIN * (int) Math.round(missing * DIVISIONS / PLAIN);
    compound = metre.count() % 3 == 0 && metre.unit() >= 8;
    beat = Math.max(PLAIN, compound ? 12 * DIVISIONS / metre.unit() : DIVISIONS);
    double[] exact = times.map(time -> time * DIVISIONS).toArray();
    int span = compound ? Math.max(DIVISIONS / 4, beat / 3) : DIVISIONS;
    int from = Math.floorMod(-lead, span);
    while (from + span <= length) {
      int taken = exactTuplet(exact, from, span);
      if (taken == 0) {
        findTriplets(exact, from, span);
      }
      from += Math.max(span, taken);
    }
    // An upbeat, or the bar that it completes, may hold only a part of a beat.
    int first = Math.floorMod(-lead, span);
    if (first == span / 2 && first <= length) {
      findTriplets(exact, 0, first);
    }
    if (length - from == span / 2) {
      findTriplets(exact, from, span / 2);
    }
  }

  /**
   * The length of the tuplet that begins here and that no division of one beat in three gives, or
   * 0.
   */
  private int exactTuplet(double[] times, int from, int least) {
    for (int span = 4 * least; span >= least; span /= 2) {
      int to = from + span;
      double[] inside =
          DoubleStream.of(times).filter(time -> time > from + 1 && time < to - 1).toArray();
      if (to > length
          || inside.length == 0
          || (span > least && !(isEdge(times, from) && isEdge(times, to)))) {
        continue;
      }
      for (int parts = span > least ? 3 : 5; parts <= 7; parts += 2) {
        int step = span / parts;
        if (step >= PLAIN / 2
            && span % parts == 0
            && DoubleStream.of(inside)
                .allMatch(time -> Math.abs(Math.IEEEremainder(time - from, step)) < 1.5)) {
          tuplets.put(from, new Tuplet(from, to, parts, step));
          return span;
        }
      }
    }
    return 0;
  }

  private boolean isEdge(double[] times, int time) {
    return time == 0
        || time == length
        || DoubleStream.of(times).anyMatch(own -> Math.abs(own - time) < 1.5);
  }

  /** How many plain values a tuplet of so many takes the time of. */
  static int inTimeOf(int parts) {
    return Integer.highestOneBit(parts);
  }

  /** A span with a note at its middle is two halves, each of which may be a triplet. */
  private void findTriplets(double[] times, int from, int span) {
    double[] inside =
        DoubleStream.of(times)
            .map(time -> time - from)
            .filter(time -> time > 0 && time < span)
            .toArray();
    if (span > DIVISIONS / 4
        && DoubleStream.of(inside).anyMatch(time -> Math.abs(time - span / 2.0) < SLACK)) {
      findTriplets(times, from, span / 2);
      findTriplets(times, from + span / 2, span / 2);
    } else if (DoubleStream.of(inside)
            .map(
                time ->
                    Math.abs(Math.IEEEremainder(time, PLAIN))
                        - Math.abs(Math.IEEEremainder(time, TRIPLET)))
            .sum()
        > SLACK) {
      tuplets.put(from, new Tuplet(from, from + span, 3, TRIPLET));
    }
  }

  private Optional<Tuplet> tupletAt(double time) {
    return Optional.ofNullable(tuplets.floorEntry((int) time))
        .map(Map.Entry::getValue)
        .filter(last -> time < last.to);
  }

  int length() {
    return length;
  }

  /** The nearest time that can be written. */
  int snapped(double quarters) {
    double exact = Math.max(0, Math.min(length, quarters * DIVISIONS));
    Tuplet around = tupletAt(exact).orElse(new Tuplet(0, length, 0, PLAIN));
    return around.from + around.step * (int) Math.round((exact - around.from) / around.step);
  }

  /** The values that fill the bar, with a new one at each of these times. */
  List<Value> values(NavigableSet<Integer> changes) {
    NavigableSet<Integer> cuts = new TreeSet<>(changes);
    cuts.add(length);
    tuplets.values().forEach(tuplet -> cuts.addAll(List.of(tuplet.from, tuplet.to)));
    List<Value> values = new ArrayList<>();
    for (int now = 0; now < length; now = values.get(values.size() - 1).end()) {
      values.add(longest(now, requireNonNull(cuts.higher(now)) - now));
    }
    return values;
  }

  private Value longest(int start, int most) {
    int parts = tupletAt(start).map(Tuplet::parts).orElse(0);
    for (int halvings = 0; halvings < TYPES.size(); halvings++) {
      int plain = parts == 0 ? BREVE >> halvings : (BREVE >> halvings) * inTimeOf(parts) / parts;
      if (parts == 0
          && plain % (2 * PLAIN) == 0
          && plain * 3 / 2 <= most
          && showsBeats(start, plain * 3 / 2)) {
        return new Value(start, plain * 3 / 2, halvings, true, 0);
      }
      if (plain <= most && (parts > 0 || showsBeats(start, plain))) {
        return new Value(start, plain, halvings, false, parts);
      }
    }
    throw new IllegalStateException("no value fits " + most + " divisions");
  }

  /**
   * A value lies within its beat, or begins on one, or is the usual syncopation of a quarter. In
   * compound time a long one has whole beats.
   */
  private boolean showsBeats(int start, int span) {
    int into = (start + lead) % beat;
    if (into + span <= beat) {
      return true;
    }
    return compound
        ? into == 0 && span % beat == 0
        : into == 0 || (2 * into == beat && span % (beat / 2) == 0 && span < 2 * beat);
  }

  /** Whether two values may be beamed together. */
  boolean shareBeat(Value first, Value second) {
    return (first.start + lead) / beat == (second.start + lead) / beat
        || (first.tuplet > 0 && tupletAt(first.start).equals(tupletAt(second.start)));
  }

  boolean opensTuplet(Value value) {
    return tuplets.containsKey(value.start);
  }

  boolean closesTuplet(Value value) {
    return tupletAt(value.start).filter(tuplet -> tuplet.to == value.end()).isPresent();
  }
}
