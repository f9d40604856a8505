package org.harmolog.knowledge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.StringJoiner;
import org.harmolog.Fixtures;
import org.harmolog.io.TextFile;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VocabularyTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      Dm7 G9 Cmaj7 C#dim7 Db7 Bm7b5 => degree(D, C)        => 2,min7 5,7 1,maj7 sharp(1),dim7 flat(2),7 7,hdim7
      C6 Cm6 Csus C7sus C5 Caug N.C. => category(C)        => maj6 min6 sus4 sus7 power aug none
      C# Db D                       => degree(flat(2))     => true true
      Bb7 F#m                       => root(R)             => flat(b) sharp(f)
      Dm7 G7 Db7 N.C.               => root_interval(I)    => 4 flat(5)
      C G/B Am                      => bass_interval(I, C) => 7,maj flat(7),maj
      C7 Cm9 Bdim7                  => triad(D, T)         => 1,maj 1,min 7,dim
      """)
  void wordsMeanWhatAMusicianMeans(String chart, String word, String answers) {
    assertEquals(
        answers,
        Fixtures.answers(
            Fixtures.workspace("Key: C major\n" + chart),
            "chords(1, _Cs), phrase((gap, " + word + "), _Cs, _)"));
  }

  @Test
  void theCorpusIsVisibleAsFacts() {
    Workspace workspace =
        Fixtures.workspace(
            "Title: One\nKey: Bb major\nGenre: jazz\nCm7 | % | F7 Bb\nTitle: Two\nKey: F#m\nF#m");
    assertEquals(
        "1,'One',bFlatMajor 2,'Two',fSharpMinor",
        Fixtures.answers(workspace, "piece(P), title(P, T), key(P, K)"));
    assertEquals("1", Fixtures.answers(workspace, "label(P, genre, jazz)"));
    assertEquals(
        "'Bb',3,3",
        Fixtures.answers(
            workspace, "chord(1, 4, _C), chord_symbol(_C, S), position(1, 4, Bar, Beat)"));
    assertEquals("3", Fixtures.answers(workspace, "chords(1, _Cs), length(_Cs, N)"));
    assertEquals(
        "1,maj,1,4",
        Fixtures.answers(workspace, "match(P, (degree(2, min7), any, degree(1, C)), From, To)"));
  }

  /** Writes one of the five example rules of Dixon, Mauch and Anglade (2010) in their notation. */
  private static String paperRule(String genre, String steps) {
    StringJoiner body = new StringJoiner(", ", "genre(" + genre + ",S0,B,Key) :- ", "");
    int at = 0;
    for (String step : ("gap " + steps).split(" ", -1)) {
      String lists = "S" + at + ",S" + (at + 1);
      body.add(
          step.equals("gap")
              ? "gap(" + lists + ")"
              : "degreeAndCategory(" + step + "," + lists + ",Key)");
      at++;
    }
    return body + ", gap(S" + at + ",B).";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "academic; 5,maj 1,maj; Em D G C",
        "jazz; 5,7 1,maj7; Am7 D7 Gmaj7",
        "blues; 1,7 4,7; G7 C7 G7",
        "jazz; 2,min7 5,7; G Am7 D7",
        "academic; 2,7 5,maj gap 1,maj 5,7; A7 D Bm G D7 G"
      })
  void thePapersRulesRun(String genre, String steps, String chart) {
    Workspace workspace =
        Fixtures.workspace(
            "Title: Yes\nKey: G major\n" + chart + "\nTitle: No\nKey: F major\n" + chart);
    workspace.queries().consult(TextFile.of("paper.pl", paperRule(genre, steps)));
    assertEquals(
        "1," + genre + ",gMajor",
        Fixtures.answers(workspace, "chords(P, _Cs), genre(G, _Cs, [], Key)"));
    assertEquals("1 2", Fixtures.answers(workspace, "chords(P, _Cs), genre(_, _Cs, [], gMajor)"));
  }

  @ParameterizedTest
  @CsvSource({
    "Dm7 G7 Cmaj7, C major",
    "Dm7 G7, C major",
    "Am Dm E7 Am, A minor",
    "Bm7b5 E7 Am7, A minor",
    "A7 D7 A7 E7 D7 A7, A major",
    "Gb Cb Db Gb, Gb major",
    "F# B C# F#, F# major",
    "C G Am F, C major",
    "N.C. Cm Fm G N.C., C minor",
    "Key: A~Am F C G, A minor"
  })
  void aMissingKeyOrModeIsEstimated(String chart, String key) {
    Piece piece = Fixtures.workspace(chart.replace('~', '\n')).corpus().piece(0);
    assertEquals(key, piece.key().toString());
    assertNotEquals(HomeKey.Origin.GIVEN, piece.homeKey().origin());
  }
}
