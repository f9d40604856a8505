package org.harmolog.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harmolog.io.Problem;
import org.harmolog.music.Piece;

/**
 * The formats in which pieces are written. Those that a player reads keep the repeats, and the
 * others unfold them.
 */
public enum PieceWriter {
  CHART("txt"),
  CHORDPRO("cho"),
  CSV("csv"),
  LAB("lab"),
  JAMS("jams"),
  ROMANTEXT("rntxt"),
  MUSICXML("musicxml"),
  MIDI("mid"),
  HTML("html"),
  /** MIDI with the melody, a bass line and smooth voicings between them. */
  ARRANGEMENT("mid");

  private final String extension;

  PieceWriter(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  public boolean isText() {
    return this != MIDI && this != ARRANGEMENT;
  }

  /** Whether one file can hold more than one piece. */
  public boolean holdsMany() {
    return this == CHART || this == CHORDPRO || this == CSV || this == HTML;
  }

  /** A file's content. Text is UTF-8. A chord that the format cannot spell gets a warning. */
  public byte[] bytes(List<Piece> pieces, Consumer<Problem> warnings) {
    return bytes(pieces, piece -> List.of(), warnings);
  }

  /** The same with an analysis, which gives a gloss for each chord of a piece, or none. */
  public byte[] bytes(
      List<Piece> pieces, Function<Piece, List<Gloss>> analysis, Consumer<Problem> warnings) {
    Function<Piece, LeadSheet> page = piece -> new LeadSheet(piece, analysis.apply(piece));
    if (pieces.size() != 1 && !holdsMany()) {
      throw new IllegalArgumentException(this + " holds one piece");
    }
    return switch (this) {
      case CHART -> pieces.stream().map(ChartWriter::chart).collect(joining("\n")).getBytes(UTF_8);
      case CHORDPRO ->
          pieces.stream()
              .map(page)
              .map(ChordProWriter::text)
              .collect(joining("\n{new_song}\n"))
              .getBytes(UTF_8);
      case CSV -> ChartWriter.table(pieces).getBytes(UTF_8);
      case LAB -> TimedWriter.lab(pieces.get(0)).getBytes(UTF_8);
      case JAMS -> TimedWriter.jams(pieces.get(0)).getBytes(UTF_8);
      case ROMANTEXT -> RomanTextWriter.text(pieces.get(0), warnings).getBytes(UTF_8);
      case MUSICXML -> MusicXmlWriter.text(page.apply(pieces.get(0))).getBytes(UTF_8);
      case HTML -> HtmlWriter.text(pieces, page).getBytes(UTF_8);
      case MIDI -> MidiWriter.bytes(pieces.get(0));
      case ARRANGEMENT -> MidiWriter.arranged(pieces.get(0));
    };
  }
}
