package org.harmolog.workspace;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.theory.RootedCode;

/** Moves pieces to another key, for someone who will play or sing them. */
public final class Transposition {
  /** A3 to G5, the notes that most voices have between them. Men sing them an octave lower. */
  private static final int LOWEST = 57;

  private static final int HIGHEST = 79;
  private static final int MIDDLE_C = 60;

  private Transposition() {}

  /**
   * What moves a piece by so many semitones, such as {@code -2}, or to a tonic, such as {@code Eb}.
   * The chords are spelled as theory has them.
   */
  public static UnaryOperator<Piece> parse(String to) {
    if (to.matches("[-+]?\\d{1,2}")) {
      return piece -> CorpusService.transposed(piece, Integer.parseInt(to));
    }
    if (!to.matches("[A-G][#b]?")) {
      throw new NotationException("'" + to + "' is neither a number of semitones nor a note");
    }
    return piece -> singable(piece, CorpusService.transposed(piece, Note.parse(to)));
  }

  /**
   * A melody has gone the nearer way. It goes the other way if less of it then lies out of reach.
   */
  private static Piece singable(Piece before, Piece moved) {
    List<Score.Tone> notes = moved.score().map(Score::notes).orElse(List.of());
    if (notes.isEmpty() || notes.stream().map(note -> note.head().staff()).distinct().count() > 1) {
      return moved;
    }
    int shift = notes.get(0).pitch() - before.score().orElseThrow().notes().get(0).pitch();
    int other = -RootedCode.ROOTS * Integer.signum(shift);
    IntSummaryStatistics range = notes.stream().mapToInt(Score.Tone::pitch).summaryStatistics();
    int voice = range.getAverage() - shift < MIDDLE_C ? RootedCode.ROOTS : 0;
    return outOfReach(range, voice + other) < outOfReach(range, voice)
        ? moved.withEachNote(
            note -> new Score.Tone(note.pitch() + other, note.start(), note.end(), note.head()))
        : moved;
  }

  private static int outOfReach(IntSummaryStatistics range, int shift) {
    return Math.max(0, Math.max(LOWEST - range.getMin() - shift, range.getMax() + shift - HIGHEST));
  }
}
