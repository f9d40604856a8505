package org.harmolog.sequence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.harmolog.grammar.Lattice;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The basses that the styles have learned, against what textbooks say of them. */
class BassModelTest {
  private static final Key C = Key.parse("C major");
  private static final BassModel CLASSICAL = ShippedCounts.of(Style.CLASSICAL).basses();

  @ParameterizedTest
  @CsvSource({
    "G7/F, C/E, C",
    "G7/B, C, C/E",
    "C/G, G, G/B",
    "Bdim7, C, C/G",
    "Ab7, C/G, C",
    "G7, Am, Am/C"
  })
  void aBassResolvesAsItIsTaught(String before, String right, String wrong) {
    assertTrue(
        CLASSICAL.score(Chord.parse(before), Chord.parse(right), C)
            > CLASSICAL.score(Chord.parse(before), Chord.parse(wrong), C));
  }

  @Test
  void anInversionIsOfferedWhereTheStyleHasIt() {
    assertTrue(CLASSICAL.inversions(Chord.parse("G7"), C).contains(Chord.parse("G7/F")));
    assertEquals(
        List.of(),
        ShippedCounts.of(Style.JAZZ).basses().inversions(Chord.parse("A7"), C).stream()
            .filter(Chord.parse("A7/G")::equals)
            .toList());
  }

  @Test
  void linksAddUpToThePathsScoreInEveryKey() {
    Lattice lattice =
        Lattice.parse(TextFile.of("chart", "{C C/E} {F/A Dm7/F C} {C/G G7/F} {C/E G}"));
    Piece outline = lattice.likeliest(HomeKey.given(C));
    Links links = CLASSICAL.links(outline, lattice);
    Interval up = Note.C.upTo(Note.ofPitchClass(4));
    for (SequenceSearch.Path path :
        new SequenceSearch(Choices.of(outline, lattice).with(links)).best(24)) {
      assertEquals(CLASSICAL.score(outline, path.chords()), path.score(), 1e-9);
      assertEquals(
          path.score(),
          CLASSICAL.score(
              outline.transposed(up),
              path.chords().stream().map(chord -> chord.transposed(up)).toList()),
          1e-9);
    }
  }

  @Test
  void aFileOfFormatOneScoresNoBass() {
    BassModel none = released("1.1.0").basses();
    assertEquals(0, none.score(Chord.parse("Am"), Chord.parse("G/B"), C));
    assertEquals(List.of(), none.inversions(Chord.parse("G"), C));
    assertEquals(
        List.of(Chord.parse("G/B")), released("1.2.0").basses().inversions(Chord.parse("G"), C));
  }

  private static SequenceCounts released(String version) {
    return SequenceCounts.read(
        TextFile.read(
            Path.of("src/test/resources/released", version, "sequence.pl"), problem -> {}));
  }
}
