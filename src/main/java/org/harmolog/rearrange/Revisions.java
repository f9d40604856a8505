package org.harmolog.rearrange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.grammar.Lattice;
import org.harmolog.learn.classify.Contrast;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.sequence.Choices;
import org.harmolog.sequence.Links;

/**
 * The changes of a piece as slots, each with its substitutes. Slots that have one chord before the
 * same next chord are a group, and are changed alike. A revision is a substitute for each slot.
 */
final class Revisions {
  /** The last chord is changed like an earlier one if so many chords lead alike to both. */
  private static final int REPEATED_ENDING = 3;

  /** What it costs to join two substitutes that make no sense together. */
  private static final double SENSELESS = 30;

  private final Piece piece;
  private final List<Passage> slots = new ArrayList<>();

  /** For each slot, the first of its group. */
  private final int[] leaders;

  private final List<List<Replacement>> offered = new ArrayList<>();

  Revisions(Piece piece, Substitutions substitutions) {
    this.piece = piece;
    int[] starts = piece.changes();
    for (int i = 0; i < starts.length; i++) {
      slots.add(
          new Passage(
              piece, starts[i], (i + 1 < starts.length ? starts[i + 1] : piece.size()) - 1));
    }
    leaders = leaders();
    Map<Integer, List<Integer>> groups =
        IntStream.range(0, size()).boxed().collect(Collectors.groupingBy(slot -> leaders[slot]));
    for (int slot = 0; slot < size(); slot++) {
      offered.add(
          leaders[slot] < slot
              ? offered.get(leaders[slot])
              : offered(Objects.requireNonNull(groups.get(slot)), substitutions));
    }
  }

  int size() {
    return slots.size();
  }

  Chord chord(int slot) {
    return slot >= 0 && slot < size() ? piece.chord(slots.get(slot).first()) : Chord.NONE;
  }

  Key key(int slot) {
    return piece.localKey(slots.get(slot).first());
  }

  int leader(int slot) {
    return leaders[slot];
  }

  /** The slot of one of the piece's chords. */
  int slotOf(int index) {
    return (int) slots.stream().filter(slot -> slot.first() <= index).count() - 1;
  }

  private int[] leaders() {
    Map<List<Chord>, Integer> firsts = new HashMap<>();
    int[] all = new int[size()];
    for (int slot = 0; slot < size(); slot++) {
      all[slot] =
          Objects.requireNonNullElse(
              firsts.putIfAbsent(List.of(chord(slot), chord(slot + 1)), slot), slot);
    }
    int last = size() - 1;
    IntStream.range(0, last)
        .filter(
            slot ->
                IntStream.rangeClosed(0, REPEATED_ENDING)
                    .allMatch(back -> chord(slot - back).equals(chord(last - back))))
        .findFirst()
        .ifPresent(slot -> all[last] = all[slot]);
    return all;
  }

  /** What suits every slot of a group. A piece that opens or closes on its tonic still does so. */
  private List<Replacement> offered(List<Integer> group, Substitutions substitutions) {
    int first = group.get(0);
    Chord chord = chord(first);
    Set<Integer> exposed = new HashSet<>();
    group.forEach(slot -> exposed.addAll(Substitutions.exposed(slots.get(slot))));
    boolean closes = group.stream().anyMatch(slot -> !chord(slot + 1).hasRoot());
    boolean frames =
        (closes || !chord(first - 1).hasRoot())
            && chord.hasRoot()
            && chord.root().pitchClass() == piece.key().tonic().pitchClass();
    return substitutions.of(chord, closes ? Chord.NONE : chord(first + 1), key(first)).stream()
        .filter(
            own ->
                !frames
                    || own.chord().equals(chord)
                    || (!own.bold() && own.chord().bass().equals(chord.root())))
        .filter(own -> substitutions.suits(chord, own.chord(), exposed))
        .toList();
  }

