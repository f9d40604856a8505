package org.harmolog.tonal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;
import org.harmolog.tonal.feature.Changes;

/** Spells the tonics of keys that were found as pitch classes. */
final class KeySpelling {
  /** No key is written with more sharps or flats. */
  private static final int MOST_SIGNS = 7;

  /** Seven are written only if the chords themselves are spelled so. */
  private static final int USUAL_SIGNS = 6;

  private KeySpelling() {}

  /**
   * Spells a key as the chords in it spell its tonic, or else so that it lies among their roots, as
   * far as a key signature allows.
   *
   * @param key a {@link KeyCode} above the piece's first root
   * @param inKey which changes are in the key
   */
  static Key of(Changes changes, int key, Mode mode, IntPredicate inKey) {
    int tonic = RootedCode.root(changes.absolute(key));
    List<Note> roots =
        IntStream.range(0, changes.size())
            .filter(inKey)
            .mapToObj(i -> changes.chord(i).root())
            .toList();
    for (Note root : roots) {
      if (root.pitchClass() == tonic && Math.abs(new Key(root, mode).signature()) <= MOST_SIGNS) {
        return new Key(root, mode);
      }
    }
    double centre = roots.stream().mapToInt(Note::fifths).average().orElse(0) - 1;
    int lowest = -USUAL_SIGNS - new Key(Note.C, mode).signature();
    Key flattest = new Key(Spelling.from(lowest, tonic), mode);
    // Six flats and six sharps are the same key, and the roots decide between them.
    return flattest.signature() == -USUAL_SIGNS && centre > 0
        ? new Key(Spelling.from(lowest + 1, tonic), mode)
        : flattest;
  }
}
