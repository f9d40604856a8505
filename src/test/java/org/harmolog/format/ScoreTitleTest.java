package org.harmolog.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.harmolog.Harmolog;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreTitleTest {
  private static final String CHORD =
      "<harmony><root><root-step>C</root-step></root><kind>major</kind></harmony>";

  @TempDir Path folder;

  private Piece read(String name, String text) throws IOException {
    return new Harmolog(warning -> {}).read(Files.writeString(folder.resolve(name), text)).piece(0);
  }

  private static String musicXml(String work, String movement, String harmony) {
    return "<score-partwise><work><work-title>"
        + work
        + "</work-title></work><movement-title>"
        + movement
        + "</movement-title><part id='P'><measure number='1'><attributes><divisions>1</divisions></attributes>"
        + harmony
        + "<note><pitch><step>C</step><octave>4</octave></pitch><duration>4</duration></note></measure></part></score-partwise>";
  }

  @ParameterizedTest
  @CsvSource({
    "Winterreise, Gute Nacht, Gute Nacht, Winterreise",
    "Sonata, II. Allegro ma non troppo, Sonata: II. Allegro ma non troppo, Sonata",
    "Sonata, Mäßig bewegt, Sonata: Mäßig bewegt, Sonata",
    "Preludes, No. 4, Preludes: No. 4, Preludes",
    "Berceuse, Berceuse, Berceuse, ''",
    "Berceuse, song.mxl, Berceuse, ''",
    "'', Scherzo, Scherzo, ''"
  })
  void aMovementHasItsOwnTitle(String work, String movement, String title, String label)
      throws IOException {
    Piece piece = read("a.musicxml", musicXml(work, movement, CHORD));
    assertEquals(List.of(title, label), List.of(piece.title(), piece.label("work").orElse("")));
  }

  @Test
  void aScoreWithNoChordsKeepsItsWorkToo() throws IOException {
    Piece piece = read("a.musicxml", musicXml("Winterreise", "Gute Nacht", ""));
    assertEquals("Gute Nacht", piece.title());
    assertEquals(Optional.of("Winterreise"), piece.label("work"));
  }

  @Test
  void humdrumNamesAParentWorkOrATempo() throws IOException {
    String music = "**jazz\n*M4/4\n1C\n*-\n";
    Piece song = read("a.krn", "!!!OTL: Gute Nacht\n!!!OPR: Winterreise\n!!!OMD: Mässig\n" + music);
    assertEquals("Gute Nacht", song.title());
    assertEquals(Optional.of("Winterreise"), song.label("work"));
    assertEquals(
        "Sonata: Adagio", read("b.krn", "!!!OTL: Sonata\n!!!OMD: Adagio\n" + music).title());
  }
}
