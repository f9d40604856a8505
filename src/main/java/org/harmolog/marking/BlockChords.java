package org.harmolog.marking;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.recognize.Transcription;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;
import org.harmolog.theory.StackedChord;

/**
 * The chords of an exercise. The recogniser learned from real music, where it is right to pass over
 * a chord as decoration. In an exercise, every block chord counts as just what its notes spell.
 */
final class BlockChords {
  private static final int BLOCK = 3;
  private static final Interval FIFTH = new Interval(5, 0);

  private BlockChords() {}

  /** The chords by their times, with no two neighbours the same. */
  static NavigableMap<Double, Numeral> over(Transcription found, Score score) {
    Piece piece = found.piece();
    List<Double> starts = found.score().orElseThrow().onsets();
    NavigableMap<Double, Numeral> recognised = new TreeMap<>();
    for (int i = 0; i < piece.size(); i++) {
      recognised.put(
          starts.get(i), new Numeral(starts.get(i), "", piece.chord(i), piece.localKey(i)));
    }
    NavigableMap<Double, Numeral> chords = new TreeMap<>();
    for (Onset onset : Onset.of(score.notes())) {
      Numeral around =
          Objects.requireNonNullElse(recognised.floorEntry(onset.time()), recognised.firstEntry())
              .getValue();
      Map.Entry<Double, Numeral> last = chords.lastEntry();
      Chord chord =
          spelled(onset, around.key())
              .filter(own -> counts(own, around.chord(), onset, score))
              .orElse(
                  last != null && (last.getKey() >= around.time() && !isOnBeat(onset, score))
                      ? last.getValue().chord()
                      : around.chord());
      if (last == null || !last.getValue().chord().equals(chord)) {
        chords.put(onset.time(), new Numeral(onset.time(), "", chord, around.key()));
      }
    }
    return chords;
  }

  private static boolean isOnBeat(Onset onset, Score score) {
    double beat = score.position(onset.time(), onset.time()).beat();
    return beat == Math.rint(beat);
  }

  /** Where only one or two voices move, they may be passing, unless the root stays. */
  private static boolean counts(Chord spelled, Chord recognised, Onset onset, Score score) {
    return isOnBeat(onset, score)
        && (onset.struck().size() >= BLOCK
            || (recognised.hasRoot() && recognised.root().equals(spelled.root())));
  }

  /** The triad or seventh chord that has just these notes. A perfect fifth may be left out. */
  private static Optional<Chord> spelled(Onset onset, Key key) {
    if (onset.sounding().size() < BLOCK) {
      return Optional.empty();
    }
    Set<Note> names = new LinkedHashSet<>();
    onset.sounding().forEach(note -> names.add(name(note, key)));
    for (int kind = 0; kind < StackedChord.KINDS.size(); kind++) {
      for (Note root : names) {
        Chord chord = new StackedChord(root.pitchClass(), kind, 0).on(root);
        Set<Note> lacking = new HashSet<>(chord.notes());
        lacking.removeAll(names);
        if (lacking.size() < 2
            && chord.notes().containsAll(names)
            && (lacking.isEmpty()
                || (lacking.contains(root.plus(FIFTH))
                    && (names.size() > 2 || name(onset.bass(), key).equals(root))))) {
          return Optional.of(chord.over(name(onset.bass(), key)));
        }
      }
    }
    return Optional.empty();
  }

  private static Note name(Score.Tone note, Key key) {
    return Objects.requireNonNullElseGet(
        note.head().spelling(), () -> Spelling.note(RootedCode.pitchClass(note.pitch()), key));
  }
}
