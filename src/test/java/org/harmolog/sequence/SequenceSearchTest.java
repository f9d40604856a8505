package org.harmolog.sequence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.Fixtures;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Chooser;
import org.harmolog.grammar.Lattice;
import org.harmolog.inference.LogScores;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.Style;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;
import org.harmolog.theory.KeyCode;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.Test;

/** The search against enumeration, with the rules judged by plain resolution. */
class SequenceSearchTest {
  private static final List<String> CHORDS =
      List.of("C", "Dm", "Em", "F", "G", "G7", "Am", "C/E", "Db/F", "E7");

  private static final List<String> PATTERNS =
      List.of(
          "V I",
          "ii ... V7",
          "^I",
          "I$",
          "I6",
          "(IV | ii) V",
          "N6",
          "? vi",
          "V7 ... I$",
          "secondary_dominant",
          "long_five",
          "no_way_home",
          "falls_back",
          "cadence(authentic)");

  private final Workspace workspace = new Workspace(warning -> {});

  SequenceSearchTest() {
    workspace
        .queries()
        .consult(
            TextFile.of(
                "own.pl",
                """
        long_five --> also(held(2)), degree(5).
        no_way_home --> degree(5), \\+ ( gap, degree(1) ).
        falls_back --> root_interval(5), any.
        nested --> degree(5), nested, degree(1).
        nested --> degree(2).
        """));
  }

  private static Piece piece(List<Chord> chords) {
    List<Event> events =
        IntStream.range(0, chords.size())
            .mapToObj(
                i ->
                    new Event(
                        chords.get(i),
                        new Place(
                            new Position(i + 1, 1, 4, Metre.COMMON),
                            null,
                            Key.parse("C major"),
                            "")))
            .toList();
    return new Piece(
        "chart",
        Map.of(),
        HomeKey.given(Key.parse("C major")),
        new Piece.Origin("chart", 1),
        events);
  }

  private static Lattice lattice(Random random, int slots) {
    List<List<Lattice.Candidate>> places = new ArrayList<>();
    for (int slot = 0; slot < slots; slot++) {
      List<String> names = new ArrayList<>(CHORDS);
      Collections.shuffle(names, random);
      places.add(
          names.subList(0, 3).stream()
              .map(name -> new Lattice.Candidate(Chord.parse(name), -3 * random.nextDouble()))
              .toList());
    }
    return new Lattice(places);
  }

  private static List<List<Integer>> paths(int slots) {
    return IntStream.range(0, (int) Math.pow(3, slots))
        .mapToObj(
            number ->
                IntStream.range(0, slots)
                    .mapToObj(slot -> number / (int) Math.pow(3, slot) % 3)
                    .toList())
        .toList();
  }

