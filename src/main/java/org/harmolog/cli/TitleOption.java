package org.harmolog.cli;

import java.util.List;
import org.harmolog.format.InputException;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of one piece among those of the input. */
final class TitleOption {
  @Option(
      names = "--title",
      paramLabel = "TITLE",
      description = "The piece, if the input has several.")
  @Nullable String title;

  Piece of(Corpus corpus) {
    List<Piece> pieces =
        corpus.pieces().stream()
            .filter(piece -> title == null || piece.title().equalsIgnoreCase(title))
            .toList();
    if (pieces.size() != 1) {
      throw new InputException(
          corpus.name(),
          0,
          title == null
              ? "there are " + pieces.size() + " pieces; choose one with --title"
              : pieces.size() + " pieces are called '" + title + "'");
    }
    return pieces.get(0);
  }
}
