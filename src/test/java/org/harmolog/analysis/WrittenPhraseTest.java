package org.harmolog.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Harmolog;
import org.harmolog.Parse;
import org.harmolog.Steering;
import org.harmolog.cli.Cli;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Style;
import org.harmolog.sequence.BassModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code choose} writes where it is free, and how it shows that. */
class WrittenPhraseTest {
  private static final Harmolog HARMOLOG = new Harmolog();
  private static final String BLANK = "? ? ? ? ? ? ? ?";

  private static List<Chord> chords(Parse parse) {
    return parse.piece().events().stream().map(Event::chord).toList();
  }

  @Test
  void anExerciseOpensOnTheTonicAndDoesNotShuttle() {
    for (Parse parse :
        HARMOLOG.choose(BLANK, Key.parse("D minor"), 3, Steering.NONE.require("N6 ... V7 i$"))) {
      List<Chord> chords = chords(parse);
      assertEquals(Style.CLASSICAL, parse.style());
      assertEquals(
          List.of(Chord.parse("Dm"), Chord.parse("A7"), Chord.parse("Dm")),
          List.of(chords.get(0), chords.get(6), chords.get(7)));
      assertTrue(chords.contains(Chord.parse("Eb/G")), chords.toString());
      List<Note> roots = chords.stream().map(Chord::root).toList();
      IntStream.range(0, 5)
          .forEach(i -> assertNotEquals(roots.subList(i, i + 2), roots.subList(i + 2, i + 4)));
    }
  }

  @Test
  void aBlankIsPopUnlessAStyleIsGiven() {
    assertEquals(Style.POP, HARMOLOG.choose("? ? ? ?", 1, Steering.NONE).get(0).style());
    Parse jazz =
        HARMOLOG.choose("? ? ? ?", Key.parse("F major"), Style.JAZZ, 1, Steering.NONE).get(0);
    assertEquals(Style.JAZZ, jazz.style());
    assertEquals(Chord.parse("C7"), chords(jazz).get(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Cm Fm/Ab Ab7 ?", "Cm Ab7 ?", "Cm F#:(bb3,b5,bb7)/bb3 ?"})
  void aGermanSixthGoesToTheCadentialSixFour(String chart) {
    List<Chord> chords =
        chords(
            HARMOLOG.choose(chart, Key.parse("C minor"), Style.CLASSICAL, 1, Steering.NONE).get(0));
    assertEquals(Chord.parse("Cm/G"), chords.get(chords.size() - 1));
  }

  @Test
  void aRuleMayRequireAnInversionThatTheStyleLacks() {
    Parse parse =
        HARMOLOG
            .choose("C ? Dm", Key.parse("C major"), Style.JAZZ, 1, Steering.NONE.require("VI42"))
            .get(0);
    assertEquals(Chord.parse("A7/G"), chords(parse).get(1));
  }

  @Test
  void bassesAreScoredOnlyWhereThereIsAChoiceOfThem() {
    assertFalse(HARMOLOG.choose("C {F Dm/F} G7 C", 1).get(0).terms().containsKey(BassModel.TERM));
    assertTrue(
        HARMOLOG
            .choose(HARMOLOG.readChart("C {Dm Dm/F} G7 C").piece(0), 1, Steering.NONE)
            .get(0)
            .terms()
            .containsKey(BassModel.TERM));
  }

  @Test
  void aLongResultKeepsItsBarsOnShortLines() {
    String out = Cli.run("choose", "-c", "C Am | {F Dm} G7 | ".repeat(20), "--limit", "1").out();
    assertTrue(out.lines().allMatch(line -> line.length() < 160), out);
    assertEquals(
        10,
        out.lines().filter(line -> line.matches(" *(\\| C +Am +\\| (F|Dm) +G7 +){2}\\|")).count(),
        out);
  }

  @Test
  void theTermsAddUpAndSoDoTheProbabilities(@TempDir Path folder) throws IOException {
    Path rules = Files.writeString(folder.resolve("rules.txt"), "2.5 ii V7\n");
    double total = 0;
    Set<Double> shares = new HashSet<>();
    for (JsonElement element :
        Cli.run("choose", "-c", "C {F Dm Dm/F} G7 C", "--rules", rules, "--json")
            .json()
            .getAsJsonArray("ranking")) {
      JsonObject own = element.getAsJsonObject();
      double byRules =
          own.getAsJsonObject("rules").asMap().values().stream()
              .mapToDouble(JsonElement::getAsDouble)
              .sum();
      shares.add(byRules);
      assertEquals(
          own.get("score").getAsDouble(),
          byRules
              + Stream.of("sequence", "bass", "grammar", "evidence")
                  .mapToDouble(term -> own.get(term).getAsDouble())
                  .sum(),
          1e-3);
      total += own.get("probability").getAsDouble();
    }
    assertEquals(Set.of(0.0, 2.5), shares);
    assertEquals(1, total, 1e-3);
  }
}
