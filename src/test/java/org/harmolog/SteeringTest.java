package org.harmolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.harmolog.cli.Cli;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;

/** The same rules through each way in. */
class SteeringTest {
  private static final String CANDIDATES = "C {F Dm:0.3 Am:0.3} G C";

  @Test
  void aWeightedRuleIsATermUnderItsOwnNameEverywhere() {
    Path file = Fixtures.file("mine.txt", "6 supertonic: ii V");
    Harmolog harmolog = new Harmolog();
    Parse best = harmolog.choose(CANDIDATES, 1, Steering.NONE.file(file)).get(0);
    assertEquals("Dm", best.piece().chord(1).toString());
    assertEquals(6, best.terms().get("your rule supertonic"));
    assertEquals(
        best.score(), best.terms().values().stream().mapToDouble(Double::doubleValue).sum(), 1e-9);

    assertEquals(
        best.score() + 6,
        harmolog.choose(CANDIDATES, 1, Steering.NONE.file(file).strength(2)).get(0).score(),
        1e-9);

    JsonObject printed =
        Cli.first(Cli.run("choose", "-c", CANDIDATES, "--rules", file, "--json").json(), "ranking");
    assertEquals(best.score(), printed.get("score").getAsDouble(), 1e-9);
    assertEquals(6, printed.getAsJsonObject("rules").get("supertonic").getAsDouble());

    String answer =
        Fixtures.answers(
            Fixtures.workspace("C"),
            "choose('"
                + CANDIDATES
                + "', [limit(1), prefer(6, 'ii V', supertonic)], [_, X|_], _, _Terms), memberchk('your rule supertonic'-6.0, _Terms)");
    assertTrue(answer.contains("Dm"), answer);

    String reason = Cli.run("explain", "-c", CANDIDATES, "--rules", file, "--at", "2").out();
    assertTrue(
        reason.contains("Your rule 'supertonic' asks for it (+6.00), as part of Dm G."), reason);
    assertTrue(reason.contains("than F (IV): your rule 'supertonic' asks for it"), reason);
  }

  @Test
  void hardRulesLeaveOneSequenceAndExplainSaysSo() {
    Harmolog harmolog = new Harmolog();
    List<Parse> left =
        harmolog.choose(
            CANDIDATES,
            Key.parse("C major"),
            5,
            Steering.NONE.forbid("IV").require("V I$").text("!Chord(t, \"D:min\")."));
    assertEquals(
        List.of("Am"), left.stream().map(parse -> parse.piece().chord(1).toString()).toList());
    String conflict =
        assertThrows(
                HarmologException.class,
                () ->
                    harmolog.choose(
                        left.get(0).piece(),
                        1,
                        Steering.NONE.forbid("IV").text("!Chord(t, \"A:min\").")))
            .getMessage();
    assertTrue(
        conflict.contains("the formula '!Chord(t,\"A:min\")'") && !conflict.contains("IV"),
        conflict);

    String reason =
        Cli.run("explain", "-c", CANDIDATES, "--forbid", "IV", "--at", "2")
            .out()
            .replaceAll("\\s+", " ");
    assertTrue(
        reason.matches(
            ".*Without your rules it would be F. That is ruled out .* the forbidden 'IV'.*"),
        reason);
  }

  @Test
  void theGenreRulesSteerToEachGenre() {
    Harmolog harmolog = new Harmolog();
    String candidates = "{C Cmaj7} {Dm7 F Bb} {G G7 F} {G7/B Db7 F} {C Cmaj7}";
    Steering rules = Steering.NONE.file(Path.of("rules/genre.pl"));
    for (String genre : List.of("academic", "jazz", "popular")) {
      Piece piece =
          harmolog.choose(candidates, Key.parse("C major"), 1, rules.towards(genre)).get(0).piece();
      String chart =
          piece.events().stream()
              .map(event -> event.chord().toString())
              .collect(Collectors.joining(" | "));
      JsonObject judged =
          Cli.first(
              Cli.run("classify", "-c", chart, "--key", "C major", "--json").json(), "pieces");
      assertEquals(genre, judged.get("label").getAsString(), chart);
    }
  }
}
