package org.harmolog.key;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.theory.RootedCode;

/**
 * What a piece offers for telling its key. Each item is a kind of evidence with one or two chords,
 * and weighs differently in each key, by the degrees that those chords have there.
 */
final class KeyEvidence {
  /** The kinds, as {@code prolog/keys.pl} describes them. */
  static final List<String> KINDS =
      List.of(
          "fit",
          "present",
          "opening",
          "closing",
          "last_rest",
          "section_start",
          "motion",
          "first_motion",
          "last_motion");

  static final int CLASSES = 8;

  /** A chord is a class and a degree; the last number is for "no second chord". */
  static final int CHORDS = RootedCode.ROOTS * CLASSES + 1;

  static final int WEIGHTS = 2 * KINDS.size() * CHORDS * CHORDS;

  private static final int NONE = CHORDS - 1;

  private final Map<Integer, Double> amounts = new TreeMap<>();

  KeyEvidence(Piece piece, ChordClasses classes) {
    int[] at = IntStream.range(0, piece.size()).filter(i -> piece.chord(i).hasRoot()).toArray();
    int[] chords =
        IntStream.of(at)
            .map(i -> RootedCode.of(classes.of(piece.chord(i)), piece.chord(i).root().pitchClass()))
            .toArray();
    double whole = IntStream.of(at).mapToDouble(i -> length(piece.place(i))).sum();
    int[] changes =
        IntStream.range(0, at.length)
            .filter(i -> i == 0 || chords[i] != chords[i - 1])
            .map(i -> chords[i])
            .toArray();
    int[] starts =
        IntStream.range(0, at.length)
            .filter(
                i ->
                    i == 0
                        || !piece.place(at[i]).section().equals(piece.place(at[i - 1]).section()))
            .toArray();
    if (at.length == 0) {
      return;
    }
    IntStream.range(0, at.length)
        .forEach(i -> add("fit", chords[i], NONE, 4 * length(piece.place(at[i])) / whole));
    IntStream.of(changes).distinct().forEach(chord -> add("present", chord, NONE, 0.3));
    // Two or three chords are a fragment, which may begin anywhere in its key.
    double opening = changes.length == 2 || changes.length == 3 ? (changes.length - 2) / 2.0 : 1;
    IntStream.of(starts)
        .forEach(i -> add("section_start", chords[i], NONE, opening / starts.length));
    add("opening", chords[0], NONE, opening);
    add("closing", chords[at.length - 1], NONE, 1);
    IntStream.of(changes)
        .filter(chord -> RootedCode.kind(chord) == 0 || RootedCode.kind(chord) == 2)
        .reduce((before, later) -> later)
        .ifPresent(chord -> add("last_rest", chord, NONE, 0.5));
    IntStream.range(1, changes.length)
        .forEach(i -> add("motion", changes[i - 1], changes[i], 4.0 / changes.length));
    if (changes.length > 1) {
      add("first_motion", changes[0], changes[1], 0.5);
      IntStream.range(Math.max(1, changes.length - 4), changes.length)
          .forEach(i -> add("last_motion", changes[i - 1], changes[i], 0.5));
    }
  }

  private static double length(Place place) {
    double length = 1;
    if (place.position() != null) {
      length = place.position().length();
    } else if (place.time() != null) {
      length = place.time().end() - place.time().start();
    }
    return Math.max(length, 1e-3);
  }

  private void add(String kind, int chord, int next, double amount) {
    amounts.merge(index(0, KINDS.indexOf(kind), chord, next), amount, Double::sum);
  }

  static int index(int mode, int kind, int chord, int next) {
    return ((mode * KINDS.size() + kind) * CHORDS + chord) * CHORDS + next;
  }

  /** The amount of each item. */
  double[] amounts() {
    return amounts.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The index of each item's weight in a key, which is 12 for minor plus the tonic. */
  int[] weightsIn(int key) {
    return amounts.keySet().stream()
        .mapToInt(
            item ->
                index(
                    RootedCode.kind(key),
                    item / CHORDS / CHORDS,
                    moved(item / CHORDS % CHORDS, RootedCode.root(key)),
                    moved(item % CHORDS, RootedCode.root(key))))
        .toArray();
  }

  private static int moved(int chord, int tonic) {
    return chord == NONE ? NONE : RootedCode.transposed(chord, -tonic);
  }
}
