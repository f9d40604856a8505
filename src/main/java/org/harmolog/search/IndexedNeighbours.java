package org.harmolog.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.harmolog.music.Note;
import org.harmolog.pattern.table.ChangeIndex;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.theory.RootedCode;

/** Counts the chords on one side of the matches in blocks of the index. */
final class IndexedNeighbours {
  private final ChangeIndex tones;
  private final ChangeIndex roots;

  /** The pitch class of each number of a root. */
  private final int[] classes;

  /** By the number of the tones, and that of the root or else its interval above a tonic. */
  private final int[][] counts;

  /** The kinds in the order in which they were met, which decides between equal counts. */
  private final List<Kind> kinds = new ArrayList<>();

  private record Kind(int tones, int cell, int root, int tonic) {}

  IndexedNeighbours(EncodedChanges symbols, ChangeIndex.Trait root) {
    tones = symbols.index(ChangeIndex.Trait.TONES);
    roots = symbols.index(root);
    classes = new int[roots.count()];
    Arrays.setAll(
        classes,
        number ->
            number == ChangeIndex.EMPTY
                ? 0
                : new Note(symbols.rootFifths(roots.example(number))).pitchClass());
    counts = new int[tones.count()][roots.count() + 2 * RootedCode.ROOTS];
  }

  /** {@code tonic} is the pitch class that the match took for its tonic, or -1. */
  void count(long[][] toneRows, long[][] rootRows, int place, int tonic) {
    int quality = place < 0 ? ChangeIndex.EMPTY : ChangeIndex.numberAt(toneRows, place);
    int root = place < 0 ? ChangeIndex.EMPTY : ChangeIndex.numberAt(rootRows, place);
    int cell = tonic < 0 ? root : classes.length + RootedCode.ROOTS + classes[root] - tonic;
    if (counts[quality][cell]++ == 0) {
      kinds.add(new Kind(quality, cell, root, tonic));
    }
  }

  void addTo(Neighbours side) {
    for (Kind kind : kinds) {
      int count = counts[kind.tones][kind.cell];
      if (kind.tones == ChangeIndex.EMPTY) {
        side.countEdges(count);
      } else {
        int root = roots.example(kind.root);
        side.count(tones.example(kind.tones), root, root, kind.tonic, count);
      }
    }
  }
}