  private Choices choices(Random random, int slots) {
    List<UserRule> rules = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      UserRule.Force force = Fixtures.pick(random, List.of(UserRule.Force.values()));
      rules.add(
          UserRule.parse(
              workspace.base(),
              Fixtures.pick(random, PATTERNS),
              force,
              4 * random.nextDouble() - 1));
    }
    double[] links = random.doubles(9L * slots).toArray();
    Lattice lattice = lattice(random, slots);
    return Choices.of(
            piece(lattice.places().stream().map(place -> place.get(0).chord()).toList()), lattice)
        .with((Links) (slot, before, candidate) -> -links[9 * slot + 3 * before + candidate])
        .with(UserRules.of(workspace.base(), List.of(), List.of()).with(rules, List.of()));
  }

  /** The score of each path, with each rule's matches counted by resolution. */
  private double[] enumerated(Choices choices, List<List<Integer>> paths) {
    List<Piece> pieces =
        paths.stream()
            .map(
                path ->
                    piece(
                        IntStream.range(0, path.size())
                            .mapToObj(slot -> choices.chord(slot, path.get(slot)))
                            .toList()))
            .toList();
    workspace.base().use(new Corpus("all", pieces));
    double[] scores = new double[paths.size()];
    for (UserRule rule : choices.rules().patterns()) {
      org.harmolog.pattern.Scanner scanner =
          workspace.base().patterns().byResolution(rule.pattern());
      for (int i = 0; i < scores.length; i++) {
        scanner.scan(i);
        long matches =
            IntStream.range(0, rule.fromStart() ? 1 : pieces.get(i).changes().length)
                .filter(start -> scanner.nextStart(start) == start)
                .count();
        scores[i] +=
            switch (rule.force()) {
              case REQUIRED -> matches > 0 ? 0 : Double.NEGATIVE_INFINITY;
              case FORBIDDEN -> matches > 0 ? Double.NEGATIVE_INFINITY : 0;
              case EACH -> matches * rule.weight();
              case ONCE -> Math.min(1, matches) * rule.weight();
            };
      }
    }
    for (int i = 0; i < scores.length; i++) {
      for (int slot = 0; slot < choices.size(); slot++) {
        scores[i] +=
            choices.step(slot, slot == 0 ? -1 : paths.get(i).get(slot - 1), paths.get(i).get(slot));
      }
    }
    return scores;
  }

  @Test
  void theBestSequencesAndTheProbabilitiesAreThoseOfEnumeration() {
    Random random = new Random(31);
    List<List<Integer>> paths = paths(5);
    int solved = 0;
    for (int round = 0; round < 60; round++) {
      Choices choices = choices(random, 5);
      double[] scores = enumerated(choices, paths);
      double[] best =
          DoubleStream.of(scores)
              .filter(Double::isFinite)
              .map(score -> -score)
              .sorted()
              .limit(5)
              .map(score -> -score)
              .toArray();
      SequenceSearch search = new SequenceSearch(choices);
      String rules = choices.rules().patterns().toString();
      if (best.length == 0) {
        assertThrows(InputException.class, () -> search.best(1), rules);
        continue;
      }
      solved++;
      assertArrayEquals(
          best,
          search.best(5).stream().limit(5).mapToDouble(SequenceSearch.Path::score).toArray(),
          1e-9,
          rules);
      double[] chances = LogScores.softmax(scores);
      double[][] marginals = new double[5][3];
      for (int i = 0; i < chances.length; i++) {
        for (int slot = 0; slot < 5; slot++) {
          marginals[slot][paths.get(i).get(slot)] += chances[i];
        }
      }
      double[][] found = search.marginals();
      IntStream.range(0, 5)
          .forEach(slot -> assertArrayEquals(marginals[slot], found[slot], 1e-9, rules));
    }
    assertTrue(solved > 30 && solved < 60, "" + solved);
  }

  @Test
  void withTheSequenceModelASmallCaseIsStillExact() {
    Random random = new Random(32);
    List<List<Integer>> paths = paths(3);
    SequenceModel model =
        new SequenceModel(
            List.of(new SequenceModel.Weighted(ShippedCounts.of(Style.POP), 1)),
            slot -> Map.of(KeyCode.of(Key.parse("C major")), 1.0));
    for (int round = 0; round < 20; round++) {
      Choices choices =
          choices(random, 3).with(new Choices.History(model, 0.5, true, slot -> false));
      double[] scores = enumerated(choices, paths);
      for (int i = 0; i < scores.length; i++) {
        List<Integer> path = paths.get(i);
        int[] chords =
            IntStream.range(0, 3)
                .map(slot -> Words.chord(choices.chord(slot, path.get(slot))))
                .toArray();
        scores[i] +=
            0.5
                * IntStream.range(0, 3)
                    .mapToDouble(slot -> model.after(chords, slot, slot).terms(chords[slot]).sum())
                    .sum();
      }
      if (Double.isFinite(LogScores.max(scores))) {
        assertEquals(
            LogScores.max(scores), new SequenceSearch(choices).best(1).get(0).score(), 1e-9);
      }
    }
  }

  private List<Analysis> choose(
      String chart, String key, List<String> required, List<String> forbidden) {
    return workspace
        .analysis()
        .choose(
            Lattice.parse(TextFile.of("chart", chart)),
            HomeKey.given(Key.parse(key)),
            Chooser.Ranking.SCORE,
            4,
            UserRules.of(workspace.base(), required, forbidden));
  }

  @Test
  void whatIsChosenObeysTheRulesAsFindJudgesThem() {
    List<Analysis> chosen =
        choose("? ? ? ? ? ?", "E minor", List.of("bII ... V7 i$", "^i"), List.of("iv", "bVII"));
    workspace.corpora().use(new Corpus("chosen", chosen.stream().map(Analysis::piece).toList()));
    assertEquals(4, chosen.size());
    for (String required : List.of("bII ... V7 i$", "^i")) {
      assertEquals(
          "4",
          Fixtures.answers(workspace, "aggregate_all(count, contains(_, '" + required + "'), N)")
              .replaceAll("\\D", ""));
    }
    assertEquals(
        "0",
        Fixtures.answers(
                workspace, "aggregate_all(count, ( contains(_, iv) ; contains(_, bVII) ), N)")
            .replaceAll("\\D", ""));
  }

  @Test
  void onlyTheRulesThatConflictAreNamed() {
    String message =
        assertThrows(
                InputException.class,
                () -> choose("C ? ? C", "C major", List.of("IV", "V7 I"), List.of("vi", "V")))
            .getMessage();
    assertTrue(
        message.contains("the required 'V7 I' and the forbidden 'V'")
            && !message.contains("'IV'")
            && !message.contains("'vi'"),
        message);
  }

  @Test
  void aRuleThatCannotBeCompiledIsRefused() {
    assertTrue(
        assertThrows(
                InputException.class,
                () -> choose("C ? C", "C major", List.of("nested"), List.of()))
            .getMessage()
            .contains("cannot be compiled"));
  }

  @Test
  void aTiedSlotHasTheChordOfTheEarlierOne() {
    Lattice lattice = Lattice.parse(TextFile.of("chart", "{C:0.6 F:0.4} G {C:0.1 F:0.9}"));
    Choices choices =
        Choices.of(piece(List.of(Chord.parse("C"), Chord.parse("G"), Chord.parse("C"))), lattice);
    assertEquals("[C, G, F]", new SequenceSearch(choices).best(1).get(0).chords().toString());
    assertEquals(
        "[F, G, F]",
        new SequenceSearch(choices.tied(Map.of(2, 0))).best(1).get(0).chords().toString());
  }
}
