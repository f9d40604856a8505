package org.harmolog.lab.train;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.io.Bundled;
import org.harmolog.io.Folders;
import org.harmolog.lab.train.keys.ExerciseGrammar;
import org.harmolog.lab.train.scores.LabelledScores;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Score;
import org.junit.jupiter.api.Test;

/**
 * No model in {@code rules/} has learned from a piece that it is scored on. The sources are those
 * of {@code experiments/update-rules}.
 */
class ShippedOverlapTest {
  private static CorpusLoader loader() {
    return new CorpusLoader(false, problem -> {});
  }

  private static List<Piece> task(String name) {
    Path folder = Fixtures.data("corpora").resolveSibling("tasks");
    return loader().add(Bundled.text("experiments/tasks/" + name), folder).corpus().pieces();
  }

  private static List<Piece> read(Stream<Path> files) {
    return files.toList().parallelStream()
        .flatMap(file -> loader().add(file).corpus().pieces().stream())
        .toList();
  }

  private static List<Piece> read(String folder, String ending) {
    return read(
        Folders.filesUnder(Fixtures.data(folder)).stream()
            .filter(file -> file.toString().endsWith(ending)));
  }

  private static List<Piece> scores(String folder) {
    return LabelledScores.read(Fixtures.data(folder), problem -> {}).stream()
        .map(ShippedOverlapTest::chordsOf)
        .toList();
  }

  private static Piece chordsOf(Score score) {
    List<Event> events =
        score.chords().values().stream()
            .map(chord -> new Event(chord, new Place(null, null, null, "")))
            .toList();
    return untitled(score.origin(), events);
  }

  private static Piece untitled(Piece.Origin origin, List<Event> events) {
    return new Piece("", Map.of(), HomeKey.UNKNOWN, origin, events);
  }

  private static List<Piece> written() {
    List<Piece> pieces =
        new ArrayList<>(ExerciseGrammar.draw(Bundled.text("experiments/exercises.pl"), 1));
    pieces.addAll(loader().add(Bundled.text("experiments/progressions.csv")).corpus().pieces());
    return pieces;
  }

  /** The recordings and the scores on which the shipped models are scored as they are. */
  private static Overlap heldOut() {
    List<Piece> tests = new ArrayList<>(read("audio/billboard/test", "salami_chords.txt"));
    tests.addAll(read("audio/winterreise", ".jams"));
    tests.addAll(read("scores/numerals-test", "analysis.txt"));
    tests.addAll(
        read(
            Bundled.text("experiments/tasks/never-train.txt")
                .text()
                .lines()
                .map(Fixtures.data("corpora/when-in-rome")::resolve)));
    assertEquals(70 + 6 + 23 + 27, tests.size());
    return new Overlap(tests);
  }

  private static List<String> copies(Overlap tests, List<Piece> training) {
    assertTrue(training.size() > 0, "the source was read");
    return training.parallelStream()
        .flatMap(
            piece ->
                tests.copiedBy(piece).stream()
                    .map(
                        test ->
                            piece.title() + " of " + piece.origin().file() + " is " + test.title()))
        .toList();
  }

  /** The column {@code chords} of every table of cases. */
  private static List<Piece> cases() throws IOException {
    List<Piece> charts = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
      for (Path table : files.filter(file -> file.toString().matches(".*\\.[ct]sv")).toList()) {
        List<List<String>> rows =
            Files.readAllLines(table).stream()
                .map(line -> List.of(line.split(table.toString().endsWith("tsv") ? "\t" : ";", -1)))
                .toList();
        int column = rows.get(0).indexOf("chords");
        if (column >= 0) {
          rows.stream()
              .skip(1)
              .forEach(row -> charts.add(Fixtures.corpus(row.get(column)).piece(0)));
        }
      }
    }
    return charts;
  }

  private static void assertNoCopies(Overlap tests, List<List<Piece>> sources) {
    assertEquals(
        List.of(), sources.stream().flatMap(source -> copies(tests, source).stream()).toList());
  }

  /** {@code tonal.csv} also has the pieces of the rules for cadences and phrases. */
  @Test
  void keysSequencesAndGrammarsHaveSeenNoHeldOutPiece() {
    assertNoCopies(
        heldOut(),
        List.of(
            task("tonal.csv"),
            task("modulations.csv"),
            written(),
            task("outside-jazz.csv"),
            read("corpora/jazz-harmony-treebank", ".json")));
  }

  /**
   * The Billboard melodies are left out: only {@code harmonize} uses them, which is scored by
   * folds.
   */
  @Test
  void theModelsForRecordingsScoresAndMelodiesHaveSeenNoHeldOutPiece() {
    // The titles of model-written charts are invented, and say nothing of what they copy.
    List<Piece> charts =
        read(Stream.of(Path.of("experiments/colours.txt"), Path.of("examples/jazz"))).stream()
            .map(piece -> untitled(piece.origin(), piece.events()))
            .toList();
    assertNoCopies(
        heldOut(),
        List.of(
            read("audio/billboard/train", "salami_chords.txt"),
            read("audio/billboard/more-train", "salami_chords.txt"),
            read("scores/lieder", "analysis.txt"),
            scores("scores/bach"),
            scores("scores/tavern"),
            read("scores/pop909", "chord_midi.txt"),
            read("corpora/openewld", ".mxl"),
            read("melodies/openewld", ".mxl"),
            read("corpora/nottingham", ".abc"),
            charts));
  }

  /** The other rules for genres are scored only by folds. */
  @Test
  void theGenreRulesHaveSeenNoExercise() {
    assertNoCopies(new Overlap(task("exercises.csv")), List.of(task("all-genres.csv")));
  }

  @Test
  void noWrittenTrainingPieceCopiesALessonOrAnotherCase() throws IOException {
    List<Piece> cases = cases();
    assertTrue(cases.size() > 65, "the tables were found");
    assertNoCopies(new Overlap(cases), List.of(written()));
  }
}
