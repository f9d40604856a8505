package org.harmolog.recognize;

import java.util.List;
import java.util.Optional;
import org.harmolog.explain.Claim;
import org.harmolog.music.Key;

/**
 * What the model for Roman numerals can say and do besides weighing chords. Indexes count the
 * chords of its piece.
 */
public interface NumeralEvidence {

  /**
   * Why a passage is in its key, and not in a rival.
   *
   * @param margin the terms by which the key wins; below 0 if the rival is the better
   */
  record KeyComparison(Key key, Key rival, Claim margin, List<String> remarks) {}

  List<NoteRoles.Role> notes(int index);

  /**
   * Weighs the whole passage that has the key of a chord against a rival, or else the runner-up.
   */
  KeyComparison key(int index, Optional<Key> rival);

  /**
   * Holds a chord, a key or both at an index, and infers the rest again. {@link Alternative#NONE}
   * frees the place.
   */
  default Transcription corrected(int index, Alternative correction) {
    return corrected(index, index, correction);
  }

  /** The same for each index from the first to the last. */
  Transcription corrected(int first, int last, Alternative correction);

  boolean isCorrected(int index);
}
