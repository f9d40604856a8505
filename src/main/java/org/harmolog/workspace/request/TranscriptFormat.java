package org.harmolog.workspace.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.harmolog.audio.Recording;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.audio.ScaleView;

/** What can be written for a transcribed file. */
public enum TranscriptFormat {
  LAB,
  JAMS,
  MUSICXML,
  CHART,
  ROMANTEXT,
  SVG;

  public String extension() {
    return this == SVG ? "svg" : PieceWriter.valueOf(name()).extension();
  }

  /** What the format cannot hold is told to {@code warnings}. */
  public String text(Transcription found, Consumer<Problem> warnings) {
    Piece piece = found.piece();
    if (this != SVG) {
      return new String(PieceWriter.valueOf(name()).bytes(List.of(piece), warnings), UTF_8);
    }
    Recording recording =
        found
            .recording()
            .orElseThrow(
                () ->
                    new InputException(piece.origin().file(), 0, "only a recording has a picture"));
    return new ScaleView(recording, piece).svg();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
