package org.harmolog.knowledge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.Uncertainty;
import org.harmolog.pattern.table.EncodedChanges;

/**
 * The changes that an uncertain piece may have. A run is one candidate held over some slots, with
 * other chords on both sides; it has a symbol in each key, just as a change of a certain piece has.
 *
 * <p>Without timing, all the runs that begin alike have one symbol. Then only the shortest is
 * listed, and {@link #held} stands for the others.
 */
final class UncertainChanges {
  /** Runs that are less likely than this, once begun, are beyond the arithmetic's reach. */
  private static final double NEGLIGIBLE = 1e-14;

  /**
   * @param last the slot at which it ends, where its chord is candidate {@code candidate}
   * @param chance the probability that the chord is held so far, once it has begun
   * @param look its number among the distinct pairs of chord and place
   */
  record Run(int last, int candidate, double chance, int look) {}

  final List<Uncertainty.Slot> slots;
  final List<Key> keys;
  final EncodedChanges symbols;

  /** The probability that a change to each candidate begins at each slot. */
  final double[][] begins;

  private final Piece piece;
  private final boolean timed;

  /** By slot and candidate: the same chord's index in the next slot, or -1. */
  private final int[][] successors;

  /** By slot and candidate: the probability of a change to each candidate of the next slot. */
  private final double[][][] changes;

  private final List<List<List<Run>>> runs = new ArrayList<>();
  private final Map<Event, Integer> looks = new LinkedHashMap<>();

  UncertainChanges(Piece piece, Uncertainty uncertainty, boolean timed) {
    this.timed = timed;
    this.piece = piece;
    slots = uncertainty.slots();
    keys = List.copyOf(uncertainty.keysOr(piece.key()).keySet());
    double[][] marginals = uncertainty.marginals();
    successors = new int[slots.size()][];
    changes = new double[slots.size()][][];
    IntStream.range(0, slots.size()).forEach(this::link);
    begins = new double[slots.size()][];
    for (int slot = 0; slot < slots.size(); slot++) {
      begins[slot] = slot == 0 ? marginals[0] : new double[marginals[slot].length];
      for (int before = 0; slot > 0 && before < marginals[slot - 1].length; before++) {
        for (int next = 0; next < begins[slot].length; next++) {
          begins[slot][next] += marginals[slot - 1][before] * changes[slot - 1][before][next];
        }
      }
      runs.add(new ArrayList<>());
      for (int candidate = 0; candidate < begins[slot].length; candidate++) {
        runs.get(slot).add(begins[slot][candidate] > 0 ? list(slot, candidate) : List.of());
      }
    }
    List<Piece> singles =
        keys.stream()
            .flatMap(
                key ->
                    looks.keySet().stream()
                        .map(
                            event ->
                                new Piece(
                                    "",
                                    Map.of(),
                                    HomeKey.given(key),
                                    piece.origin(),
                                    List.of(event))))
            .toList();
    symbols =
        new EncodedChanges(
            new Corpus("", singles),
            (views, width) -> new PossibleWindows(this, views, width).list());
  }

  private void link(int slot) {
    List<Chord> chords = slots.get(slot).chords();
    List<Chord> following = slot + 1 == slots.size() ? List.of() : slots.get(slot + 1).chords();
    successors[slot] = chords.stream().mapToInt(following::indexOf).toArray();
    changes[slot] = new double[chords.size()][following.size()];
    for (int candidate = 0; candidate < chords.size(); candidate++) {
      for (int next = 0; next < following.size(); next++) {
        if (!chords.get(candidate).equals(following.get(next))) {
          changes[slot][candidate][next] = slots.get(slot + 1).chance(candidate, next);
        }
      }
    }
  }

  private List<Run> list(int first, int firstCandidate) {
    List<Run> found = new ArrayList<>();
    Chord chord = slots.get(first).chords().get(firstCandidate);
    Place place = slots.get(first).place();
    Position start = place.position();
    // At home, the local key is whichever the home key turns out to be.
    Key estimated = piece.localKey(piece.chordAt(first));
    Key local =
        place.localKey() != null || estimated.equals(piece.key()) ? place.localKey() : estimated;
    if (!timed) {
      return List.of(
          new Run(
              first,
              firstCandidate,
              1,
              number(new Event(chord, new Place(null, null, local, "")))));
    }
    double length = 0;
    double chance = 1;
    for (int last = first, candidate = firstCandidate; chance > NEGLIGIBLE; last++) {
      Position here = slots.get(last).place().position();
      length += here == null ? 0 : here.length();
      Position held = start == null ? null : new Position(0, start.beat(), length, start.metre());
      Event look = new Event(chord, new Place(held, null, local, place.section()));
      double stays = stays(last, candidate);
      if (stays < 1) {
        found.add(new Run(last, candidate, chance, number(look)));
      }
      chance *= stays;
      candidate = successors[last][candidate];
    }
    return found;
  }

  private int number(Event look) {
    return looks.computeIfAbsent(look, fresh -> looks.size());
  }

  private double stays(int slot, int candidate) {
    int next = successors[slot][candidate];
    return next < 0 ? 0 : slots.get(slot + 1).chance(candidate, next);
  }

  List<Run> from(int slot, int candidate) {
    return runs.get(slot).get(candidate);
  }

  /** For each candidate of the next slot, the probability that it follows as another chord. */
  double[] changes(int slot, int candidate) {
    return changes[slot][candidate];
  }

  /** The probability that a listed run which ends here goes on, as its {@link #successor}. */
  double held(int slot, int candidate) {
    return timed ? 0 : stays(slot, candidate);
  }

  int successor(int slot, int candidate) {
    return successors[slot][candidate];
  }

  int lookCount() {
    return looks.size();
  }

  int symbol(int key, int look) {
    return symbols.of(key * looks.size() + look)[0];
  }
}
