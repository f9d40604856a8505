package org.harmolog.lab.train.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.ChordKinds;

/**
 * The changes of a piece in no key and no rhythm, by which a copy of a test is known among training
 * pieces.
 *
 * @param roots the pitch class of each change's root
 * @param shapes the notes and the bass of each, above its root
 */
public record ChangeList(List<Integer> roots, List<Integer> shapes) {
  /** Fewer changes than this are common property, and may stand inside any longer piece. */
  private static final int DISTINCTIVE = 7;

  public static ChangeList of(Piece piece) {
    return of(piece.events().stream().map(Event::chord));
  }

  /** From chord symbols between spaces and bar lines. */
  public static ChangeList parse(String symbols) {
    return of(
        Pattern.compile("[^\\s|]+")
            .matcher(symbols)
            .results()
            .map(symbol -> Chord.parse(symbol.group())));
  }

  private static ChangeList of(Stream<Chord> chords) {
    List<Integer> roots = new ArrayList<>();
    List<Integer> shapes = new ArrayList<>();
    for (Chord chord : chords.filter(Chord::hasRoot).toList()) {
      int root = chord.root().pitchClass();
      int shape = RootedCode.of(ChordKinds.of(chord).tones(), chord.bass().pitchClass() - root);
      int last = roots.size() - 1;
      if (last < 0 || roots.get(last) != root || shapes.get(last) != shape) {
        roots.add(root);
        shapes.add(shape);
      }
    }
    return new ChangeList(roots, shapes);
  }

  /**
   * Whether this is a test in any key: the same changes, or the same loop gone round more or less
   * often, or a longer piece that holds all of a long test.
   */
  public boolean copies(ChangeList test) {
    if (roots.isEmpty() || test.roots.isEmpty()) {
      return false;
    }
    int length = test.roots.size();
    if (length >= DISTINCTIVE
        && IntStream.rangeClosed(0, roots.size() - length)
            .anyMatch(from -> agrees(from, test, length))) {
      return true;
    }
    int round = round();
    // Two chords are no loop until they come again.
    boolean alike = (roots.size() == 2) == (length == 2);
    return alike && round == test.round() && agrees(0, test, round);
  }

  private boolean agrees(int from, ChangeList other, int length) {
    int shift = RootedCode.interval(other.roots.get(0), roots.get(from));
    for (int i = 0; i < length; i++) {
      if (!shapes.get(from + i).equals(other.shapes.get(i))
          || RootedCode.interval(other.roots.get(i), roots.get(from + i)) != shift) {
        return false;
      }
    }
    return true;
  }

  /** The fewest changes of which this is a whole number of repeats. */
  private int round() {
    int size = roots.size();
    for (int round = 1; round < size; round++) {
      if (size % round == 0
          && roots.subList(round, size).equals(roots.subList(0, size - round))
          && shapes.subList(round, size).equals(shapes.subList(0, size - round))) {
        return round;
      }
    }
    return size;
  }
}
