package org.harmolog.tonal;

import java.util.Arrays;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.ChordKinds;
import org.harmolog.tonal.feature.KeyAnchors;

/**
 * Finds stays in a major key that two cadences confirm. Songs are labelled with one key even where
 * a phrase lies in the dominant, so their weights do not learn this.
 */
final class ConfirmedKeys {
  /** From the first dominant to the end of the second tonic, a stay lasts at least so many bars. */
  private static final double LEAST_BARS = 4;

  private static final int FIFTH = 7;

  private final Changes changes;
  private final int[] path;

  private ConfirmedKeys(Changes changes, int[] path) {
    this.changes = changes;
    this.path = path;
  }

  /** Changes a path of {@link KeyCode}s in place. */
  static void mark(Changes changes, int[] path) {
    ConfirmedKeys keys = new ConfirmedKeys(changes, path);
    for (int tonic = 1; tonic < path.length; tonic++) {
      if (keys.arrivesAt(tonic)) {
        keys.markFrom(tonic);
      }
    }
  }

  /** Whether a major chord follows its own dominant, which the key on the path does not have. */
  private boolean arrivesAt(int i) {
    int key = KeyCode.of(changes.root(i), false);
    return changes.kind(i).chordClass() == ChordKinds.MAJOR
        && changes.root(i) != RootedCode.root(path[i])
        && RootedCode.interval(key, changes.root(i - 1)) == FIFTH
        && KeyAnchors.fits(changes, i - 1, key)
        && !KeyAnchors.fitsEitherMode(changes, i - 1, path[i]);
  }

  private void markFrom(int first) {
    int old = path[first];
    int key = KeyCode.of(changes.root(first), false);
    int last = -1;
    boolean prepared = false;
    double bars = changes.bars(first - 1) + changes.bars(first);
    for (int i = first + 1;
        i < path.length && path[i] == old && KeyAnchors.fits(changes, i, key);
        i++) {
      if (last < 0 && changes.root(i) == RootedCode.root(old)) {
        return;
      }
      bars += changes.bars(i);
      int degree = RootedCode.interval(key, changes.root(i));
      prepared |= degree != 0 && degree != FIFTH;
      if (degree == 0 && prepared && bars >= LEAST_BARS && arrivesAt(i)) {
        last = i;
      }
    }
    if (last >= 0) {
      int pivot = first - 2;
      boolean hasPivot =
          pivot > 0
              && KeyAnchors.fits(changes, pivot, key)
              && changes.root(pivot) != RootedCode.root(old);
      Arrays.fill(path, hasPivot ? pivot : first - 1, last + 1, key);
    }
  }
}
