package org.harmolog.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.HarmologException;
import org.harmolog.Research;
import org.harmolog.cli.Cli;
import org.harmolog.music.Corpus;
import org.harmolog.music.Mark;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.research.Counting;
import org.harmolog.research.Frequencies;
import org.harmolog.workspace.CorpusService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CountedPlacesTest {
  private static final String SONG =
      "Title: Song\nKey: C major\n[Chorus]\n| C | G | Am | F |\n[Verse]\n| Dm | G |\n[Chorus]\n| C | G | Am | F |";

  private static String tunes(Random random) {
    StringBuilder tunes = new StringBuilder();
    for (int tune = 1; tune <= 6; tune++) {
      tunes.append(
          "X:"
              + tune
              + "\nT:t\nM:2/4\nL:1/4\nK:"
              + Fixtures.pick(random, List.of("C", "Am"))
              + "\n");
      for (int bar = 0; bar < 24; bar++) {
        List<String> chords =
            bar < 16 ? List.of("C", "Cmaj7", "G7", "G/B", "F", "N.C.") : List.of("D7", "G");
        tunes.append(bar == 0 ? "\"C\"" : '"' + Fixtures.pick(random, chords) + '"');
        tunes.append(Fixtures.pick(random, List.of("CD|", "_EG-|", "G2-|", "Gz|")));
      }
      tunes.append("]\n\n");
    }
    return tunes.toString();
  }

  private static Piece inSections(Piece piece, Random random) {
    List<Mark> marks = new ArrayList<>();
    for (int first = 0; first + 5 < piece.size(); first += 6) {
      marks.add(
          new Mark(
              Mark.SECTION, Fixtures.pick(random, List.of("verse", "chorus")), first, first + 5));
      marks.add(
          new Mark(
              "mood", Fixtures.pick(random, List.of("calm", "very sad")), first / 2, first + 3));
    }
    return piece.marked(marks);
  }

  private static List<Counting> countings(Counting.Kind kind) {
    Counting plain = Counting.of(kind).withLimit(6);
    Counting sized = plain.length() > 2 ? plain.withLength(2) : plain;
    List<Counting> all = new ArrayList<>();
    for (Counting.Level level : Counting.Level.values()) {
      if (level != Counting.Level.ANY || !plain.countsChords()) {
        Counting own = sized.withLevel(level);
        all.addAll(List.of(own, own.inLocalKeys().by("mode"), own.by("section")));
      }
    }
    all.add(plain.countsChords() ? plain : plain.over("V"));
    return all;
  }

  @ParameterizedTest
  @EnumSource(Counting.Kind.class)
  void eachRowOpensWhatItCounted(Counting.Kind kind) {
    Random random = new Random(kind.toString().length());
    Harmolog harmolog = new Harmolog(warning -> {});
    Corpus read = harmolog.readChart(tunes(random));
    harmolog.use(CorpusService.map(read, piece -> inSections(piece, random)));
    List<Piece> pieces = harmolog.corpus().pieces();
    int rows = 0;
    for (Counting counting : countings(kind)) {
      for (Frequencies.Group group : harmolog.research().count(counting).groups()) {
        for (Frequencies.Row row : group.rows()) {
          List<Passage> found =
              harmolog
                  .research()
                  .counted(counting, group.value(), String.join(" ", row.numerals()));
          assertEquals(row.count(), found.size(), row.toString());
          assertEquals(row.pieces(), found.stream().map(Passage::piece).distinct().count());
          List<Integer> order =
              found.stream().map(own -> pieces.indexOf(own.piece().whole())).toList();
          assertEquals(order.stream().filter(index -> index >= 0).sorted().toList(), order);
          assertTrue(
              found.stream()
                  .noneMatch(
                      own ->
                          own.piece().isLeftOut(own.first()) || own.piece().isLeftOut(own.last())));
          rows++;
        }
      }
    }
    assertTrue(rows > 10, rows + " rows");
  }

  @Test
  void aLoopHasAPlaceForEachRoundAndNoneWhereItDoesNotGoRound() {
    Harmolog harmolog = new Harmolog(warning -> {});
    harmolog.readChart(
        "Key: C major\n| C | G | Am | F | Dm | Am | Am7 | F | C | G | Am | F | C | G | Am |");
    Research research = harmolog.research();
    Counting loops = Counting.of(Counting.Kind.LOOPS);
    assertEquals(
        List.of("bars 6-10", "bars 11-14"),
        research.counted(loops, "all", "I V vi IV").stream().map(Passage::where).toList());
    assertThrows(HarmologException.class, () -> research.counted(loops, "pop", "I V vi IV"));
    for (String row : List.of("", "I V", "V vi IV I", "fish", "I V vi IV I")) {
      assertThrows(HarmologException.class, () -> research.counted(loops, "all", row));
    }
  }

  @Test
  void theCommandListsThePlacesInTheWholePiece() {
    Object[] ask = {"count", "-c", SONG, "--by", "section", "--show", "I V vi IV"};
    assertTrue(Cli.run(ask).out().startsWith("I V vi IV, chorus: 2 times in 1 piece"));
    JsonObject group =
        Cli.first(
            Cli.run("count", "-c", SONG, "--by", "section", "--show", "I V vi IV", "--json").json(),
            "groups");
    Cli.assertHas(
        "{id: 1, from: 7, to: 10}", group.getAsJsonArray("matches").get(1).getAsJsonObject());
    assertTrue(
        Cli.run("count", "-c", SONG, "--show", "ii", "--degrees", "--csv")
            .out()
            .contains("all,Song,C major,5,5,bar 5,Dm,1"));
    assertEquals(1, Cli.run("count", "-c", SONG, "--show", "I II").status());
  }

  @Test
  void whatIsLeftOutIsNoChord() {
    JsonObject found =
        Cli.run("find", "I V vi IV", "-c", SONG, "--section", "chorus", "--json").json();
    Cli.assertHas("{chord: '^', count: 2}", Cli.first(found, "before"));
    Cli.assertHas("{chord: '$', count: 2}", Cli.first(found, "next"));
    for (String across : List.of("N.C.", "IV ? I", "IV ... I")) {
      Cli.assertHas(
          "{count: 0}",
          Cli.run("find", across, "-c", SONG, "--section", "chorus", "--json").json());
    }
    assertFalse(Cli.run("chords", "-c", SONG, "--section", "chorus").out().contains("N.C."));
    assertFalse(
        Cli.run("chords", "-c", SONG, "--section", "chorus", "--csv").out().contains("N.C."));
    JsonArray chords =
        Cli.first(Cli.run("chords", "-c", SONG, "--section", "chorus", "--json").json(), "pieces")
            .getAsJsonArray("chords");
    Cli.assertHas("{leftOut: true, whole: 5}", chords.get(4).getAsJsonObject());
    Cli.assertHas("{name: 'C', whole: 7}", chords.get(5).getAsJsonObject());
  }

  @Test
  void aMarkIsNotCountedOverWhatIsLeftOut() {
    Harmolog harmolog = new Harmolog(warning -> {});
    harmolog.use(
        CorpusService.map(
            harmolog.readChart(SONG),
            piece -> piece.marked(List.of(new Mark("mood", "calm", 0, 9)))));
    harmolog.research().selectSections("chorus");
    Counting marks =
        Counting.of(Counting.Kind.MARKS).named("mood").withLevel(Counting.Level.TRIADS);
    assertEquals(8, harmolog.research().count(marks).groups().get(0).total());
  }
}
