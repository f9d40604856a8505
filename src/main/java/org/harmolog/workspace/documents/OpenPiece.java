package org.harmolog.workspace.documents;

import java.util.List;
import java.util.Map;
import org.harmolog.correction.PieceEdits;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.ReadOptions;
import org.harmolog.music.NotationException;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.project.Document;
import org.harmolog.project.Edit;

/**
 * A piece of a document or of the corpus, with its corrections and marks.
 *
 * @param document for a piece of the corpus, what is kept about that
 * @param titles those of all the pieces of its document
 * @param corrections those that bear on it
 * @param marks the user's marks on it, by the documents that keep them
 */
public record OpenPiece(
    Document document,
    Edit.Target target,
    Piece piece,
    List<String> titles,
    List<Edit> corrections,
    Map<Document, List<Edit>> marks,
    List<ReadOptions.LineReading> lines) {

  /** It changes whenever the numbers of the chords may. */
  public String revision() {
    return OpenProject.revision(List.of(document.stamp(), document.text(), corrections));
  }

  /** Whether its chords were found in notes or in sound, so that those can be asked. */
  public boolean isHeard() {
    return document.kind() != Document.Kind.CHART;
  }

  /** Whether it has notes, and no chords were written or could be told from them. */
  public boolean isMelody() {
    if (document.kind() != Document.Kind.SCORE) {
      return PieceBuilder.isBareMelody(piece);
    }
    List<Score.Tone> notes = piece.score().orElseThrow().notes();
    return notes.stream().map(Score.Tone::start).distinct().count() == notes.size();
  }

  /** Where one of the user's marks now is. It is nowhere if the piece has lost those bars. */
  public List<Passage> passages(Edit mark) {
    try {
      return PieceEdits.ofMark(piece, mark);
    } catch (NotationException e) {
      return List.of();
    }
  }
}
