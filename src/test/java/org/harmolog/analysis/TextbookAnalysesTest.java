package org.harmolog.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.Harmolog;
import org.harmolog.Parse;
import org.harmolog.music.Key;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Plain cases that a theory teacher would mark, with no options. The rows are model-written. */
class TextbookAnalysesTest {
  private static final Harmolog HARMOLOG = new Harmolog(warning -> {});

  private static Parse analyse(String chart, String key) {
    return HARMOLOG.analyse(
        HARMOLOG.readChart((key == null ? "" : "Key: " + key + "\n") + chart).piece(0));
  }

  /** Each key, and then the numerals in it. */
  private static String written(Parse parse) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < parse.figures().size(); i++) {
      Key key = parse.keys().get(i);
      if (i == 0 || !key.equals(parse.keys().get(i - 1))) {
        words.add(key.toString().replace(" major", "") + ":");
      }
      words.add(parse.figures().get(i));
    }
    return String.join(" ", words);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/cases/analyses.csv", delimiter = ';', numLinesToSkip = 1)
  void theAnalysisIsTheTextbooks(
      String chart, String key, String expected, String named, String never) {
    Parse parse = analyse(chart, key);
    assertEquals(expected, written(parse).replace("dorian", "minor"));
    assertFalse(parse.functions().contains("unexplained"), parse.functions().toString());
    List<String> names =
        Stream.concat(parse.cadences().stream(), parse.progressions().stream())
            .map(Parse.Named::name)
            .toList();
    assertTrue(named == null || names.containsAll(List.of(named.split(" "))), names.toString());
    assertFalse(never != null && names.contains(never), names.toString());
  }

  @Test
  void anAmbiguousLoopOffersBothKeys() {
    List<Key> keys =
        List.copyOf(analyse("Am F C G", null).piece().tonality().orElseThrow().keys().keySet());
    assertEquals(
        Set.of(Key.parse("C major"), Key.parse("A minor")), Set.copyOf(keys.subList(0, 2)));
  }

  @Test
  void anAppliedDominantMakesNoMode() {
    assertEquals(Key.parse("C major"), analyse("C Am D7 G C", null).piece().key());
    assertEquals(Key.parse("A minor"), analyse("Am B7 Em Am", null).piece().key());
    assertEquals(Key.parse("A minor"), analyse("Am C7 F Am", "A").piece().key());
  }

  @Test
  void onlyTheFallToTheFourthDegreeIsDoublePlagal() {
    assertTrue(rules(analyse("Am G Dm Am", null).tree()).contains("double_plagal"));
    List<String> andalusian = rules(analyse("Am G F E", null).tree());
    assertTrue(andalusian.contains("flat_seven_approach"));
    assertFalse(andalusian.contains("double_plagal"));
  }

  private static List<String> rules(Parse.Node node) {
    List<String> rules = new ArrayList<>(List.of(node.rule()));
    node.children().forEach(child -> rules.addAll(rules(child)));
    return rules;
  }

  @Test
  void modesAndFunctionsAreNamed() {
    assertEquals(Key.parse("A dorian"), analyse("Am7 D7 ".repeat(4), null).piece().key());
    assertEquals(Key.parse("E dorian"), analyse("Em G D A", "E dorian").piece().key());
    assertEquals(
        List.of("tonic", "dominant", "tonic", "subdominant"),
        analyse("C G Am F", null).functions());
    assertTrue(analyse("C G Am F", null).terms().containsKey("deceptive_motion"));
    assertEquals("dominant", analyse("C F/A C/G G7 C", null).functions().get(2));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/cases/analyses.csv", delimiter = ';', numLinesToSkip = 1)
  void findAcceptsAllThatAnalyzePrints(String chart, String key) {
    Parse parse = analyse(chart, key);
    for (int i = 0; i < parse.figures().size(); i++) {
      int index = parse.indexes().get(i);
      String figure = parse.figures().get(i);
      assertTrue(
          HARMOLOG.find(figure, Harmolog.Frame.LOCAL_KEY).stream()
              .anyMatch(match -> match.first() == index),
          figure);
    }
  }

  @Test
  void localKeysFindEveryTwoFiveOneOfAStandard() {
    analyse(
        "Bb6 | C#m7 F#7 | Bmaj7 | Bmaj7 | Bm7 E7 | Amaj7 | Amaj7 | Am7 D7 | Gmaj7 | Gmaj7 | Cm7 F7 | Bb6",
        null);
    assertEquals(4, HARMOLOG.find("ii7 V7 I", Harmolog.Frame.LOCAL_KEY).size());
  }
}
