package org.harmolog.similar;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.research.Resemblance;
import org.harmolog.select.Titles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimilarTunesTest {
  private static final String TUNE =
      "Fmaj7 | Fmaj7 | A7 | A7 | D7 | D7 | Gm7 | Gm7 | Bbmaj7 | Bbm6 | Fmaj7 | D7 | G7 | C7 | F6 | F6 |";

  private static Harmolog withExamples(String chart) {
    Harmolog harmolog = new Harmolog(warning -> {});
    List<Piece> pieces = new ArrayList<>(harmolog.readExamples().pieces());
    pieces.addAll(
        harmolog
            .readChart("Title: Original\n| " + TUNE + "\n\nTitle: Version\n| " + chart)
            .pieces());
    harmolog.use(new Corpus("tunes", pieces));
    return harmolog;
  }

  @ParameterizedTest
  @CsvSource({
    "Gmaj7 | Gmaj7 | B7 | B7 | E7 | E7 | Am7 | Am7 | Cmaj7 | Cm6 | Gmaj7 | E7 | A7 | D7 | G6 | G6 |, 1, ''",
    "Fmaj7 | A7 | D7 | Gm7 | Bbmaj7 Bbm6 | Fmaj7 D7 | G7 C7 | F6 |, 0.5, ''",
    "Fmaj7 | Fmaj7 | Eb7 | Eb7 | D7 | D7 | Gm7 | Gm7 | Bbmaj7 | Bbm6 | Fmaj7 | Ab7 | G7 | Gb7 | F6 | F6 |, 1, tritone",
    "Fmaj7 | Fmaj7 | Em7 | A7 | Am7 | D7 | Gm7 | Gm7 | Bbmaj7 | Bbm6 | Fmaj7 | Am7 D7 | G7 | Gm7 C7 | F6 | F6 |, 1, two"
  })
  void aVersionIsFoundFirstWithItsReason(String chart, double pace, String reason) {
    List<Resemblance> found = withExamples(chart).research().similar("original", 3);
    assertEquals("Version", found.get(0).piece().title());
    assertEquals(pace, found.get(0).pace());
    String named =
        found.get(0).bars().stream()
            .flatMap(bar -> bar.substitutions().stream())
            .collect(joining("; "));
    assertTrue(reason.isEmpty() ? named.isEmpty() : named.contains(reason), named);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C G Am F", "Am F C G"})
  void aFewChordsFindTheSongThatGoesRoundThemBeforeABlues(String chords) {
    Harmolog harmolog = new Harmolog(warning -> {});
    Piece question = harmolog.readChart(chords).piece(0);
    Corpus corpus =
        harmolog.readChart(
            "Title: Blues\n| G7 | C7 | G7 | G7 | C7 | C7 | G7 | G7 | Am7 | D7 | G7 | D7 |\n\nTitle: Song\n|"
                + " D | A | Bm | G |".repeat(10)
                + " Em | Em | F#m | F#m |".repeat(2));
    Resemblance best = harmolog.research().similar(question, 2).get(0);
    assertEquals("Song", best.piece().title());
    assertTrue(best.score() > 0.9, "score " + best.score());
    assertEquals(4, best.bars().size());
    assertTrue(best.bars().stream().allMatch(bar -> bar.substitutions().isEmpty()));
    Resemblance back = SimilarTunes.compare(corpus.piece(1), question);
    assertEquals(best.score(), back.score(), 1e-9);
    assertTrue(back.bars().stream().limit(40).allMatch(bar -> bar.substitutions().isEmpty()));
  }

  @Test
  void aCopyIsANearDuplicate() {
    assertTrue(
        withExamples(TUNE).research().nearDuplicates().stream()
            .anyMatch(
                pair ->
                    pair.question().title().equals("Original")
                        && pair.piece().title().equals("Version")));
  }

  @Test
  void leadSheetsFindTheirChartsInAnotherCorpus() {
    Harmolog harmolog = new Harmolog(warning -> {});
    Corpus sheets = harmolog.read(Fixtures.data("corpora/openewld"));
    Set<String> titles =
        harmolog.read(Fixtures.data("corpora/ireal-playlists/jazz1460.txt")).pieces().stream()
            .map(piece -> Titles.plain(piece.title()))
            .collect(Collectors.toSet());
    long found =
        sheets.pieces().stream()
            .filter(sheet -> titles.contains(Titles.plain(sheet.title())))
            .filter(
                sheet ->
                    harmolog.research().similar(sheet, 5).stream()
                        .anyMatch(
                            hit ->
                                Titles.plain(hit.piece().title())
                                    .equals(Titles.plain(sheet.title()))))
            .count();
    assertTrue(found >= 28, found + " were found");
  }
}
