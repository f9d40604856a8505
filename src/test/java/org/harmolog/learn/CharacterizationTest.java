package org.harmolog.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.harmolog.Fixtures;
import org.harmolog.corpus.Examples;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharacterizationTest {
  private static List<Characterization.Trait> traits(
      Workspace workspace, String bias, Characterization.Scope scope) {
    return workspace
        .learning()
        .characterize("jazz", Optional.empty(), Optional.of("genre"), Optional.of(bias), scope)
        .traits();
  }

  @Test
  void theFiguresAreThoseOfACountByHand() {
    Workspace workspace =
        Fixtures.workspace(
            "Title: T\nKey: C major\nGenre: jazz\nDm7 G7 C N.C. F\n".repeat(3)
                + "Title: U\nKey: C major\nGenre: pop\nG7 C\n".repeat(3));
    List<Characterization.Trait> traits =
        traits(workspace, "degree", new Characterization.Scope(2, false, 2, 9, 1));
    assertEquals(1, traits.size());
    Characterization.Trait rule = traits.get(0);
    assertEquals("ii7 V7", workspace.queries().numerals().of(rule.pattern()));
    assertEquals(List.of(0.5, 0.0, 3.0), List.of(rule.coverage(), rule.elsewhere(), rule.lift()));
    assertEquals(
        2.0 / 20, rule.significance(), 1e-12); // Two patterns were tried, and 6 choose 3 is 20.
    assertEquals("bars 1-2", rule.examples().get(0).where());
  }

  @ParameterizedTest
  @CsvSource({
    "degree, false",
    "root-interval, false",
    "category, true",
    "bass-interval-category, true"
  })
  void theOrderOfThePiecesDoesNotMatter(String bias, boolean whole) {
    Set<String> results = new HashSet<>();
    for (int seed = 0; seed < 3; seed++) {
      List<Piece> pieces = new ArrayList<>(Examples.corpus().pieces());
      Collections.shuffle(pieces, new Random(seed));
      Workspace workspace = new Workspace(warning -> {});
      workspace.corpora().use(new Corpus("shuffled", pieces));
      List<Characterization.Trait> traits =
          traits(workspace, bias, new Characterization.Scope(4, whole, 2, 50, 1));
      assertFalse(traits.isEmpty());
      assertTrue(traits.stream().mapToDouble(Characterization.Trait::added).sum() <= 1 + 1e-9);
      traits.forEach(
          trait ->
              assertEquals(
                  String.valueOf(trait.pieces()),
                  Fixtures.answers(
                      workspace,
                      "aggregate_all(count, (label(_P, genre, jazz), contains(_P, ("
                          + trait.pattern()
                          + "))), N)")));
      results.add(traits.toString());
    }
    assertEquals(1, results.size());
  }
}
