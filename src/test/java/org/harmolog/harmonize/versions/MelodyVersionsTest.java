package org.harmolog.harmonize.versions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.Explanation;
import org.harmolog.Harmolog;
import org.harmolog.HarmologException;
import org.harmolog.Harmonisation;
import org.harmolog.HarmonyOptions;
import org.harmolog.Steering;
import org.harmolog.explain.Claim;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.select.ChordPlace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MelodyVersionsTest {
  private static final Path FERRY = Path.of("docs/ferry.abc");
  private static final String SHEET =
      """
      X:1
      T:Sheet
      M:4/4
      L:1/4
      K:C
      "C"E2GE|"F"A2FA|"G7"G2DF|"C"E4|"C"E2GE|"F"A2FA|"Am"E"D7"A"G"G"G7"D|"C"C4|]
      """;

  private final Harmolog harmolog = new Harmolog(warning -> {});

  private Piece read(String abc) {
    harmolog.useMelodies(true);
    return harmolog.readChart(abc).pieces().get(0);
  }

  /** The chord on each beat of a bar of 4/4. */
  private static List<String> beats(Piece piece, int bar) {
    return IntStream.rangeClosed(1, 4)
        .mapToObj(
            beat ->
                piece
                    .chord(
                        ChordPlace.parse(bar + ":" + beat)
                            .orElseThrow()
                            .in(piece, false, chord -> true))
                    .toString())
        .toList();
  }

  private static double barsThatDiffer(Piece one, Piece other, int bars) {
    BiFunction<Piece, Integer, List<Note>> roots =
        (piece, bar) -> beats(piece, bar).stream().map(name -> Chord.parse(name).root()).toList();
    return IntStream.rangeClosed(1, bars)
            .filter(bar -> !roots.apply(one, bar).equals(roots.apply(other, bar)))
            .count()
        / (double) bars;
  }

  @ParameterizedTest
  @EnumSource(Style.class)
  void threeVersionsDifferInAFifthOfTheirBars(Style style) {
    Harmonisation best =
        harmolog.harmonise(
            harmolog.readMelodies(FERRY).get(0), HarmonyOptions.DEFAULT.withStyle(style));
    List<Harmonisation> versions = best.versions(3);
    assertEquals(3, versions.size());
    assertTrue(versions.stream().map(Harmonisation::name).toList().contains("best"));
    for (int i = 0; i < versions.size(); i++) {
      assertEquals(style, versions.get(i).style());
      assertEquals(best.piece().key(), versions.get(i).piece().key());
      assertEquals(
          versions.get(i).piece().events(), best.version(versions.get(i).name()).piece().events());
      for (int j = 0; j < i; j++) {
        assertTrue(barsThatDiffer(versions.get(i).piece(), versions.get(j).piece(), 15) >= 0.2);
      }
    }
  }

  @Test
  void everyVersionObeysTheHardRulesAsFindJudgesTheWrittenChart(@TempDir Path folder) {
    Random random = new Random(3);
    List<String> wanted = List.of("ii V I", "vi ... IV", "III vi", "V I$");
    List<String> unwanted = List.of("I IV", "V vi", "iii", "I V", "IV V");
    for (int round = 0; round < wanted.size(); round++) {
      StringBuilder abc = new StringBuilder("X:1\nM:4/4\nL:1/2\nK:C\n");
      for (int bar = 0; bar < 7; bar++) {
        abc.append(round % 2 == 0 ? "" : "\"" + "CFG".charAt(random.nextInt(3)) + "\"")
            .append("CDEFGABc".charAt(random.nextInt(8)))
            .append("CDEFGABc".charAt(random.nextInt(8)))
            .append('|');
      }
      String required = wanted.get(round);
      String forbidden = unwanted.get(random.nextInt(unwanted.size()));
      Harmonisation best =
          harmolog.harmonise(
              read(abc + "C2|]\n"),
              HarmonyOptions.DEFAULT
                  .withStyle(round < 2 ? Style.POP : Style.CLASSICAL)
                  .withKey(Key.parse("C"))
                  .withRules(Steering.NONE.require(required).forbid(forbidden)));
      for (String name : List.of("best", "plain", "rich", "other1")) {
        Path file = folder.resolve("written.txt");
        harmolog.write(List.of(best.version(name).piece()), Harmolog.Format.CHART, file);
        harmolog.read(file);
        assertFalse(harmolog.find(required).isEmpty(), abc + " " + name + " lacks " + required);
        assertEquals(List.of(), harmolog.find(forbidden), abc + " " + name + " has " + forbidden);
      }
    }
  }

  @Test
  void heldChordsStandInEveryVersionAndTheShorterHoldWins() {
    Harmonisation best =
        harmolog.harmonise(
            read(SHEET),
            HarmonyOptions.DEFAULT
                .afresh()
                .holding("2:4=Db7")
                .holding("1-2=Am")
                .holding("4=Ab")
                .holding("6-7"));
    for (Harmonisation version : best.versions(3)) {
      assertEquals(List.of("Am", "Am", "Am", "Am"), beats(version.piece(), 1));
      assertEquals(List.of("Am", "Am", "Am", "Db7"), beats(version.piece(), 2));
      assertEquals(List.of("Ab", "Ab", "Ab", "Ab"), beats(version.piece(), 4));
      assertEquals(List.of("Am", "D7", "G", "G7"), beats(version.piece(), 7));
      assertEquals(List.of(), version.substitutions());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2=Dm7                     | F becomes Dm7, its relative minor
      2=Fm                      | F becomes Fm, borrowed from the minor
      2=F/A                     | F becomes F/A, with its third in the bass
      2=Fmaj7                   | F becomes Fmaj7, with a seventh
      2:3=D7                    | F becomes D7, the secondary dominant of G7
      2:3=Ab7                   | F becomes Ab7, the tritone substitute for the dominant of G7
      2:3=F#dim7                | F becomes F#dim7, a passing diminished chord up to G7
      3=Db7                     | G7 becomes Db7, its tritone substitute
      3=Bb7                     | G7 becomes Bb7, the backdoor dominant of C
      3=G                       | G7 becomes G, the plain triad
      3:1-3:2=Dm7               | G7 becomes Dm7, the two of a two-five into C
      2=C                       | F becomes C, held over from before
      5:1-5:2=Gm7 5:3=C7        | C becomes Gm7, the two of a two-five into F; C becomes C7, the secondary dominant of F
      """)
  void eachSubstitutionIsNamed(String holds, String expected) {
    HarmonyOptions options = HarmonyOptions.DEFAULT.holding("1-8");
    for (String hold : holds.split(" ", -1)) {
      options = options.holding(hold);
    }
    assertEquals(
        expected,
        harmolog.harmonise(read(SHEET), options).substitutions().stream()
            .map(own -> own.from() + " becomes " + own.to() + ", " + own.words())
            .collect(Collectors.joining("; ")));
  }

  @Test
  void aLeadSheetIsChangedAndKeepsItsMelodyAndItsEnds() {
    Piece sheet = read(SHEET);
    Harmonisation best = harmolog.harmonise(sheet, HarmonyOptions.DEFAULT.withStyle(Style.JAZZ));
    assertTrue(barsThatDiffer(sheet, best.piece(), 8) >= 0.2);
    assertEquals(sheet.score().orElseThrow().notes(), best.piece().score().orElseThrow().notes());
    assertEquals(Note.C, best.piece().chord(0).root());
    assertEquals(Note.C, best.piece().chord(best.piece().size() - 1).root());
  }

  @Test
  void theMarginOverARivalIsTheDifferenceOfTheScoresAndARuleIsATerm() {
    Piece melody = read(SHEET);
    HarmonyOptions options =
        HarmonyOptions.DEFAULT
            .afresh()
            .withStyle(Style.POP)
            .withKey(Key.parse("C"))
            .withRules(Steering.NONE.text("2.5 IV V7"));
    Harmonisation held = harmolog.harmonise(melody, options.holding("1-8"));
    Harmonisation other = harmolog.harmonise(melody, options.holding("1-8").holding("3=Em"));
    Explanation reason = held.explain(2, Chord.parse("Em"));
    Claim margin = reason.margin().orElseThrow();
    assertEquals(held.score().share() - other.score().share(), margin.share(), 1e-6);
    assertEquals(
        List.of(2.5),
        margin.parts().stream()
            .filter(term -> term.rule().equals("your rule IV V7"))
            .map(Claim::share)
            .toList());
    String text = String.join("\n", reason.plain());
    for (String part :
        List.of(
            "G7 is V7 in C major",
            "It holds the melody's G, D and F.",
            "It leads to C (I)",
            "as you asked",
            "your rule 'IV V7'",
            "Em instead holds the melody's G;")) {
      assertTrue(text.contains(part), text);
    }
  }

  @Test
  void theStrongestRivalHasAnotherRoot() {
    Harmonisation best =
        harmolog.harmonise(harmolog.readMelodies(FERRY).get(0), HarmonyOptions.DEFAULT);
    Explanation reason = best.explain(3);
    assertNotEquals(reason.chord().root(), reason.rival().orElseThrow().root());
  }

  @Test
  void prologGivesTheSameChordsAndReasons() {
    Harmonisation rich =
        harmolog
            .harmonise(read(SHEET), HarmonyOptions.DEFAULT.withStyle(Style.JAZZ).holding("2=Fm6"))
            .version("rich");
    String options = "[style(jazz), hold('2=Fm6'), version(rich)]";
    assertEquals(
        rich.piece().events().stream().map(event -> event.chord().toString()).toList(),
        harmolog
            .queryText(
                "harmonisation(_, "
                    + options
                    + ", _Cs), phrase((gap, degree(4, min6), gap), _Cs) -> member(C, _Cs)")
            .map(answer -> answer.get("C"))
            .toList());
    assertEquals(
        rich.explain(0).plain(),
        harmolog
            .queryText("harmonisation_reason(_, " + options + ", 1, _Ls), member(L, _Ls)")
            .map(answer -> answer.get("L"))
            .toList());
    assertThrows(
        HarmologException.class,
        () -> harmolog.query("harmonisation(_, [style(polka)], _)").toList());
  }
}
