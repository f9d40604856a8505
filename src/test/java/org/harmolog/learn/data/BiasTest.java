package org.harmolog.learn.data;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.harmolog.Fixtures;
import org.harmolog.corpus.Examples;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.Settings;
import org.harmolog.learn.classify.Prediction;
import org.harmolog.learn.model.Model;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BiasTest {
  private static final Settings FULL_TREE =
      new Settings(Model.Kind.TREE, OptionalInt.of(1), 1, 1, 1, OptionalInt.empty(), 1);

  private static Workspace pieces(String a, String b) {
    return Fixtures.workspace(
        ("Title: T\nGenre: a\n" + a + "\nTitle: T\nGenre: b\n" + b + "\n").repeat(6));
  }

  @ParameterizedTest
  @EnumSource(Model.Kind.class)
  void aUsersNonTerminalAppearsInTheRulesAndTravelsWithThem(Model.Kind kind) {
    Workspace workspace = pieces("Key: C major\nC F Fm Am", "Key: C major\nC Fm F Am");
    String bias =
        String.valueOf(
            Fixtures.file(
                "mine.pl",
                "sigh(D) --> degree(D, maj), degree(D, min).\nstep(sigh(#degree)).\nstep(any)."));
    String program =
        workspace
            .learning()
            .program(
                Fixtures.run(
                        workspace,
                        "genre",
                        bias,
                        (kind == Model.Kind.TREE ? FULL_TREE : Settings.FOREST).withTrees(5))
                    .learn(step -> {}));
    assertTrue(program.contains("(any, sigh(4))") || program.contains("(sigh(4), any)"), program);
    Workspace fresh = Fixtures.workspace("Key: D major\nD G Gm A");
    assertEquals(
        List.of("a"),
        fresh
            .learning()
            .classify(fresh.learning().model(TextFile.of("model.pl", program)))
            .map(Prediction::label)
            .toList());
  }

  @Test
  void listedConstantsAreTheOnlyOnesTried() {
    Workspace workspace = pieces("C | % | % | G", "C | G");
    String bias =
        String.valueOf(
            Fixtures.file(
                "mine.pl", "step(held(#bars)). step(any). constant(bars, 3). constant(bars, 8)."));
    assertEquals(
        "[held(3), held(8), any]",
        new Biases(new KnowledgeBase().prolog(), warning -> {})
            .named(bias)
            .steps(new KnowledgeBase().patterns(), new int[0])
            .toString());
    assertTrue(
        workspace
            .learning()
            .program(Fixtures.run(workspace, "genre", bias, FULL_TREE).learn(step -> {}))
            .contains("(held(3), any)"));
  }

  @ParameterizedTest
  @EnumSource(Model.Kind.class)
  void ordinaryPredicatesCompeteWithPatterns(Model.Kind kind) {
    Workspace workspace = pieces("Key: C minor\nC G", "Key: C major\nC G");
    String bias =
        String.valueOf(
            Fixtures.file(
                "mine.pl",
                "in_mode(P, M) :- key(P, K), key_parts(K, _, M).\nmode(in_mode(+example, #mode)).\nstep(degree(#d, #c))."));
    Model model =
        Fixtures.run(
                workspace, "genre", bias, kind == Model.Kind.TREE ? FULL_TREE : Settings.FOREST)
            .learn(step -> {});
    assertEquals(
        "ab".repeat(6),
        workspace
            .learning()
            .classify(
                workspace
                    .learning()
                    .model(TextFile.of("model.pl", workspace.learning().program(model))))
            .map(Prediction::label)
            .collect(joining()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.~step(nothing(#x)).|mine.pl:2: nothing defines",
        "a.|mine.pl:1: the bias declares no step"
      })
  void aBadBiasIsNamedByItsLine(String text, String message) {
    String found =
        assertThrows(
                InputException.class,
                () ->
                    new Biases(new KnowledgeBase().prolog(), warning -> {})
                        .of(TextFile.of("mine.pl", text.replace('~', '\n'))))
            .getMessage();
    assertTrue(found.startsWith(message), found);
  }

  @Test
  void everyPresetLearnsSomething() {
    Workspace workspace = new Workspace(warning -> assertEquals("", warning));
    workspace.corpora().use(Examples.corpus());
    Bias.PRESETS.forEach(
        name ->
            assertTrue(
                Fixtures.run(workspace, "genre", name, Settings.TREE)
                        .learn(step -> {})
                        .trees()
                        .get(0)
                        .tests()
                    > 1,
                name));
  }

  @Test
  void fitsEveryBongardPictureWithEightTests() {
    Workspace workspace = new Workspace(warning -> {});
    workspace.queries().consult(workspace.text(Fixtures.data("logic/bongard.kb")));
    String bias = "experiments/bongard-bias.pl";
    Model model = Fixtures.run(workspace, "genre", bias, FULL_TREE).learn(step -> {});
    assertTrue(model.trees().get(0).tests() <= 8);
    Workspace fresh = new Workspace(warning -> {});
    fresh.queries().consult(fresh.text(Fixtures.data("logic/bongard.kb")));
    fresh.queries().consult(TextFile.of("tree.pl", workspace.learning().program(model)));
    assertEquals(
        "392",
        Fixtures.answers(fresh, "aggregate_all(count, (bongard(_P, _C), predicted(_P, _C)), N)"));
  }
}
