package org.harmolog.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.ReadOptions;
import org.harmolog.format.score.MusicXmlFormat;
import org.harmolog.format.sheet.ChordProFormat;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Layout;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;

/** What a reader gets back from what is written. */
final class RoundTrip {
  private RoundTrip() {}

  static String text(PieceWriter format, Piece piece, boolean analysed) {
    Function<Piece, List<Gloss>> glosses =
        own ->
            analysed
                ? Collections.nCopies(
                    own.size(), new Gloss(own.key(), "V7[add9]/V", "half cadence"))
                : List.of();
    return new String(format.bytes(List.of(piece), glosses, problem -> {}), UTF_8);
  }

  static Piece back(PieceWriter format, Piece piece, boolean analysed, Consumer<Problem> warnings) {
    ChartFormat reader =
        format == PieceWriter.MUSICXML
            ? new MusicXmlFormat()
            : new ChordProFormat(ReadOptions.DEFAULT);
    return reader
        .entries(TextFile.of("back", text(format, piece, analysed)))
        .findFirst()
        .orElseThrow()
        .reader()
        .apply(warnings);
  }

  static List<Chord> chords(Piece piece) {
    return piece.events().stream().map(Event::chord).toList();
  }

  /** The chords with their beats. */
  static List<String> timed(Piece piece) {
    return piece.events().stream()
        .map(
            event ->
                event.chord()
                    + "@"
                    + Math.round(100 * requireNonNull(event.place().position()).beat()))
        .toList();
  }

  static List<String> notes(Piece piece) {
    return piece.score().map(Score::notes).orElse(List.of()).stream()
        .map(
            note ->
                note.head().spelling()
                    + "/"
                    + note.pitch()
                    + "@"
                    + Math.round(100 * note.start())
                    + "-"
                    + Math.round(100 * note.end()))
        .toList();
  }

  static List<String> syllables(Piece piece) {
    return piece.score().map(Score::notes).orElse(List.of()).stream()
        .filter(note -> !note.head().syllables().isEmpty())
        .map(note -> Math.round(100 * note.start()) + String.join("|", note.head().syllables()))
        .distinct()
        .toList();
  }

  /** Each line of words, with its chords in brackets. */
  static List<String> sung(Piece piece) {
    List<String> lines = new ArrayList<>();
    for (Layout.Line line : piece.layout().lines()) {
      if (line.kind() == Layout.Kind.SUNG && !line.text().isEmpty()) {
        StringBuilder text = new StringBuilder(line.text());
        for (int i = line.cues().size() - 1; i >= 0; i--) {
          Layout.Cue cue = line.cues().get(i);
          text.insert(
              cue.column(), "[" + (cue.chord() < 0 ? cue.sign() : piece.chord(cue.chord())) + "]");
        }
        lines.add(text.toString());
      }
    }
    return lines;
  }
}
