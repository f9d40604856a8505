package org.harmolog.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.Parse;
import org.harmolog.cli.Cli;
import org.harmolog.music.Interval;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.theory.KeyCode;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.Test;

/** Whatever the chords, there is one analysis of them, and it moves with them. */
class OneAnalysisTest {
  private static final List<String> CHORDS =
      List.of(
          "C", "F", "G", "Am", "Dm7", "G7", "Cmaj7", "E7", "Bb", "D7/F#", "Fm", "Em", "Bm7b5",
          "A7");

  private static String chart(Random random) {
    return Stream.generate(() -> Fixtures.pick(random, CHORDS))
        .limit(2 + random.nextInt(20))
        .collect(Collectors.joining(" | "));
  }

  @Test
  void transposingAChartTransposesItsAnalysis() {
    Random random = new Random(1);
    Harmolog harmolog = new Harmolog(warning -> {});
    for (int trial = 0; trial < 60; trial++) {
      Piece piece = Fixtures.corpus(chart(random)).piece(0);
      Interval by =
          Note.parse("C")
              .upTo(Note.parse(Fixtures.pick(random, List.of("D", "Eb", "F", "G", "A", "Bb"))));
      Parse first = harmolog.analyse(piece);
      Parse moved = harmolog.analyse(piece.transposed(by));
      assertEquals(first.functions(), moved.functions());
      assertEquals(first.figures(), moved.figures());
      assertEquals(
          first.keys().stream().map(key -> KeyCode.of(key.transposed(by))).toList(),
          moved.keys().stream().map(KeyCode::of).toList());
    }
  }

  @Test
  void everyCommandGivesTheSameKey() {
    Random random = new Random(2);
    for (int trial = 0; trial < 6; trial++) {
      String chart = chart(random);
      String key =
          Cli.first(Cli.run("chords", "-c", chart, "--json").json(), "pieces")
              .get("key")
              .getAsString();
      for (String command : List.of("analyze", "classify")) {
        Cli.assertHas(
            "{key: '" + key + "'}",
            Cli.first(Cli.run(command, "-c", chart, "--json").json(), "pieces"));
      }
      assertTrue(Cli.run("query", "key(_, K)", "-c", chart).out().contains(key), chart);
      assertTrue(Cli.run("choose", "-c", chart).out().startsWith("In " + key), chart);
    }
  }

  @Test
  void theCatalogueFindsWhatResolutionFinds() {
    Workspace workspace =
        Fixtures.workspace(
            "C G Am F C Am F G C A7 Dm G7 Em Am Dm G C Bb F C Am G F E Am Dm G C F Bm7b5 E7 Am");
    Set<String> found = new TreeSet<>();
    new Catalogue(workspace.queries().prolog())
        .matches(new Changes(workspace.corpus().piece(0))).stream()
            .filter(match -> !match.kind().equals("form"))
            .forEach(match -> found.add(match.name() + "," + match.from() + "," + match.to()));
    assertTrue(found.size() > 8, found.toString());
    assertEquals(
        found,
        new TreeSet<>(
            List.of(
                Fixtures.answers(
                        workspace,
                        "chords(1, _Cs), length(_Cs, _N), catalogue(Name, _Kind, _, _), _Kind \\== form, append(_Before, _Here, _Cs), length(_Before, From),"
                            + " phrase(named(Name), _Here, _Rest), length(_Rest, _Left), To is _N - _Left")
                    .split(" "))));
  }

  @Test
  void aProgramMayDefineANameThatTheAnalysisAlsoHas() {
    Harmolog harmolog = new Harmolog(warning -> {});
    harmolog.readChart("C G");
    harmolog.consult("mine", "piece_style(1, mine). likely_key(1, a, b). named(x) --> any.");
    assertEquals(
        List.of(Map.of("S", "mine", "K", "a")),
        harmolog.query("piece_style(1, S), likely_key(1, K, _)").toList());
  }
}
