package org.harmolog.pattern.table;

import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.theory.MusicTerms;

/**
 * Numbers the parts of a change that a test may read: the arguments of the chord term, and then
 * what is said of its notes and marks. A set of them is a bit for each.
 */
final class ChordFields {
  static final int LOCAL_KEY = 4;
  static final int TIMING = 5;

  /** Stands for whatever else the term holds, where a chord cannot be followed. */
  static final int DOUBT = MusicTerms.CHORD_ARITY;

  static final int FIRST_VOICED = DOUBT + 1;
  static final long ALL = (1 << FIRST_VOICED) - 1;

  private ChordFields() {}

  /** The fields that {@code chord_voices_/3} reads when it is asked for a name. */
  static long named(Term name) {
    long fields = fits(name, VoicedChanges.WEIGHT) ? 1 << TIMING : 0;
    for (int column = 0; column < VoiceTable.NAMES.size(); column++) {
      fields |= fits(name, VoiceTable.NAMES.get(column)) ? 1L << (FIRST_VOICED + column) : 0;
    }
    return fields;
  }

  private static boolean fits(Term name, Term known) {
    return Terms.unified(name, known, Atom.NIL).isPresent();
  }

  static boolean hasVoices(long fields) {
    return fields > ALL;
  }
}
