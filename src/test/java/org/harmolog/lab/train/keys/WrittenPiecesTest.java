package org.harmolog.lab.train.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The grammar that draws model-written training pieces. */
class WrittenPiecesTest {
  private static final String GRAMMAR =
      """
      exercises(song, pop, major, 20).
      rule(song, any, 1, ['verse ^D G7 *verse', '!halves C Am >G G7 C']).
      rule(verse, major, 1, ['C F,G', 'C Dm,G']).
      """;

  private static List<Piece> draw(String grammar, long seed) {
    return ExerciseGrammar.draw(TextFile.of("grammar.pl", grammar), seed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Am C G D;                      Em G D A;                 true
          C C F G;                       Db | Gb Ab | Ab;          true
          C G Am F C G Am F;             D A Bm G;                 true
          F C G/B Am Em F Dm G7 C F;     D A/C# Bm F#m G Em A7 D;  true
          C G Am F G;                    C G Am F;                 false
          C G/B Am F;                    C G Am F;                 false
          C G7 Am F;                     C G Am F;                 false
          Dm7 G7;                        Am7 D7 Am7 D7;            false
          """)
  void aCopyIsKnownInAnyKeyAndRhythm(String piece, String test, boolean copies) {
    assertEquals(copies, ChangeList.parse(piece).copies(ChangeList.parse(test)));
  }

  private static String written(Piece piece) {
    return IntStream.range(0, piece.size())
        .mapToObj(i -> piece.markedKey(i).tonic() + ":" + piece.chord(i))
        .collect(Collectors.joining(" "));
  }

  @Test
  void aGrammarRepeatsTransposesAndFindsItsPivots() {
    assertEquals(
        Set.of(
            "C:C C:F C:G D:A7 D:D D:G D:A", "C:C C:Dm C:G D:A7 D:D D:Em D:A", "C:C G:Am G:D7 G:G"),
        draw(GRAMMAR, 1).stream().map(WrittenPiecesTest::written).collect(Collectors.toSet()));
  }

  @Test
  void whatIsReservedIsNeverDrawn() {
    List<Piece> drawn = draw(GRAMMAR + "reserved('F Dm G7 C').", 1);
    assertEquals(20, drawn.size());
    assertTrue(drawn.stream().allMatch(piece -> piece.size() == 7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          rule(a, any, 1, ['C b']).;                    there is no rule for b
          rule(a, any, 1, ['C a']).;                    words
          rule(a, any, 0, ['C']).;                      weight
          rule(a, any, 1, ['C Qx']).;                   Qx
          rule(a, any, 1, ['C F']). reserved('D G').;   reserved
          """)
  void aFaultyGrammarIsRefusedWithItsLine(String rules, String cause) {
    String message =
        assertThrows(InputException.class, () -> draw("exercises(a, pop, major, 1). " + rules, 1))
            .getMessage();
    assertTrue(message.contains("grammar.pl:1") && message.contains(cause), message);
  }
}
