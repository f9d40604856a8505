package org.harmolog.marking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.Marking;
import org.harmolog.cli.Cli;
import org.harmolog.explain.Finding;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code check} says of small exercises in ABC, and how it is steered. */
class CheckTest {
  private static final String FIFTHS = "[C,EGc] [D,FAd] | [G,,DGB] [C,EGc]";
  private static final Harmolog HARMOLOG = new Harmolog(warning -> {});

  @TempDir Path folder;

  private static String abc(String key, String music) {
    return "X:1\nT:Exercise\nM:4/4\nL:1/2\nK:" + key + "\n" + music.replace(";", "\n") + "\n";
  }

  /** The voices are given from the top, with a semicolon between them. */
  private static Piece exercise(String key, String voices) {
    String[] lines = voices.split(";", -1);
    HARMOLOG.useMelodies(true);
    return HARMOLOG
        .readChart(
            abc(
                key,
                IntStream.range(0, lines.length)
                    .mapToObj(i -> "V:" + (i + 1) + ";" + lines[i].strip() + " |]")
                    .collect(Collectors.joining(";"))))
        .piece(0);
  }

  private static String said(List<Finding> findings) {
    return findings.stream()
        .map(finding -> finding.rule() + " " + finding.bar())
        .collect(Collectors.joining(", "));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
"""
an inner leading note falls  ~ C ~ d c; B G; F E; G, C ~ ~
but not for every teacher    ~ C ~ d c; B G; F E; G, C ~ inner_leading_note ~ inner_leading_note 1
an outer one does not        ~ C ~ B G; F E; D C; G, C, ~ ~ unresolved_leading_note 1
I to IV has no leading note  ~ C ~ e c | c2; G A | G2; C C | E2; C, F, | C,2 ~ ~
8-7-6 in the bass            ~ C ~ e d | c2; G G | A2; C D | E2; C, B,, | A,,2 ~ ~
but not in the soprano       ~ C ~ c B | A2; E D | C2; G, F, | E,2; C, G,, | A,,2 ~ ~ unresolved_leading_note 2
a half cadence and a fermata ~ C ~ c HB | G2; E D | E2; G, G, | C2; C, G,, | C,2 ~ ~
an applied leading note      ~ C ~ e ^f | d2; c c | B2; G D | D2; C A, | G,2 ~ ~ unresolved_leading_note 2
V43 to I6                    ~ C ~ e f | g2; c B | c2; G G | G2; C D | E2 ~ ~
a seventh rises              ~ C ~ f g; B c; D E; G, C, ~ ~ unresolved_seventh 1
a seventh is handed over     ~ C ~ f d | c2; B B | c2; D F | E2; G, G, | C,2 ~ ~
a seventh is suspended       ~ C ~ f2- | f e; B2 | c2; G2 | G2; G,2 | C2 ~ ~
a seventh is held            ~ C ~ d c | B c; A G | G G; C E | D E; F, G, | G, C, ~ ~ unresolved_seventh 1
a continuo doubles the bass  ~ C ~ e d | e d | e2; G G | G G | G2; C B, | C B, | C2; C, G, | C, G, | C,2; C,, G,, | C,, G,, | C,,2 ~ ~
a repeated chord             ~ C ~ c c'; G g; E e; C, C ~ ~
fifths across a rest         ~ C ~ G z | A2; E z | F2; C z | D2 ~ ~
fifths across a fermata      ~ C ~ HG A; E F; C D ~ ~
octaves at the close         ~ C ~ g c; B c; D E; G,, C, ~ ~
contrary fifths              ~ C ~ G c; E A; C F, ~ ~ contrary_fifths 1
hidden octaves               ~ C ~ c g; G B; G D; E, G, ~ hidden_octaves ~ hidden_octaves 1
hidden fifths                ~ C ~ G d; C D; C B,; E, G, ~ hidden_fifths ~ hidden_fifths 1
unequal fifths               ~ C ~ F G; D E; B, C ~ unequal_fifths ~ unequal_fifths 1
an augmented second          ~ Am ~ F ^G; D B,; A, E,; D, E,, ~ augmented_interval ~ augmented_interval 1
a seventh is doubled         ~ C ~ f2; B2; F2; G,2 ~ doubled_seventh ~ doubled_seventh 1
out of range                 ~ C ~ c2; G2; E2; C,,2 ~ range ~ range 1
no third                     ~ C ~ c2; G2; C2; C,2 ~ missing_third ~ missing_third 1
a leap of a seventh          ~ C ~ C B ~ large_leap ~ large_leap 1
an overlap                   ~ C ~ E A; C F ~ overlap ~ overlap 1
a repeat is checked once     ~ C ~ |: G A :| G2; |: E F :| E2; |: C D :| G,2 ~ ~ parallel_fifths 1
""")
  void partWriting(String name, String key, String voices, String on, String expected) {
    Marking marking = on == null ? HARMOLOG.marking() : HARMOLOG.marking().with(on);
    assertEquals(Objects.toString(expected, ""), said(marking.check(exercise(key, voices))), name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
"""
I vi | V7/V V | viio6 I6 | I64 V7 | I ~
C: I vi=G:ii | V7 I | C: V43 I6 | V64 V7 | I ~
C major: I G: ii | V⁷ I | C: vii°b Ib | V6/4-7 | I || ~
I vi V7/V V viio6 I6 Cad64 V7 I ~
I IV | V7/V V | viio6 I6 | I64 V7 | I ~ wrong_root 1
I vi | ii7 V | viio6 I6 | I64 V7 | i ~ wrong_quality 2, wrong_quality 5
I vi | V7/V V7 | viio6 I | I64 V | I ~ extra_seventh 2, wrong_inversion 3, missing_seventh 4
I vi | V7/V V | viio6 I6 | V V7 | I ~ wrong_root 4
I vi | V7/V V | G: viio6 I6 | I64 V7 | I ~ wrong_key 3, wrong_key 3, wrong_key 3, wrong_key 4, wrong_key 4, wrong_key 5
m1 C: I b3 vi;m2 V7/V b3 V;m3 viio6 b3 I6;m4 I64 b3 V6;m5 I ~ missing_seventh 4
""")
  void numerals(String numerals, String expected) {
    Piece piece =
        exercise(
            "C",
            "e e | d d | d e | e d | c2; G A | ^F G | F G | G F | E2; C C | C B, | B, C | C B, | C2; C, A,, | D, G,, | D, E, | G, G,, | C,2");
    assertEquals(
        Objects.toString(expected, ""),
        said(
            HARMOLOG
                .marking()
                .without("all")
                .with("wrong_root")
                .with("wrong_quality")
                .with("wrong_key")
                .with("wrong_inversion")
                .with("missing_seventh")
                .with("extra_seventh")
                .check(piece, numerals.replace(';', '\n'))));
  }

  @Test
  void aFindingNamesItsVoicesNotesAndPlace() throws IOException {
    Path score = file("a.abc", abc("C", FIFTHS));
    Cli.assertHas(
        "{rule: parallel_fifths, bar: 1, beat: 3, text: 'Parallel fifths between alto and bass, C-G to D-A'}",
        Cli.first(Cli.run("check", score, "--json").json(), "findings"));
    assertTrue(
        Cli.run("check", score, "--csv")
            .out()
            .startsWith("title,file,bar,printed_bar,beat,rule,text\nExercise,"));
    assertTrue(
        Cli.run("check", score)
            .out()
            .contains("bar 1  beat 3  Parallel octaves between soprano and bass, C-C to D-D."));
    Cli.assertHas(
        "{Rule: parallel_fifths, Bar: '1'}",
        Cli.first(
            Cli.run("query", "finding(_, Rule, Bar, _, _)", score, "--json").json(), "answers"));
  }

  @Test
  void numeralsMayBeLyricsOrInAFile() throws IOException {
    Piece sung = exercise("Am", "[A,,CEA] [D,DFA] | [E,B,E^G] [A,,CEA] |\nw: i IV Q i\nz2");
    Marking marking = HARMOLOG.marking().without("contrary_fifths").in(Key.parse("A minor"));
    List<Finding> found = marking.check(sung);
    assertEquals("wrong_quality 1, unreadable_numeral 2", said(found));
    assertEquals(
        "IV in A minor does not fit: its third is F#, but the notes have F; iv would fit",
        found.get(0).text());
    assertEquals(4, found.get(0).notes().size());
    assertEquals(3, found.get(0).at().beat());
    assertEquals(
        "wrong_inversion 2",
        said(
            marking.check(
                sung,
                file(
                    "a.tsv",
"""
mn\tmn_onset\ttimesig\tglobalkey\tlocalkey\tchord
1\t0\t4/4\ta\ti\ti
1\t1/2\t4/4\ta\ti\tiv
2\t0\t4/4\ta\ti\tV6
2\t1/2\t4/4\ta\ti\ti
"""))));
    assertEquals(false, marking.rules().get("contrary_fifths"));
  }

  @Test
  void aTeacherAddsAndSwitchesRules() throws IOException {
    Path score = file("a.abc", abc("C", FIFTHS));
    Path rules =
        file(
            "mine.pl",
"""
rule_off(parallel_fifths).
rule_off(parallel_octaves).
check_rule(bass_leap, 'The bass leaps more than a fourth').
fault(P, bass_leap, [N, Next], ['The ', part(N), ' leaps to ', pitch(Next)]) :-
    goes_on_to(P, N, Next), part(P, N, bass), note(P, N, _, _, A), note(P, Next, _, _, B), abs(B - A) > 5.
misfit(P, no_two, I, 'we do not use it yet') :- annotation(P, I, label, ii).
""");
    String own = Cli.run("check", score, "--rules", rules, "--against", "I ii | V I").out();
    assertTrue(
        own.contains("2 faults")
            && own.contains("The bass leaps to G2. [bass_leap]")
            && own.contains("[no_two]"),
        own);
    String switched =
        Cli.run("check", score, "--rules", rules, "--on", "parallel_fifths", "--off", "bass_leap")
            .out();
    assertTrue(switched.contains("1 fault in") && switched.contains("[parallel_fifths]"), switched);
    String listed = Cli.run("check", "--list-rules", "--rules", rules, "--csv").out();
    assertTrue(
        listed.contains("parallel_fifths,false")
            && listed.contains("bass_leap,true,The bass leaps"),
        listed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
"""
--off ~ spaceing ~ did you mean spacing?
--against ~ I Q | V I ~ --against:1: 'Q' is not a Roman numeral
--against ~ I | V | I ~ numerals for 3 bars
--against ~ I IV V | I ~ more numerals than the 2 chords
--against ~ gone.rntxt ~ no such file
""")
  void badInputIsNamed(String option, String value, String message) throws IOException {
    Fixtures.Run run = Cli.run("check", file("a.abc", abc("C", FIFTHS)), option, value);
    assertEquals(1, run.status());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void aChartHasNothingToCheck() {
    Fixtures.Run run = Cli.run("check", "-c", "C F | G C");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("has chords but no notes"), run.err());
  }

  @Test
  void evaluateListsWhatDiffers() throws IOException {
    Path right = file("a.rntxt", "m1 C: I\nm2 IV b3 V7\nm3 I\nm4 I");
    Path given = file("b.rntxt", "m1 C: I\nm2 IV b3 V65\nm3 vi\nm4 G: IV");
    assertEquals(
        List.of(
            "a,2,3.0,,,G7,V7,C major,G7/B,V65,C major,inversion",
            "a,3,1.0,,,C,I,C major,Am,vi,C major,root quality",
            "a,4,1.0,,,C,I,C major,C,IV,G major,key"),
        Cli.run("evaluate", right, given, "--bars", "--csv").out().lines().skip(1).toList());
    assertTrue(Cli.run("evaluate", right, right, "--bars").out().contains("no chord differs"));
    JsonObject timed =
        Cli.run(
                "evaluate",
                file("a.lab", "0 2 C:maj\n2 4 G:7"),
                file("b.lab", "0 2 C:maj\n2 3 G:maj\n3 4 G:7"),
                "--bars",
                "--json")
            .json();
    assertEquals(1, timed.getAsJsonArray("differences").size());
    Cli.assertHas(
        "{start: 2, end: 3, reference: G7, estimate: G, differs: [quality]}",
        Cli.first(timed, "differences"));
  }

  @Test
  void theSignatureDecidesTheKeyOfTwoChords() throws IOException {
    List<PartSong.Step> unnamed = List.of();
    PartSong cadence =
        new PartSong(
            Key.parse("C major"),
            unnamed,
            List.of(List.of(71, 62, 55, 43), List.of(67, 64, 55, 48)));
    Path score = file("a.musicxml", cadence.musicXml(PartSong.Layout.BLOCKS));
    assertTrue(Cli.run("check", score).out().contains("[unresolved_leading_note]"));
    assertTrue(Cli.run("check", score, "--key", "G major").out().contains("in G major: no faults"));
  }
}
