package org.harmolog.lab.experiment.tonal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.junit.jupiter.api.Test;

class TonalFoldTest {
  private static Piece piece(String title, Map<String, String> labels) {
    return new Piece(
        title,
        labels,
        HomeKey.UNKNOWN,
        new Piece.Origin(title, 1),
        List.of(new Event(Chord.parse("C"), new Place(null, null, null, ""))));
  }

  private static Piece from(String source, String group, String title) {
    return piece(title, Map.of("source", source, "group", group));
  }

  /** The digits of a title, which these tests use for what a piece really is. */
  private static String identity(Piece piece) {
    return piece.title().replaceAll("\\D", "");
  }

  @Test
  void noFoldLearnsFromWhatItTestsInAnySourceOrSpelling() {
    List<Piece> labelled = new ArrayList<>();
    List<Piece> charts = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      labelled.add(from("dcml", "corpus " + i % 6, "Movement 1" + i));
      labelled.add(from("when-in-rome", "corpus " + i % 6, "Another name for movement 1" + i));
      labelled.add(from("billboard", "artist " + i % 20, "The Song 2" + i));
      labelled.add(from("ireal", "", "SONG 2" + i + ", The"));
      labelled.add(from("irb", "", "Tune-3" + i + " (Old Changes)"));
      labelled.add(from("nottingham", "", "Jig 4" + i));
      charts.add(piece("Tune 3" + i, Map.of("fold", String.valueOf(1 + i % 5))));
    }
    List<TonalFold> folds = TonalFold.of(labelled, List.of(), charts, List.of());
    assertEquals(5, folds.size());
    List<Piece> allTested = new ArrayList<>();
    for (TonalFold fold : folds) {
      List<Piece> tested =
          Stream.of(fold.classical(), fold.songs(), fold.charts()).flatMap(List::stream).toList();
      Set<String> hidden = tested.stream().map(TonalFoldTest::identity).collect(Collectors.toSet());
      assertEquals(
          labelled.stream().filter(piece -> !hidden.contains(identity(piece))).toList(),
          fold.training());
      for (Piece song : fold.songs()) {
        assertTrue(
            fold.training().stream()
                .noneMatch(piece -> piece.label("group").equals(song.label("group"))),
            song.title());
      }
      allTested.addAll(tested);
    }
    assertEquals(
        allTested.size(),
        allTested.stream().map(Piece::title).distinct().count(),
        "each is tested once");
    assertTrue(allTested.containsAll(charts));
    long songs = folds.stream().mapToLong(fold -> fold.songs().size()).sum();
    assertTrue(
        songs > 30 && songs < 60,
        "the artists who chose the settings are never tested on: " + songs);
  }

  @Test
  void noFoldLearnsFromACopyOfItsExercisesInAnyKey() {
    List<Piece> labelled = List.of(from("dcml", "one", "1"), from("dcml", "two", "2"));
    Piece toDominant = Fixtures.corpus("Title: toDominant\nC Am | D7 G").piece(0);
    Piece toRelative = Fixtures.corpus("Title: toRelative\nC Dm | E7 Am").piece(0);
    Piece copy = Fixtures.corpus("Title: copy\nEb | Cm | F7 | Bb | Bb").piece(0);
    List<TonalFold> folds =
        TonalFold.of(labelled, List.of(copy), List.of(), List.of(toDominant, toRelative));
    assertEquals(List.of(toDominant), folds.get(0).exercises());
    assertEquals(List.of(toRelative), folds.get(0).written());
    assertEquals(List.of(toRelative), folds.get(1).exercises());
    assertEquals(List.of(copy, toDominant), folds.get(1).written());
  }
}
