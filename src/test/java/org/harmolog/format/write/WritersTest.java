package org.harmolog.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.harmolog.Fixtures;
import org.harmolog.format.Reading;
import org.harmolog.music.Metre;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WritersTest {
  private static final String TITLE = "=1+1 <b> & {x}, \"Ré\"";
  private static final List<String> QUALITIES =
      List.of(
          "", "m", "7", "maj7", "m7b5", "dim7", "6", "sus4", "13b9", "m(maj7)", "5", "7#5", "add9");

  private static Piece randomPiece(Random random) {
    StringBuilder chart =
        new StringBuilder(
            "Title: "
                + TITLE
                + "\nKey: "
                + new Note(random.nextInt(7) - 2)
                + (random.nextBoolean() ? " major" : " minor")
                + "\n");
    Metre metre = Metre.parse(Fixtures.pick(random, List.of("4/4", "3/4", "6/8", "2/2")));
    chart.append("Time: " + metre + "\n[Verse]\n| C ");
    for (int bar = 0; bar < 6; bar++) {
      chart.append("| ");
      IntStream.range(0, metre.beats() * (1 + random.nextInt(2)))
          .forEach(
              cell ->
                  chart.append(
                      random.nextBoolean()
                          ? "/ "
                          : new Note(random.nextInt(9) - 3)
                              + Fixtures.pick(random, QUALITIES)
                              + " "));
    }
    return Reading.of(chart + "| N.C. | C/E |").piece();
  }

  @ParameterizedTest
  @EnumSource(value = PieceWriter.class, mode = EnumSource.Mode.EXCLUDE, names = "MIDI")
  void whatIsWrittenIsReadBack(PieceWriter writer) {
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      Piece piece = randomPiece(random);
      String text =
          new String(writer.bytes(List.of(piece), problem -> fail(problem.toString())), UTF_8);
      Piece read = Reading.of(text).piece();
      boolean barred =
          !Set.of(PieceWriter.LAB, PieceWriter.JAMS, PieceWriter.CHORDPRO).contains(writer);
      assertEquals(sounds(piece, barred), sounds(read, barred), text);
      if (writer != PieceWriter.LAB) {
        assertEquals(piece.key(), read.key());
        assertEquals(writer == PieceWriter.CSV ? "'" + TITLE : TITLE, read.title());
      }
    }
  }

  private static List<String> sounds(Piece piece, boolean barred) {
    return IntStream.of(piece.changes())
        .mapToObj(
            i ->
                (piece.chord(i).hasRoot()
                        ? piece.chord(i).root()
                            + "/"
                            + piece.chord(i).bass()
                            + piece.chord(i).notes().stream().map(Note::toString).sorted().toList()
                        : "N")
                    + (barred
                        ? piece.place(i).position().bar() + ":" + piece.place(i).position().beat()
                        : ""))
        .toList();
  }

  @Test
  void midiPlaysTheNotesOnTime() throws Exception {
    Sequence sequence =
        MidiSystem.getSequence(
            new ByteArrayInputStream(
                PieceWriter.MIDI.bytes(
                    Reading.of("Key: C major~Tempo: 60~C/E / / G |").pieces(), problem -> {})));
    Track track = sequence.getTracks()[0];
    assertEquals(
        "0:40 0:60 0:64 0:67 3:43 3:62 3:67 3:71",
        IntStream.range(0, track.size())
            .mapToObj(track::get)
            .filter(event -> event.getMessage().getStatus() == ShortMessage.NOTE_ON)
            .map(
                event ->
                    event.getTick() / sequence.getResolution()
                        + ":"
                        + event.getMessage().getMessage()[1])
            .sorted()
            .collect(joining(" ")));
    assertEquals(4_000_000, sequence.getMicrosecondLength());
  }
}
