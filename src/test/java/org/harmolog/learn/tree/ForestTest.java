package org.harmolog.learn.tree;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.harmolog.Fixtures;
import org.harmolog.corpus.Examples;
import org.harmolog.io.InputException;
import org.harmolog.io.InputGuard;
import org.harmolog.io.OutputFile;
import org.harmolog.io.TextFile;
import org.harmolog.learn.Settings;
import org.harmolog.learn.classify.Prediction;
import org.harmolog.learn.model.Importance;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.TestNames;
import org.harmolog.music.Corpus;
import org.harmolog.prolog.Engine;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Term;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForestTest {
  private final Workspace workspace = new Workspace(warning -> {});

  ForestTest() {
    workspace.corpora().use(Examples.corpus());
  }

  private Model forest(long seed) {
    return Fixtures.run(workspace, "subgenre", "rich", Settings.FOREST.withTrees(20).withSeed(seed))
        .learn(step -> {});
  }

  @Test
  void theSeedDecidesTheForestAndTheThreadsDoNot() throws Exception {
    ForkJoinPool many = new ForkJoinPool(7);
    try {
      assertEquals(
          workspace.learning().program(forest(1)),
          many.submit(() -> workspace.learning().program(forest(1))).get());
    } finally {
      many.shutdown();
    }
    assertNotEquals(
        workspace.learning().program(forest(1)), workspace.learning().program(forest(2)));
  }

  @Test
  void theSavedProgramGivesTheSameProbabilitiesInEveryEngine(@TempDir Path folder)
      throws Exception {
    Model learned = forest(1);
    Model read =
        workspace.learning().model(TextFile.of("forest.pl", workspace.learning().program(learned)));
    List<Prediction> predictions = workspace.learning().classify(read).toList();
    assertEquals(workspace.learning().classify(learned).toList(), predictions);
    predictions.forEach(
        prediction ->
            assertEquals(
                prediction.probabilities().get(prediction.label()),
                prediction.reasons().share(),
                1e-9));
    String labels = predictions.stream().map(Prediction::label).collect(joining(" "));
    assertEquals(labels, Fixtures.answers(workspace, "predicted(_, Label)"));
    Term onTuProlog =
        workspace
            .queries()
            .start(
                workspace
                    .queries()
                    .prolog()
                    .read("goal", "probabilities(5, _Ps), memberchk(baroque-P, _Ps)"),
                Engine.TUPROLOG)
            .next()
            .get("P");
    assertEquals(new Real(predictions.get(4).probabilities().get("baroque")), onTuProlog);
    new OutputFile(folder.resolve("all.pl"), InputGuard.NONE).write(workspace.exports()::prolog);
    Fixtures.Run swi =
        Fixtures.exec(
            folder,
            Fixtures.program("swipl"),
            "-q",
            "-g",
            "forall(predicted(_, L), format('~w ', [L]))",
            "-t",
            "halt",
            "all.pl");
    assertEquals(labels, swi.out().strip(), swi.err());
  }

  @Test
  void theOutOfBagEstimateIsNotFooledByRandomLabels() {
    Random random = new Random(2);
    workspace
        .corpora()
        .use(
            new Corpus(
                "shuffled",
                workspace.corpus().pieces().stream()
                    .map(piece -> piece.withLabels(Map.of("subgenre", "c" + random.nextInt(3))))
                    .toList()));
    Model model = forest(1);
    assertTrue(Expect.number(model.provenance().get(Model.OUT_OF_BAG)) < 0.5);
    assertTrue(
        workspace
                .learning()
                .classify(model)
                .filter(
                    prediction ->
                        prediction.label().equals(prediction.piece().labels().get("subgenre")))
                .count()
            > 80);
  }

  @Test
  void thePatternThatDecidesIsTheMostImportant() {
    Workspace two =
        Fixtures.workspace(
            "Title: T\nKey: C major\nGenre: a\nC Dm7 G7\n".repeat(9)
                + "Title: T\nKey: C major\nGenre: b\nG7 C Dm7 C\nTitle: T\nKey: C major\nGenre: b\nC Dm7\n"
                    .repeat(5));
    Model model = Fixtures.run(two, "genre", "degree", Settings.FOREST).learn(step -> {});
    Importance first = Importance.of(model).get(0);
    assertEquals(
        "ii7 V7 a",
        new TestNames(model, two.queries().numerals()).musical(first.goals())
            + " "
            + first.favours());
  }

  @Test
  void aForestWithACycleIsRefused() {
    String program =
        workspace
            .learning()
            .program(forest(1))
            .replaceFirst("forest_split\\(1, 2,", "forest_split(1, 1,");
    assertTrue(
        assertThrows(
                InputException.class,
                () -> workspace.learning().model(TextFile.of("forest.pl", program)))
            .getMessage()
            .contains("reached twice"));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"genres.csv, genre, 0.94", "genres.csv, subgenre, 0.77", "ireal.csv, genre, 0.78"})
  void reachesItsTargets(String task, String label, double target) {
    workspace.corpora().load(Fixtures.data("tasks/" + task));
    double accuracy =
        Fixtures.run(workspace, label, "rich", Settings.FOREST)
            .crossValidate(step -> {})
            .accuracy();
    assertTrue(accuracy >= target, String.valueOf(accuracy));
  }
}