  /** The choices among the substitutes, each at the cost that a function gives it at a slot. */
  Choices choices(ToDoubleBiFunction<Integer, Replacement> cost) {
    List<Event> events = new ArrayList<>();
    List<List<Lattice.Candidate>> places = new ArrayList<>();
    Map<Integer, Integer> ties = new HashMap<>();
    Map<Integer, Integer> latest = new HashMap<>();
    for (int slot = 0; slot < size(); slot++) {
      Place place = piece.place(slots.get(slot).first());
      events.add(
          new Event(chord(slot), new Place(place.position(), null, key(slot), place.section())));
      int at = slot;
      places.add(
          offered.get(slot).stream()
              .map(own -> new Lattice.Candidate(own.chord(), -cost.applyAsDouble(at, own)))
              .toList());
      Optional.ofNullable(latest.put(leaders[slot], slot))
          .ifPresent(earlier -> ties.put(at, earlier));
    }
    Piece outline = new Piece(piece.title(), Map.of(), piece.homeKey(), piece.origin(), events);
    Links sensible =
        (slot, before, candidate) ->
            join(slot, offered.get(slot - 1).get(before), offered.get(slot).get(candidate))
                ? 0
                : -SENSELESS;
    return Choices.of(outline, new Lattice(places)).with(sensible).tied(ties);
  }

  /** A chord that leans on the next needs that root, and two roots must not become one. */
  private boolean join(int slot, Replacement before, Replacement own) {
    return (!before.leans() || sameRoot(own.chord(), chord(slot)))
        && (!sameRoot(before.chord(), own.chord()) || sameRoot(chord(slot - 1), chord(slot)));
  }

  private static boolean sameRoot(Chord one, Chord other) {
    return one.hasRoot() && other.hasRoot() && one.root().pitchClass() == other.root().pitchClass();
  }

  boolean makesSense(List<Replacement> revision) {
    return IntStream.range(1, size())
        .allMatch(slot -> join(slot, revision.get(slot - 1), revision.get(slot)));
  }

  List<Replacement> revision(List<Chord> path) {
    return IntStream.range(0, size())
        .mapToObj(
            slot ->
                offered.get(slot).stream()
                    .filter(own -> own.chord().equals(path.get(slot)))
                    .findFirst()
                    .orElseThrow())
        .toList();
  }

  /**
   * What a group could have in place of a substitute that would cost less, the boldest left out.
   */
  List<Replacement> milder(int slot, Replacement than) {
    return offered.get(slot).stream()
        .filter(own -> !own.bold() && own.cost() < than.cost())
        .toList();
  }

  List<Replacement> with(List<Replacement> revision, int leader, Replacement other) {
    return IntStream.range(0, size())
        .mapToObj(slot -> leaders[slot] == leader ? other : revision.get(slot))
        .toList();
  }

  /** The piece with a revision. A key that was estimated is to be estimated again. */
  Piece revised(List<Replacement> revision) {
    List<Event> events = new ArrayList<>();
    for (int slot = 0; slot < size(); slot++) {
      for (int index = slots.get(slot).first(); index <= slots.get(slot).last(); index++) {
        events.add(new Event(revision.get(slot).chord(), piece.place(index)));
      }
    }
    HomeKey key =
        piece.homeKey().origin() == HomeKey.Origin.ESTIMATED && !piece.origin().heard()
            ? HomeKey.UNKNOWN
            : piece.homeKey();
    return piece.withUncertainty(null).withKey(key).withEvents(events);
  }

  /** Each substitution of a revision with all its places, in the order of time. */
  List<Contrast.Change> changes(List<Replacement> revision) {
    Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
    IntStream.range(0, size())
        .filter(slot -> !revision.get(slot).chord().equals(chord(slot)))
        .forEach(
            slot ->
                alike
                    .computeIfAbsent(
                        List.of(chord(slot), revision.get(slot)), fresh -> new ArrayList<>())
                    .add(slot));
    return alike.values().stream()
        .map(
            own ->
                new Contrast.Change(
                    own.stream().map(slots::get).toList(),
                    chord(own.get(0)),
                    revision.get(own.get(0)).chord(),
                    revision.get(own.get(0)).words()))
        .toList();
  }
}
