package org.harmolog.mln;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UnknownConstantTest {
  private static final Network NETWORK =
      Network.parse(
          "own.mln",
          """
      Likes(person, food)
      Happy(person)
      1 Likes(p, Spagetti) => Happy(p)
      1 Likes(p, f) ^ f = Risoto => Happy(p)
      1 Likes(Anna, Soup) => Happy(Zebedee)
      """);

  @Test
  void aSlipIsNamedWithItsLineAndTheNearestConstant() {
    Evidence evidence = Evidence.parse("own.db", "Likes(Anna, Spaghetti)\nLikes(Anna, Risotto)");
    assertEquals(
        List.of(
            "own.mln:3: the evidence has no food Spagetti; did you mean Spaghetti?",
            "own.mln:4: the evidence has no food Risoto; did you mean Risotto?"),
        UnknownConstant.in(NETWORK, evidence).stream().map(UnknownConstant::toString).toList());
  }

  @Test
  void whereAllConstantsAreKnownAnyOtherIsNamed() {
    assertEquals(
        List.of("the evidence has no person Zebedee"),
        UnknownConstant.in(NETWORK, Map.of("person", List.of("Anna"))).stream()
            .map(UnknownConstant::cause)
            .toList());
  }
}
