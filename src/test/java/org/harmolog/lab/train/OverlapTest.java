package org.harmolog.lab.train;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.Fixtures;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.io.TextFile;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlapTest {
  private static final String LONG =
      "C Am Dm G Em A Dm G C F Bb Eb Ab Db G C E Am D G Cm Fm Bb Eb D G C";

  private static Piece piece(String title, String chords) {
    Piece read = Fixtures.corpus(chords).piece(0);
    return new Piece(title, Map.of(), HomeKey.UNKNOWN, read.origin(), read.events());
  }

  private static boolean copies(Piece piece, Piece test) {
    return new Overlap(List.of(test)).unseen(List.of(piece)).isEmpty();
  }

  private static Piece real(String file) {
    return new CorpusLoader(false, problem -> {}).add(Fixtures.data(file)).corpus().piece(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          MAN I LOVE, The;                  The Man I Love;         true
          The Man I Love (Gershwin);        The Man I Love;         true
          CD1_-_04_-_Ob-La-Di,_Ob-La-Da;    Ob-La-Di, Ob-La-Da;     true
          Sound of Silence, The;            The Sounds Of Silence;  true
          Chorale 2;                        Chorale 1;              false
          Täuschung;                        Tuschung;               false
          '';                               '';                     false
          """)
  void aTitleIsKnownInAnySpelling(String title, String test, boolean copies) {
    assertEquals(copies, copies(piece(title, "C F"), piece(test, "C Ab G")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Em G D A Em G D A;       Am C G D;          true
          Am C G D7;               Am C G D;          false
          E D G Em A F# Bm E A D;  C F Dm G E Am D G; true
          G F G F G F G;           D C D C D C D;     true
          Em G F G F G F G Am;     D C D C D C D;     false
          """)
  void aShortTestIsKnownByItsExactChanges(String chords, String test, boolean copies) {
    assertEquals(copies, copies(piece("one", chords), piece("other", test)));
  }

  @Test
  void aLongTestIsKnownInAnotherKeyWithSeventhsBassesAndAnotherEnding() {
    Piece test = piece("one", LONG);
    String start = "Dmaj7 Bm7 Em7/G A7 F#m7 B7 Em7 A7 D6 G/B C7 F7 Bb7 Eb7 ";
    Piece copy = piece("other", start + "A7 D F#7 Bm E7 A7 Dm Gm A7 D");
    assertEquals(Optional.of(test), new Overlap(List.of(test)).copiedBy(copy));
    assertFalse(copies(piece("other", start + "D Bm G A D Em F#m G A D"), test));
  }

  @Test
  void anotherAnalystsReadingOfASonataIsACopyAndItsNeighbourIsNot() {
    String sonata = "corpora/when-in-rome/Piano_Sonatas/Beethoven,_Ludwig_van/Op002_No3/";
    Path zip = Fixtures.data("scores/dcml/beethoven_piano_sonatas.zip");
    TextFile manifest =
        TextFile.of("one.csv", "file\n" + zip.getFileName() + "/harmonies/03-1.harmonies.tsv\n");
    Piece dcml =
        new CorpusLoader(true, problem -> {}).add(manifest, zip.getParent()).corpus().piece(0);
    assertTrue(copies(dcml, real(sonata + "1/analysis.txt")));
    assertFalse(copies(dcml, real(sonata + "2/analysis.txt")));
  }
}
