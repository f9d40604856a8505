package org.harmolog.format.timed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.harmolog.format.Reading;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabColumnsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "start,end,chord,confidence~0.0,1.5,C:maj,0.9~1.5,3.0,G:7,0.8",
        "Chord;End;Start~C:maj;1,5;0,0~G:7;3,0;1,5",
        "start,end,chord~\"0,0\",\"1,5\",C:maj~\"1,5\",\"3,0\",G:7",
        "My song~,time (s),duration,label~0,0.0,1.5,C~1,1.5,1.5,G7"
      })
  void aHeaderNamesTheColumns(String table) {
    Reading reading = Reading.of(table);
    assertEquals("C G7", reading.chords());
    assertEquals(1.5, reading.piece().place(1).time().start());
    assertEquals(3.0, reading.piece().place(1).time().end());
    assertEquals(List.of(), reading.warnings());
  }
}
