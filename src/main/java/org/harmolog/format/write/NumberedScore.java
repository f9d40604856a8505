package org.harmolog.format.write;

import java.util.List;
import java.util.function.Consumer;
import org.harmolog.io.Problem;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;

/**
 * A score with its analysis.
 *
 * @param onsets when each chord of the piece begins, in quarter notes
 * @param numerals each chord in its local key, in RomanText
 */
public record NumberedScore(Score score, Piece piece, List<Double> onsets, List<String> numerals) {
  /** A numeral as it stands under the staff, after its key if that is new. */
  String label(int index) {
    boolean newKey = index == 0 || !piece.localKey(index).equals(piece.localKey(index - 1));
    return (newKey ? RomanTextWriter.keyName(piece.localKey(index)) + ": " : "")
        + numerals.get(index);
  }

  public String romanText(Consumer<Problem> warnings) {
    return RomanTextWriter.text(piece, numerals, warnings);
  }

  /** A chart with the printed bars and the numerals in comments, so that it can be read again. */
  public String chart() {
    return NumeralChartWriter.text(this);
  }
}
