package org.harmolog.workspace.documents;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.analysis.PieceNumerals;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.format.write.AnnotatedMusicXml;
import org.harmolog.format.write.NumberedScore;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.io.InputException;
import org.harmolog.music.Piece;
import org.harmolog.music.Texture;
import org.harmolog.project.Document;
import org.harmolog.recognize.Transcription;
import org.harmolog.theory.Spelling;
import org.harmolog.workspace.EngravedAnalysis;
import org.harmolog.workspace.Transposition;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.TranscriptFormat;

/** An open piece as files, and as staves to engrave. */
public final class PieceExports {
  /** A file to save. */
  public static final class Saved {
    public final String name;
    public final byte[] content;

    public Saved(String name, byte[] content) {
      this.name = name;
      this.content = content;
    }
  }

  private static final List<String> OF_SCORES = List.of("score", "romantext", "dcml");

  private final LibraryService library;
  private final Workspace workspace;

  PieceExports(LibraryService library, Workspace workspace) {
    this.library = library;
    this.workspace = workspace;
  }

  /** The formats in which a piece can be saved. */
  public static List<String> formats(OpenPiece open) {
    List<String> formats =
        new ArrayList<>(List.of("chart", "html", "chordpro", "musicxml", "midi"));
    if (open.document().kind() == Document.Kind.SCORE) {
      formats.addAll(OF_SCORES);
    } else if (open.piece().place(0).time() != null) {
      formats.addAll(List.of("lab", "jams"));
    } else {
      formats.add("romantext");
    }
    return formats;
  }

  /** {@code transpose} is a tonic or a number of semitones. A score's own formats take neither. */
  public Saved saved(OpenPiece open, String format, Optional<String> transpose, boolean analysed) {
    Piece piece = open.piece();
    String name = format.toUpperCase(Locale.ROOT);
    if (open.document().kind() == Document.Kind.SCORE && OF_SCORES.contains(format)) {
      if (transpose.isPresent()) {
        throw new InputException(piece.title(), 0, "a score's numerals are saved in its own key");
      }
      TranscriptFormat own = TranscriptFormat.valueOf(name);
      return new Saved(
          piece.title() + "." + own.extension(),
          library
              .heard(open, found -> engraved(open, found).text(own))
              .getBytes(StandardCharsets.UTF_8));
    }
    return saved(workspace, piece, PieceWriter.valueOf(name), transpose, analysed);
  }

  /** The same for any piece. */
  public static Saved saved(
      Workspace workspace,
      Piece piece,
      PieceWriter format,
      Optional<String> transpose,
      boolean analysed) {
    Piece moved =
        transpose
            .map(to -> Spelling.playable(Transposition.parse(to.strip()).apply(piece)))
            .orElse(piece);
    return new Saved(
        piece.title() + "." + format.extension(),
        workspace.exports().bytes(format, List.of(moved), analysed));
  }

  private static EngravedAnalysis engraved(OpenPiece open, Transcription found) {
    return new EngravedAnalysis(found, ScoreFile.musicXml(open.document().original()));
  }

  /** MusicXML in which each chord's numeral and each note can be found again. */
  public String staves(OpenPiece open) {
    if (open.document().kind() == Document.Kind.SCORE) {
      return library.heard(open, found -> engraved(open, found).forEngraver());
    }
    Piece piece = open.piece();
    Texture texture =
        piece.texture().orElseThrow(() -> new InputException(piece.title(), 0, "it has no notes"));
    return AnnotatedMusicXml.forEngraver(
        new NumberedScore(
            texture.score(),
            piece,
            IntStream.range(0, piece.size()).mapToObj(texture::start).toList(),
            PieceNumerals.of(piece, piece.tonality().orElseThrow().style())),
        Optional.empty());
  }
}
