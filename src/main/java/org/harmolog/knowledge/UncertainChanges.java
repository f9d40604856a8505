package org.harmolog.knowledge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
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
  private final List<List<List<Run>>> runs = new ArrayList<>();
  private final Map<Event, Integer> looks = new LinkedHashMap<>();

  UncertainChanges(Piece piece, Uncertainty uncertainty) {
    this.piece = piece;
    slots = uncertainty.slots();
    keys = List.copyOf(uncertainty.keysOr(piece.key()).keySet());
    double[][] marginals = uncertainty.marginals();
    begins = new double[slots.size()][];
    for (int slot = 0; slot < slots.size(); slot++) {
      begins[slot] = slot == 0 ? marginals[0] : new double[marginals[slot].length];
      for (int before = 0; slot > 0 && before < marginals[slot - 1].length; before++) {
        for (int next = 0; next < begins[slot].length; next++) {
          begins[slot][next] += marginals[slot - 1][before] * change(slot - 1, before, next);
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
    symbols = new EncodedChanges(new Corpus("", singles), this::windows);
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
    double length = 0;
    double chance = 1;
    for (int last = first, candidate = firstCandidate; chance > NEGLIGIBLE; last++) {
      Position here = slots.get(last).place().position();
      length += here == null ? 0 : here.length();
      Position held = start == null ? null : new Position(0, start.beat(), length, start.metre());
      Event look = new Event(chord, new Place(held, null, local, place.section()));
      int next = last + 1 == slots.size() ? -1 : slots.get(last + 1).chords().indexOf(chord);
      double stays = next < 0 ? 0 : slots.get(last + 1).chance(candidate, next);
      if (stays < 1) {
        found.add(
            new Run(last, candidate, chance, looks.computeIfAbsent(look, fresh -> looks.size())));
      }
      chance *= stays;
      candidate = next;
    }
    return found;
  }

  List<Run> from(int slot, int candidate) {
    return runs.get(slot).get(candidate);
  }

  /** The probability that a candidate is followed by one in the next slot that is another chord. */
  double change(int slot, int candidate, int next) {
    Uncertainty.Slot following = slots.get(slot + 1);
    return slots.get(slot).chords().get(candidate).equals(following.chords().get(next))
        ? 0
        : following.chance(candidate, next);
  }

  int symbol(int key, Run run) {
    return symbols.of(key * looks.size() + run.look)[0];
  }

  /** One example of each series of up to {@code width} changes that differs in its looks. */
  private Stream<int[]> windows(int[] looksOfSymbols, int width) {
    Map<Integer, Integer> examples = new HashMap<>();
    Set<List<Integer>> all = new LinkedHashSet<>();
    for (int key = 0; key < keys.size(); key++) {
      Map<List<Integer>, Set<List<Integer>>> following = new HashMap<>();
      for (int slot = slots.size() - 1; slot >= 0; slot--) {
        for (int candidate = 0; candidate < begins[slot].length; candidate++) {
          Set<List<Integer>> heads = new HashSet<>();
          for (Run run : from(slot, candidate)) {
            int symbol = symbol(key, run);
            int example = examples.computeIfAbsent(looksOfSymbols[symbol], look -> symbol);
            for (List<Integer> rest :
                following.getOrDefault(List.of(run.last, run.candidate), Set.of(List.of()))) {
              List<Integer> window = Stream.concat(Stream.of(example), rest.stream()).toList();
              all.add(window);
              heads.add(window.subList(0, Math.min(window.size(), width - 1)));
            }
          }
          for (int before = 0; slot > 0 && before < begins[slot - 1].length; before++) {
            if (change(slot - 1, before, candidate) > 0) {
              following
                  .computeIfAbsent(List.of(slot - 1, before), place -> new HashSet<>())
                  .addAll(heads);
            }
          }
        }
      }
    }
    return all.stream().map(window -> window.stream().mapToInt(Integer::intValue).toArray());
  }
}
