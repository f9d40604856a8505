package org.harmolog.lab.train.keys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.Style;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.ChordKinds;

/**
 * A training piece, or a form of it that a user might type.
 *
 * @param home a bit for each key that its home may be
 * @param local the same for each change
 */
@SuppressWarnings("ArrayRecordComponent") // Examples are never compared.
record Example(Changes changes, Style style, int home, int[] local) {
  /** The lengths in bars of the excerpts that are cut. */
  private static final int[] EXCERPTS = {3, 4, 4, 6, 8, 8, 8, 8, 12, 16, 16};

  /** A phrase has at least so many changes, and is given up if no cadence comes within so many. */
  private static final int SHORTEST_PHRASE = 4;

  private static final int LONGEST_PHRASE = 32;

  static Example of(Piece piece, Style style) {
    Changes changes = new Changes(piece);
    return new Example(changes, style, KeyLabels.home(changes), KeyLabels.local(changes, style));
  }

  /**
   * Some bars from the start of a section or a phrase, or at times from anywhere. Its home is the
   * key that most of it is in, unless it is classical and opens on a tonic.
   */
  Example excerpt(SplittableRandom random) {
    int first = random.nextInt(changes.size());
    int kind = random.nextInt(10);
    boolean sectioned = hasSections();
    while (first > 0
        && kind > 0
        && !changes.opensSection(first)
        && ((kind < 6 && sectioned) || !changes.beginsOn(first, 4))) {
      first--;
    }
    double bars = EXCERPTS[random.nextInt(EXCERPTS.length)];
    int end = first;
    for (double sum = 0; end < changes.size() && sum < bars - 0.01; end++) {
      sum += changes.bars(end);
    }
    Example part = part(first, end, bars);
    // A song's bars that begin anywhere say nothing of how a person begins a piece. Nor does a
    // vamp,
    // which a section may enter on either chord.
    boolean begins = changes.opensSection(first) && !part.changes.isVamp();
    return style == Style.CLASSICAL || begins ? part : part.withoutPlan();
  }

  private Example withoutPlan() {
    return new Example(changes.withoutPlan(), style, home, local);
  }

  /**
   * From a tonic chord to a cadence in any key, as an exercise goes. One in four is the piece's own
   * opening. Where there is none, it is an {@link #excerpt}.
   */
  Example phrase(SplittableRandom random) {
    int first = random.nextInt(4) == 0 ? 0 : random.nextInt(changes.size());
    // A phrase sets out from where a cadence has arrived.
    while (first > 0 && !(isTonic(first) && changes.cadences().endsOn(first))) {
      first--;
    }
    int[] ends =
        IntStream.range(
                first + SHORTEST_PHRASE - 1, Math.min(changes.size(), first + LONGEST_PHRASE))
            .filter(i -> isTonic(i) && changes.cadences().endsOn(i))
            .toArray();
    if (ends.length == 0) {
      return excerpt(random);
    }
    int end = 1 + ends[random.nextInt(ends.length)];
    return part(first, end, IntStream.range(first, end).mapToDouble(changes::bars).sum());
  }

  private boolean isTonic(int i) {
    int chordClass = changes.kind(i).chordClass();
    return local[i] == 1 << changes.keyOn(i)
        && changes.kind(i).inversion() == 0
        && (chordClass == ChordKinds.MAJOR || chordClass == ChordKinds.MINOR);
  }

  /** Whether it was written to teach, and is only ever shown whole. */
  boolean isExercise() {
    return changes.piece().label("genre").equals(Optional.of(ExerciseGrammar.GENRE));
  }

  /** The key of each change, or -1 where the labels leave it open. */
  int[] certainKeys() {
    return IntStream.of(local)
        .map(keys -> Integer.bitCount(keys) == 1 ? Integer.numberOfTrailingZeros(keys) : -1)
        .toArray();
  }

  private Example part(int first, int end, double bars) {
    int[] labels = Arrays.copyOfRange(local, first, end);
    int own = style == Style.CLASSICAL && isTonic(first) ? labels[0] : commonest(labels, first);
    int lower = changes.root(first);
    return new Example(
        new Changes(cut(first, end, bars)),
        style,
        lowered(own, lower),
        IntStream.of(labels).map(keys -> lowered(keys, lower)).toArray());
  }

  /** The same keys, with their tonics counted from a root that lies so many semitones higher. */
  private static int lowered(int keys, int semitones) {
    int moved = 0;
    for (int rest = keys; rest != 0; rest &= rest - 1) {
      moved |= 1 << RootedCode.transposed(Integer.numberOfTrailingZeros(rest), -semitones);
    }
    return moved;
  }

  boolean hasSections() {
    return IntStream.range(1, changes.size()).anyMatch(changes::opensSection);
  }

  private int commonest(int[] labels, int first) {
    Map<Integer, Double> bars = new LinkedHashMap<>();
    for (int i = 0; i < labels.length; i++) {
      bars.merge(
          (labels[i] & home) != 0 && labels[i] != KeyLabels.ANY ? home : labels[i],
          changes.bars(first + i),
          Double::sum);
    }
    return Collections.max(bars.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /**
   * The changes from {@code first} up to {@code end}, with the last cut off after so many bars.
   * Silence between equal chords stays, so that they remain two changes.
   */
  private Piece cut(int first, int end, double bars) {
    List<Event> events = new ArrayList<>();
    double left = bars;
    for (int i = first; i < end; i++) {
      if (i > first && changes.chord(i).equals(changes.chord(i - 1))) {
        events.add(new Event(Chord.NONE, event(i, bars - left, 0).place()));
      }
      events.add(event(i, bars - left, Math.min(left, changes.bars(i))));
      left -= changes.bars(i);
    }
    return piece(events);
  }

  private Event event(int i, double onset, double bars) {
    return new Event(changes.chord(i), new Place(position(onset, bars), null, null, ""));
  }

  /** In common time, so many bars from the start. */
  static Position position(double onset, double bars) {
    int bar = (int) (onset + 1e-6);
    return new Position(1 + bar, 1 + 4 * Math.max(0, onset - bar), 4 * bars, Metre.COMMON);
  }

  /** The chords alone, a bar each. With {@code plain} they also lose their bass notes. */
  Example bare(boolean plain) {
    List<Event> events = new ArrayList<>();
    IntStream.Builder labels = IntStream.builder();
    for (int i = 0; i < changes.size(); i++) {
      Chord chord = plain ? changes.chord(i).over(changes.chord(i).root()) : changes.chord(i);
      if (events.isEmpty() || !events.get(events.size() - 1).chord().equals(chord)) {
        events.add(new Event(chord, event(i, events.size(), 1).place()));
        labels.add(local[i]);
      }
    }
    Example bare = new Example(new Changes(piece(events)), style, home, labels.build().toArray());
    return changes.hasPlan() ? bare : bare.withoutPlan();
  }

  private Piece piece(List<Event> events) {
    return new Piece("", Map.of(), HomeKey.UNKNOWN, changes.piece().origin(), events);
  }

  /** Whether its labels have a change of key that its chords cannot show. */
  boolean misleads() {
    return IntStream.of(local).reduce(KeyLabels.ANY, (one, other) -> one & other) == 0
        && changes.showsOneKey();
  }
}
