package org.harmolog.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionAlignmentTest {
  /** A beat for each digit, in which only that pitch class sounds. */
  private static float[][] beats(String digits) {
    float[][] beats = new float[digits.length()][Chromagram.WIDTH];
    for (int i = 0; i < beats.length; i++) {
      beats[i][digits.charAt(i) - '0'] = 1;
    }
    return beats;
  }

  @ParameterizedTest
  @CsvSource({
    "057,  027,   0-0 1-1 2-2",
    "0572, 05972, 0-0 1-1 2-3 3-4",
    "9057, 057,   1-0 2-1 3-2",
    "05,   279,   ''",
    "'',   27,    ''"
  })
  void beatsThatSoundAlikeArePairedInOrder(String one, String other, String expected) {
    StringJoiner pairs = new StringJoiner(" ");
    SectionAlignment.pair(beats(one), beats(other), (i, j) -> pairs.add(i + "-" + j));
    assertEquals(expected, pairs.toString());
  }
}
