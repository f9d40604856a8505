package org.harmolog.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.Parse;
import org.harmolog.cli.Cli;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.RomanNumeral;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of a chord is true of it. The progressions are model-written. */
class TrueRemarksTest {
  private static final List<String> CHORDS =
      List.of(
          ("C Cmaj7 C7 C/B C/Bb C/G C/D Cdim7 C#dim7 Db7 Dm Dm7 Dm7/G Dm/C D7 D/C Eb7 Ebdim7 E E7 Em7"
                  + " Em7b5 F F/G F/C Fm F7 F#dim7 F#m7b5 Gb7 G G7 G/F G/D G/C Gsus4 G5 Gm7 Ab Ab7"
                  + " Abm7 A7 A7sus4 Am Am/G# Am/G Am/F# Am/F Bb Bb/C Bb7 Bbdim7 B7 Bm7b5 Caug Ddim7 Fdim7 Abdim7")
              .split(" ", -1));

  private static final Analyser ANALYSER = new Analyser(new KnowledgeBase());

  private static Analysis analyse(String key, String chart) {
    return ANALYSER.analyse(Fixtures.corpus("Key: " + key + "\n" + chart).piece(0));
  }

  private static String randomChart(Random random) {
    return Stream.generate(() -> Fixtures.pick(random, CHORDS))
        .limit(3 + random.nextInt(12))
        .collect(Collectors.joining(" | "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          C major; C | G | G7 | C; 2; V; dominant; dominant_triad dominant_prolongation; 4
          C major; C | F | Gsus4 G | C; 3; Vsus4; dominant; suspended_dominant suspension; 4
          A minor; Am | Dm | Am/E E7 | A; 5; I; tonic; picardy_third; 0
          C major; C | F | F/G | C | Am | F | G | C; 3; V9sus4; dominant; suspended_dominant; 4
          C major; C | Bb/C | F | G | C; 2; V9sus4/IV; preparation; secondary_dominant; 3
          C major; C | C/D | C/E | F | G | C; 2; I/2; tonic; passing_bass; 0
          C major; C | G/D | C/E | F | G | C; 2; V64; tonic; passing_six_four; 3
          C major; C | F | G | C/G | G | C; 4; I64; dominant; pedal_six_four; 5
          C major; C | F | G | C/G G7 | C; 4; I64; dominant; cadential_six_four; 5
          D major; D | E/D | G/D | D; 2; II; subdominant; pedal_point; 3
          G major; G | Bm7 Bbdim7 | Am7 | D7 | G; 3; biii°7; preparation; passing_diminished; 4
          G major; G | Bm7 A#dim7 | Am7 | D7 | G; 3; biii°7; preparation; passing_diminished; 4
          C major; Cmaj7 | Eb7 | Dm7 | G7 | Cmaj7; 2; subV7/ii; preparation; tritone_substitution; 3
          C major; Cmaj7 | Gm7 Gb7 | Fmaj7 | G7 | C6; 2; ii7/IV; preparation; related_two; 3
          C major; Cmaj7 | E7 | Fmaj7 | G7 | C6; 2; V7/vi; preparation; deceptive_dominant; 3
          C major; Cmaj7 | Fm7 Bb7 | Cmaj7; 3; bVII7; dominant; backdoor_dominant; 4
          C minor; Cm | Fm/Ab | G7/B | Cm | Fdim7 | Cm/Eb | Ddim/F | Cm/G G7 | Cm; 5; vii°43; dominant; leading_tone_chord; 6
          C major; C | G | Gdim7 | Dm/F | Fdim7 | C/E | Dm/F | G7 | C; 3; vii°43/ii; preparation; secondary_leading_tone; 4
          A minor; A5 | D5 | E5 | A5; 3; V5; dominant; dominant_chord; 4
          C major; C | Ab | C | G | C; 2; bVI; subdominant; chromatic_mediant; 3
          """)
  void aChordIsReadAmongItsNeighbours(
      String key,
      String chart,
      int number,
      String figured,
      String function,
      String rules,
      int goal) {
    Analysis analysis = analyse(key, chart);
    var reading = analysis.readings().get(number - 1);
    assertEquals(figured, reading.figured());
    assertEquals(function, reading.function());
    assertTrue(
        reading.rules().containsAll(List.of(rules.split(" ", -1))), reading.rules().toString());
    assertEquals(goal, reading.leadsTo() + 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          C major; C | F | C | G | C | F | C | G; folk_loop
          C major; C | F | C | G | Am | Dm | G | C;
          C major; C | C+ | C6 | C7 | F | G7 | C; line_cliche
          C minor; Cm | Cm(maj7) | Cm7 | Cm6 | G7 | Cm; line_cliche
          C major; C | Dm | G | C/G | G | G7 | C; pedal_point
          E minor; Em | Bm/D | Am/C | B | Em; lament_bass
          C major; C | F/A | Em/G | Dm/F | C/E | G7 | C; parallel_sixths
          D major; D | Bm/D | Em | C#dim/E | F#m | G | A7 | D; ascending_five_six
          C major; C | F | Bdim | Em | Am | Dm | G | C; fifths_from_tonic
          A major; A | F#7/A# | Bm | E7/G# | A | D | A/E E7 | A; fonte
          C major; C | F | Fm | C/G G7 | C;
          C major; Cmaj7 | Fmaj7 A7 | Dm7 G7 | Cmaj7;
          """)
  void onlyWhatIsThereIsNamed(String key, String chart, String name) {
    assertEquals(
        name == null ? List.of() : List.of(name),
        analyse(key, chart).progressions().stream().map(Analysis.Progression::name).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "Am Am/G# Am/G F, line_cliche",
    "C F/C G/C C, pedal_point",
    "Am Em/G Dm/F E, lament_bass",
    "C G/B Am Em/G F, descending_five_six",
    "C C#dim7 Dm D#dim7 C/E, chromatic_bass"
  })
  void findTakesTheNameOfADevice(String chart, String name) {
    Harmolog harmolog = new Harmolog(warning -> {});
    harmolog.readChart(chart);
    assertEquals(0, harmolog.find(name, Harmolog.Frame.LOCAL_KEY).get(0).first());
  }

  @Test
  void aHeldNoteThatFallsIsASuspension(@TempDir Path folder) throws IOException {
    Path tune = folder.resolve("tune.abc");
    Files.writeString(
        tune, "X:1\nT:Held\nM:4/4\nL:1/4\nK:C\n\"C\"e4|\"F\"c4-|\"G\"c2B2|\"C\"c4|\n");
    assertTrue(
        Cli.run("analyze", tune.toString()).out().matches("(?s).*bar 3 +a 4-3 suspension.*"));
  }

  @Test
  void rulesGoalsAndNumeralsAgreeWhateverTheChords() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      String chart = randomChart(random);
      var readings = analyse(trial % 3 == 0 ? "A minor" : "C major", chart).readings();
      for (int place = 0; place < readings.size(); place++) {
        var own = readings.get(place);
        if (own.function().equals("unexplained")) {
          continue;
        }
        String where = chart + " at " + (place + 1) + ": " + own.numeral() + own.rules();
        assertEquals(
            own.numeral().matches("V[^IV]*/.*"), own.rules().contains("secondary_dominant"), where);
        assertEquals(
            own.numeral().matches("subV7/.*|bII7"),
            own.rules().contains("tritone_substitution"),
            where);
        int root = own.label().heard().root().pitchClass();
        if (own.leadsTo() > place + 1) {
          assertNotEquals(
              root, readings.get(own.leadsTo()).label().heard().root().pitchClass(), where);
        }
        if (own.rules().stream().anyMatch(rule -> rule.matches("deceptive_(?!goal).*"))) {
          assertNotEquals(root, readings.get(place + 1).label().heard().root().pitchClass(), where);
        }
      }
    }
  }

  @Test
  void findAndRomanTextTakeAllThatIsPrintedWhateverTheChords() {
    Random random = new Random(2);
    Harmolog harmolog = new Harmolog(warning -> {});
    for (int trial = 0; trial < 40; trial++) {
      String chart = (trial % 3 == 0 ? "Key: A minor\n" : "Key: C major\n") + randomChart(random);
      Parse parse = harmolog.analyse(harmolog.readChart(chart).piece(0));
      for (int i = 0; i < parse.figures().size(); i++) {
        int index = parse.indexes().get(i);
        String figure = parse.figures().get(i);
        assertTrue(
            harmolog.find(figure, Harmolog.Frame.LOCAL_KEY).stream()
                .anyMatch(match -> match.first() == index),
            figure + " in " + chart);
        Chord written = parse.piece().chord(index);
        Chord read = RomanNumeral.chord(parse.romanText().get(i), parse.keys().get(i));
        // RomanText has no figure for some basses that are foreign to a chord.
        assertTrue(
            written.pitchClasses().containsAll(read.pitchClasses())
                && (read.pitchClasses().equals(written.pitchClasses())
                    || !written.bass().equals(written.root())),
            parse.romanText().get(i) + " for " + written);
      }
    }
  }
}
