package org.harmolog.cli.print;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.harmolog.cli.terminal.Console;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.TimeSpan;
import org.harmolog.recognize.Transcription;

/** The chords of transcriptions as CSV. */
public final class TranscriptionTable {
  private TranscriptionTable() {}

  public static void print(List<Transcription> results, Console console) {
    console.line("title,start,end,bar,beat,chord,key,confidence,printed_bar,numeral");
    for (Transcription found : results) {
      Piece piece = found.piece();
      for (int i = 0; i < piece.size(); i++) {
        Optional<TimeSpan> time = Optional.ofNullable(piece.place(i).time());
        Optional<Position> position = Optional.ofNullable(piece.place(i).position());
        OptionalDouble confidence = found.confidence(i);
        console.csv(
            List.of(
                piece.title(),
                time.<Object>map(TimeSpan::start).orElse(""),
                time.<Object>map(TimeSpan::end).orElse(""),
                position.<Object>map(Position::bar).orElse(""),
                position.<Object>map(Position::beat).orElse(""),
                piece.chord(i).harte(),
                piece.localKey(i),
                confidence.isPresent() ? confidence.getAsDouble() : "",
                position.map(Position::printedBar).orElse(""),
                found.numerals().isEmpty() ? "" : found.numerals().get(i)));
      }
    }
  }
}
