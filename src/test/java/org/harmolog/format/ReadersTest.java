package org.harmolog.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.harmolog.music.Piece;
import org.harmolog.music.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
  private static Reading ireal(String music) {
    return Reading.of("irealbook://Tune=Writer=Swing=C=n=" + music);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      {C   <8x>}                                          => C | C | C | C | C | C | C | C
      {C |N1D }|N2E ]{F |N1G }    |N2A Z                  => C | D | C | E | F | G | F | A
      {C   }D   ]E   Z                                    => C | C | D | E
      [Eh(A7)   |D-7 G7 Z                                 => Em7b5 | Dm7 G7@3
      [T34C  G|F   Z                                      => C G@3.25 | F
      [C   | x  |D   |E   |  r |    Z                     => C | C | D | E | D | E
      [C W/B |n   |ppG+ Z                                 => C C/B@3 | N.C. | Gaug@3
      [SC |DQ |<D.S. al Coda>E ]Y[QF Z                    => C | D | E | C | D | F
      {C |N1D }|N2E<Fine> ][F<D.C. al 2nd ending> |G Z    => C | D | C | E | F | G | C | E
      {C |N1D }|N2E ][F<D.C. al 3rd ending> ]|N3G Z       => C | D | C | E | F | C | G
      {C |N1D }|N2E ][F }|N3G Z                           => C | D | C | E | F | C | G
      """)
  void readsIRealCells(String music, String bars) {
    assertEquals(bars, ireal(music).bars());
  }

  @Test
  void oneBadSongDoesNotCostThePlaylist() {
    Reading reading = ireal("[C |D? Z=Other=Writer=Swing=A-=n=[A- Z=Playlist");
    assertEquals("A minor", reading.piece().key().toString());
    assertTrue(
        reading.warnings().get(0).startsWith("f.txt:1: Tune: cannot read '?' in bar 2"),
        reading.warnings().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      M:4/4~L:1/4~K:G~"G"GA"D/f+"Bc|"Gd"d4|d2"Em"e2|                  => G D/F#@3 | Gdim | Em@3
      M:6/8~K:D~"D"def "A7"gab|                                       => D A7@2
      M:2/4~K:C~"C"c4 "G"(3d2e2f2|"F"c2>"G"d2 "C"[ce]4|               => C G@2 | F G@1.75 C@2
      M:3/4~L:1/4~K:C~"G7"G|:"C"c3|"F"f2:|"G"g|"C"c3|                 => G7@3 | C | F | C | F G@3 | C
      L:1/4~K:C~|:"C"c4|1"F"f4:|2"G"g4||"D"d4:|                       => C | F | C | G | D | D
      L:1/4~P:A(BA)2~K:C~P:A~"C"c4|~P:B~"F"f4|                        => C | F | C | F | C
      L:1/4~Y:BA~K:C~P:A~"C"c4|~P:B~"F"f4|                            => F | C
      L:1/4~K:C~"C"{g}c4|[M:2/4]"^slow""F"!trill!f"(D7)"f|"G"z2|% "A" => C | F | G
      L:1/4~K:C~V:1~c4|c4|~V:2~"C"C4|"G"G,4|                          => C | G
      L:1/4~K:C~"C"c4!fine!|"G"g4!D.C.!|                              => C | G | C
      """)
  void placesAbcChordsByTheMelody(String tune, String bars) {
    Reading reading = Reading.of("X:1~T:Tune~" + tune);
    assertEquals(bars, reading.bars());
    assertEquals(List.of(), reading.warnings());
  }

  @Test
  void abcKeysChangeInsideATune() {
    Piece piece = Reading.of("X:1~T:Caf\\'e~K:Edor~\"Em\"e8|~K:G~\"G\"g8|").piece();
    assertEquals(
        "Café E dorian G major", piece.title() + " " + piece.key() + " " + piece.localKey(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      m0 b4 C: V~m1 I b3 V6/5~m1var1 vi~m3 b2 I ||          => G@4 | C G7/B@3 | G7/B | G7/B C@2
      m1 C: I~m2 V~m3-4 = m1-2~m5 = m1                      => C | G | C | G | C
      m1 C: I~m2 V~m3 G: I~m4 = m2                          => C | G | G | D
      m1 C: I b3 vi G: ii~m2 V7~m3 I                        => C Am@3 | D7 | G
      Time Signature: 6/8~m1 a: i b1.67 iv b2 V             => Am Dm@1.6667 E@2
      Time Signature: 3/8~m1 E-: I b1.33 V                  => Eb Bb@2
      """)
  void readsRomanText(String text, String bars) {
    assertEquals(bars, Reading.of("Composer: Nobody~" + text).bars());
  }

  @Test
  void romanTextNeedsAKeyAndRealNumerals() {
    assertTrue(Reading.error("m1 I b2 V").startsWith("f.txt:1: 'I' comes before any key"));
    assertTrue(Reading.error("m1 C: I~m2 Q7").startsWith("f.txt:2: 'Q7' is not a Roman numeral"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1.5 C:maj~1.5 3 N~~",
        "0.0\t1.5001\tC~1.5\t3.0\tN",
        "start;end;chord~0;1,5;C:maj~;;~1,5;3;N",
        "My song~0,1.49,C~15e-1,3,N",
        "1.5 3 N~0 1.5 C"
      })
  void labFilesAsPeopleSaveThem(String text) {
    Reading reading = Reading.of(text);
    assertEquals("C N.C.", reading.chords());
    assertEquals(
        List.of(new TimeSpan(0, 1.5), new TimeSpan(1.5, 3)),
        reading.piece().events().stream().map(event -> event.place().time()).toList());
    assertEquals(List.of(), reading.warnings());
  }

  @Test
  void aLabRowThatEndsBeforeItStartsIsNamedAndTheRestKept() {
    Reading reading = Reading.of("0 1 C~2 1 D~2 3 E");
    assertEquals("C E", reading.chords());
    assertEquals(
        List.of("f.txt:2: the row ends before it starts, and is left out"), reading.warnings());
    assertTrue(
        Reading.of("0 1 C~1 2")
            .warnings()
            .get(0)
            .startsWith("f.txt:2: expected a start, an end and a chord"));
  }
}
