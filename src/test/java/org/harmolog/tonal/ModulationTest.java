package org.harmolog.tonal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.theory.KeyCode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys of short pieces, with no options. The rows are model-written. */
class ModulationTest {
  private static Piece analysed(String chart) {
    return TonalAnalyser.SHIPPED.complete(Fixtures.corpus(chart).piece(0));
  }

  private static List<Key> keys(Piece piece) {
    return IntStream.range(0, piece.size()).mapToObj(piece::localKey).toList();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/cases/keys.csv", delimiter = ';', numLinesToSkip = 1)
  void aPieceIsAtHomeInItsFirstKeyAndGoesThroughTheOthers(String chart, String expected) {
    Piece piece = analysed(chart);
    List<String> regions =
        piece.tonality().orElseThrow().regions().stream()
            .map(region -> region.key().toString())
            .toList();
    assertEquals(expected, String.join(", ", regions));
    assertEquals(regions.get(0), piece.key().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C Am F G C F G C",
        "C Em F C Dm G7 C C",
        "Am G C E7 Am Dm E7 Am",
        "C F C G C F G7 C"
      })
  void aChorusThatIsLiftedChangesKeyAtItsFirstChord(String chorus) {
    Piece first = analysed(chorus.replace(" ", " | "));
    for (Interval step : List.of(Interval.parse("b2"), Interval.parse("2"))) {
      Piece lifted = first.transposed(step);
      String chart =
          Stream.of(first, lifted)
              .flatMap(piece -> piece.events().stream())
              .map(event -> event.chord().toString())
              .collect(Collectors.joining(" | "));
      List<Key> expected = new ArrayList<>(keys(first));
      keys(first).forEach(key -> expected.add(key.transposed(step)));
      assertEquals(
          expected.stream().map(KeyCode::of).toList(),
          keys(analysed(chart)).stream().map(KeyCode::of).toList(),
          chart);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "F | C7/E | F | Dm | G7/B | C | F | C/G G7 | C",
        "Em | B7 | Em | Am | D7 | G | C | G/D D7 | G",
        "Cmaj7 | Am7 | Fm7 Bb7 | Ebmaj7 | Ebmaj7 | Dm7 | G7 | C6"
      })
  void barsThatComeTwiceHaveTheSameKeysTwice(String bars) {
    List<Key> keys = keys(analysed(bars + " | " + bars));
    assertEquals(keys.subList(0, keys.size() / 2), keys.subList(keys.size() / 2, keys.size()));
    assertEquals(2, Set.copyOf(keys).size());
  }
}
