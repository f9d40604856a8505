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
import java.util.stream.Stream;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.harmolog.Fixtures;
import org.harmolog.format.Reading;
import org.harmolog.music.Chord;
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
  @EnumSource(
      value = PieceWriter.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MIDI", "ARRANGEMENT", "HTML"})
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

  /** The kinds of chord that charts have, each in the spelling in which it is written. */
  private static final String KINDS =
      """
    m 7 maj7 m7 dim aug dim7 m7b5 m(maj7) 6 m6 9 maj9 m9 11 m11 13 maj13 m13 sus4 sus2 5 (no3,no5) maj11 7#5 \
    maj7#5 7sus4 9sus4 13sus4 6/9 m6/9 7alt 13#11 dim(maj7) 7b5 7b9 7#9 7#11 7b13 9#11 9b5 9#5 13b9 13#9 7#9b13 \
    7b9b13 7b9#11 7#9#11 7b9#9 7b5b9 7#5(b9) 7#5(#9) 7b5#9 maj7#11 maj9#11 maj13#11 maj7b5 maj9#5 m9b5 m11b5 \
    m(maj9) m(maj11) m(#5) m7#5 m(b6) m7b9 add9 madd9 add11 add2 add4 (b5) 7sus2 7sus4(b9) maj7sus4 7add13 \
    m7add11 7(no3) (no5) 7(no5) m7(no5) 6sus4 dim7add9 13b5 13b9#11 augadd9 6#11 5add9 m7/Cb""";

  static List<Chord> everyKind() {
    return Stream.concat(
            Stream.of(KINDS.split(" ")).map(kind -> "Ab" + kind), Stream.of("N.C.", "C"))
        .map(Chord::parse)
        .toList();
  }

  @ParameterizedTest
  @EnumSource(
      value = PieceWriter.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MIDI", "ARRANGEMENT", "ROMANTEXT", "HTML"})
  void everyKindOfChordKeepsItsName(PieceWriter writer) {
    String chart = "Ab" + KINDS.replace(" ", " Ab");
    byte[] written =
        writer.bytes(
            Reading.of("Key: C major~" + chart).pieces(), problem -> fail(problem.toString()));
    assertEquals(chart, Reading.of(new String(written, UTF_8)).chords());
  }
}
