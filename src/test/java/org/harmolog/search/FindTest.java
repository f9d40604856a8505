package org.harmolog.search;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.harmolog.Fixtures;
import org.harmolog.corpus.Examples;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.prolog.Engine;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindTest {
  private static String found(String chart, String progression, Progression.Frame frame) {
    Workspace workspace = Fixtures.workspace("Key: C major\n" + chart.replace('~', '\n'));
    workspace
        .queries()
        .consult(
            TextFile.of(
                "mine.pl",
                "sigh --> degree(4, maj), degree(4, min). arch --> degree(1), optional(arch), degree(5)."));
    Findings findings = workspace.queries().find(progression, frame);
    // The goal that is shown must hold exactly where the search found something.
    assertEquals(
        findings.count() > 0,
        workspace.queries().start(findings.progression().goal(), Engine.NATIVE).hasNext(),
        findings.progression().goal());
    return findings.matches().map(match -> match.symbols(99)).collect(joining(" / "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      Dm7 G7 Cmaj7 Dm7 G9 C6 Dm G7 C => ii7 V7 I           => Dm7 G7 Cmaj7 / Dm7 G9 C6
      Dm7 G7 Cmaj7 Dm G C            => ii-V-I!            => Dm G C
      Bb F C A# F C                  => ♭VII IV I          => Bb F C / A# F C
      D7 G A7 Dm F#dim7 G            => V7/V|vii°7/V V     => D7 G / F#dim7 G
      Dm7b5 G7b9 Cm Dm7b5 G7 Cm      => iiø7 V7b9 i        => Dm7b5 G7b9 Cm
      Dm7b5 Dm7 Cmaj7                => iim7b5 IIm7 IΔ     => Dm7b5 Dm7 Cmaj7
      C/E F C6 F C F                 => I6 IV              => C/E F / C6 F
      C/G G7/B G7/F                  => I64 V6/5 V42       => C/G G7/B G7/F
      Em7 A7 D Fm7 Bb7 Ebmaj7 Em7 A7 => D-7 G7 C           => Em7 A7 D / Fm7 Bb7 Ebmaj7
      G D/F# Em G D Em               => C-G/B-Am           => G D/F# Em
      Dm G Am F C G C                => ii V ... I         => Dm G Am F C
      C Am G C F Dm G                => I ? V              => C Am G
      C Am G C F Dm G C G            => I ?{1,2} V         => C Am G / C F Dm G
      F G Dm G Am G                  => (IV | ii) V        => F G / Dm G
      E7 A7 D7 G C                   => III7 X7* V         => E7 A7 D7 G
      Dm G Dm G C                    => (ii V)+ I          => Dm G Dm G C / Dm G C
      C Am G C G                     => I (vi)? V          => C Am G / C G
      N.C. C G C G N.C.              => ^ I V              => C G
      C G Am C G7 N.C.               => I V $              => C G7
      Dm7 G7 Am7 Ab7                 => x7>4 X7            => Dm7 G7
      F Fm C                         => sigh I             => F Fm C
      C C7 G G7 Am                   => arch vi            => C C7 G G7 Am
      G C F G7                       => {degree(D)} ... degree(D, 7) => G C F G7
      """)
  void findsWhatAMusicianMeans(String chart, String progression, String matches) {
    assertEquals(matches, found(chart, progression, Progression.Frame.HOME_KEY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      Em7 A7 D Dm7 G7 C            => two_five_one         => Em7 A7 D / Dm7 G7 C
      Bm7b5 E7 Am                  => minor_two_five_one   => Bm7b5 E7 Am
      C A7 Dm7 G7 F Em7 Am7 D7 G7    => turnaround           => C A7 Dm7 G7 / Em7 Am7 D7 G7
      Dm7 Db7 Cmaj7 G7 C           => tritone_substitution => Db7 Cmaj7
      Fm7 Bb7 C                    => backdoor             => Fm7 Bb7 C
      Bmaj7 D7 Gmaj7 Bb7 Ebmaj7    => coltrane_changes     => Bmaj7 D7 Gmaj7 Bb7 Ebmaj7
      C F Bdim Em Am               => circle_of_fifths     => C F Bdim Em Am
      G7 C C7 F A7 Dm              => secondary_dominant   => C7 F / A7 Dm
      Db/F Cm/G G                  => neapolitan           => Db/F Cm/G G
      Dm C Bb A                    => andalusian_cadence   => Dm C Bb A
      C G Am Em F C                => idiom                => C G Am Em F C
      G7 C G/B C F C G Am          => cadence(authentic)   => G7 C
      F C G Am                     => cadence(plagal)|cadence(deceptive) => F C / G Am
      Fm/Ab G                      => cadence(phrygian)    => Fm/Ab G
      C Dm | G | C G | C           => cadence(half)        => Dm G
      C G~Key: G major~D7 G        => modulation(5, major) any => G D7
      C G~Key: G major~D7 G        => region(5, major)     => D7 / G
      C G/B G7/F                   => inversion(3)         => G7/F
      C | % | F G | Am             => held(2)|beat(3)      => C / G
      [A] C F~[B] G Am             => section('B') ?       => G Am
      [A] C F~[B] G Am             => section_end          => F / Am
      C7|%|%|%|F7|%|C7|%|G7|F7|C7|G7 => twelve_bar_blues   => C7 F7 C7 G7 F7 C7
      C7|F7|C7|Gm7 C7|F7|F#dim7|C7|A7|Dm7|G7|C7 => twelve_bar_blues => C7 F7 C7 Gm7 C7 F7 F#dim7 C7 A7 Dm7 G7 C7
      C7|F7|C7|G7|F7|C7            => twelve_bar_blues     => ''
      """)
  void knowsIdiomsAndContext(String chart, String progression, String matches) {
    assertEquals(matches, found(chart, progression, Progression.Frame.HOME_KEY));
  }

  @ParameterizedTest
  @CsvSource({
    "HOME_KEY, V7 I, G7 C",
    "LOCAL_KEY, V7 I, G7 C / D7 G",
    "ANY_KEY, V7 I, G7 C / D7 G / E7 A",
    "AS_WRITTEN, D7 V, D7 G"
  })
  void measuresRootsAsAsked(Progression.Frame frame, String progression, String matches) {
    assertEquals(matches, found("G7 C~Key: G major~D7 G E7 A", progression, frame));
  }

  @Test
  void countsSharesAndNeighbours() {
    Workspace workspace =
        Fixtures.workspace(
            "Title: 1\nGenre: a\nKey: C major\nDm7 G7 Cmaj7 Dm7 G7 Am\nTitle: 2\nGenre: a\nKey: D major\nEm7 A7 Dmaj7 Am7 D7\nTitle: 3\nGenre: b\nKey: C major\nC");
    Findings home = workspace.queries().find("ii7 V7", Progression.Frame.HOME_KEY);
    assertEquals(
        List.of(new Findings.Share("a", 2, 2), new Findings.Share("b", 0, 1)),
        home.shares("genre"));
    assertEquals(
        List.of(
            new Findings.Neighbour("Imaj7", 2, 2 / 3.0), new Findings.Neighbour("vi!", 1, 1 / 3.0)),
        home.next());
    assertEquals(new Findings.Neighbour("^", 2, 2 / 3.0), home.before().get(0));
    assertEquals(
        List.of("Fmaj7", "$", "Dm"),
        workspace.queries().find("Gm7 C7", Progression.Frame.HOME_KEY).next().stream()
            .map(Findings.Neighbour::chord)
            .toList());
    assertEquals(
        List.of("^", "Imaj7", "Vmaj7"),
        workspace.queries().find("ii7 V7", Progression.Frame.ANY_KEY).before().stream()
            .map(Findings.Neighbour::chord)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      ii Q7      => column 4, 'Q7' is no numeral
      (ii V      => column 1, this bracket is never closed
      ii V | I   => could be a bar line or a choice
      ...        => there is no chord
      V7+ I      => write (V7)+
      ii G7      => cannot be mixed
      I ^ V      => column 3
      (I{999}){999} => longer than
      """)
  void namesTheFaultAndItsColumn(String progression, String message) {
    String found =
        assertThrows(
                InputException.class,
                () ->
                    Fixtures.workspace("C").queries().find(progression, Progression.Frame.HOME_KEY))
            .getMessage();
    assertTrue(found.contains(message), found);
  }

  @Test
  void whatIsShownForAStepFindsThatStep() {
    Workspace workspace = new Workspace(warning -> {});
    workspace.corpora().use(Examples.corpus());
    for (String word :
        List.of(
            "degree(_, _)",
            "triad(_, _)",
            "degree(_)",
            "category(_)",
            "triad(_)",
            "root_interval(_)",
            "bass_interval(_, _)",
            "reduced(_)",
            "tones([_|_])",
            "pace(_, 7)",
            "duration(_)",
            "bass_degree(_)")) {
      for (Term step :
          Lists.items(
              workspace
                  .queries()
                  .start(
                      "_W = " + word + ", setof(_W, _P^_F^_T^match(_P, _W, _F, _T), Steps)",
                      Engine.NATIVE)
                  .next()
                  .get("Steps"))) {
        String shown = workspace.queries().numerals().of(step);
        assertEquals(
            Fixtures.answers(workspace, "aggregate_all(count, match(_, " + step + ", _, _), N)"),
            String.valueOf(workspace.queries().find(shown, Progression.Frame.HOME_KEY).count()),
            shown);
      }
    }
  }
}
