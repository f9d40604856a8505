package org.harmolog.recognize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.Harmolog;
import org.harmolog.Steering;
import org.harmolog.Transcript;
import org.harmolog.explain.Claim;
import org.harmolog.format.timed.Marks;
import org.harmolog.inference.LogScores;
import org.harmolog.io.Bundled;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.TimeSpan;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.search.Progression;
import org.harmolog.search.ProgressionSearch;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteeredReadingTest {
  private static final Key KEY = Key.parse("C major");
  private static final List<String> HEARD =
      List.of("C:maj", "D:min", "F:maj", "G:maj", "G:7", "A:min", "E:min");
  private static final List<String> PATTERNS =
      List.of("ii", "V7", "I6", "IV I", "V I", "vi ... V", "N6 V7 i", "^I", "I$", "bVII");
  private static final KnowledgeBase BASE = new KnowledgeBase();
  private static final Transcriber DEFAULT =
      new Transcriber(Transcriber.Settings.DEFAULT, problem -> {});

  @TempDir Path folder;

  /** Chords of so many frames each, at ten frames a second, with random doubts. */
  private Path probabilities(List<String> chords, int frames, Random random) throws IOException {
    StringBuilder text = new StringBuilder("time," + String.join(",", HEARD) + "\n");
    for (int frame = 0; frame < chords.size() * frames; frame++) {
      String sounding = chords.get(frame / frames);
      double[] shares =
          LogScores.normalised(
              HEARD.stream()
                  .mapToDouble(chord -> random.nextDouble() + (chord.equals(sounding) ? 6 : 0))
                  .toArray());
      text.append(frame / 10.0);
      DoubleStream.of(shares).forEach(share -> text.append(',').append(share));
      text.append('\n');
    }
    return Files.writeString(folder.resolve("song.csv"), text);
  }

  private Path song() throws IOException {
    return probabilities(
        List.of("C:maj", "A:min", "D:min", "G:7", "C:maj", "F:maj", "D:min", "G:7", "C:maj"),
        20,
        new Random(1));
  }

  private Path score() throws IOException {
    return Files.writeString(
        folder.resolve("hymn.krn"),
        """
        **kern\t**kern
        *M4/4\t*M4/4
        =1\t=1
        2C\t2e 2g 2cc
        2A\t2e 2a 2cc
        =2\t=2
        2D\t2f 2a 2dd
        2G\t2f 2b 2dd
        =3\t=3
        2C\t2e 2g 2cc
        2F\t2f 2a 2cc
        =4\t=4
        2G\t2f 2b 2dd
        2C\t2e 2g 2cc
        ==\t==
        *-\t*-
        """);
  }

  private static Transcription free(Transcriber transcriber, Path file) {
    return transcriber.transcribe(
        file, new GivenAnnotations(new Marks(), Optional.of(KEY), Optional.empty()), problem -> {});
  }

  private Transcription free(String model) throws IOException {
    return free(
        new Transcriber(Transcriber.Settings.of(model), problem -> {}),
        List.of("numerals", "chords").contains(model) ? score() : song());
  }

  private static boolean has(Piece piece, String pattern) {
    boolean[] found = {false};
    BASE.using(
        new Corpus("", List.of(piece)),
        () ->
            found[0] =
                ProgressionSearch.find(BASE, pattern, Progression.Frame.AS_WRITTEN).count() > 0);
    return found[0];
  }

  private static UserRules weighted(String pattern, double weight) {
    return UserRules.of(BASE, List.of(), List.of())
        .with(List.of(UserRule.parse(BASE, pattern, UserRule.Force.EACH, weight)), List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "numerals", "chords"})
  void resultsObeyTheHardRulesAsFindJudgesThem(String model) throws IOException {
    Transcription free = free(model);
    Random random = new Random(7);
    int changed = 0;
    for (int round = 0; round < 6; round++) {
      List<String> patterns = new ArrayList<>(PATTERNS);
      Collections.shuffle(patterns, random);
      UserRules rules = UserRules.of(BASE, patterns.subList(0, 1), patterns.subList(1, 3));
      Piece piece;
      try {
        piece = free.under(rules).piece();
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("conflict"), e.getMessage());
        continue;
      }
      assertEquals(KEY, piece.key());
      assertEquals(
          List.of(true, false, false),
          patterns.subList(0, 3).stream().map(pattern -> has(piece, pattern)).toList(),
          patterns + " in " + piece.events());
      changed += piece.events().equals(free.piece().events()) ? 0 : 1;
    }
    assertTrue(changed >= 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "numerals", "chords", "hmm", "mln-local-key"})
  void rulesThatAskForNothingNewChangeNothing(String model) throws IOException {
    Transcription free = free(model);
    for (UserRules rules :
        List.of(
            UserRules.of(BASE, List.of("I"), List.of("bVII")),
            weighted("bVII", -1),
            weighted("ii", 1e-9))) {
      assertEquals(free.piece().events(), free.under(rules).piece().events());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "numerals", "chords", "hmm", "mln-local-key"})
  void aRuleIsATermOfTheReasons(String model) throws IOException {
    Transcription free = free(model);
    Chord supertonic = Chord.parse("Dm");
    Place heard =
        free.piece().events().stream()
            .filter(event -> event.chord().equals(supertonic))
            .findFirst()
            .orElseThrow()
            .place();
    for (UserRules rules :
        List.of(weighted("ii", -500), UserRules.of(BASE, List.of(), List.of("ii")))) {
      Transcription steered = free.under(rules);
      assertFalse(has(steered.piece(), "ii"));
      int index =
          IntStream.range(0, steered.piece().size())
              .filter(at -> start(steered.piece().place(at)) <= start(heard) + 0.5)
              .max()
              .orElseThrow();
      Comparison reasons = steered.explain(index, Optional.of(supertonic));
      Claim term =
          reasons.margin().parts().stream()
              .filter(part -> part.rule().equals("your rule ii"))
              .findFirst()
              .orElseThrow();
      assertEquals(rules.areHard() ? 0 : 500, term.share(), 1e-9);
      assertEquals(rules.areHard() ? List.of("the forbidden 'ii'") : List.of(), reasons.broken());
      assertEquals(
          reasons.margin().share(),
          reasons.margin().parts().stream().mapToDouble(Claim::share).sum(),
          1e-9);
      assertTrue(rules.areHard() || reasons.margin().share() > 0);
    }
  }

  private static double start(Place place) {
    return place.position() != null && place.time() == null
        ? 4 * place.position().bar() + place.position().beat()
        : place.time().start();
  }

  /** Every sequence of the whole vocabulary that scores more than the result breaks a rule. */
  @Test
  void theBestSequenceIsThatOfEnumeration() throws IOException {
    Transcription free = free(DEFAULT, probabilities(List.of("G:7", "C:maj"), 6, new Random(2)));
    SlotScores scores = free.scores().orElseThrow();
    int slots = scores.starts()[free.piece().size()];
    assertTrue(slots >= 2 && slots <= 3, slots + " slots");
    List<Chord> vocabulary = scores.vocabulary(KEY);
    for (UserRules rules :
        List.of(
            UserRules.of(BASE, List.of(), List.of("V7", "V I")),
            UserRules.of(BASE, List.of("IV"), List.of()),
            UserRules.of(BASE, List.of("I6"), List.of("V7")))) {
      Piece piece = free.under(rules).piece();
      assertNotEquals(free.piece().events(), piece.events());
      int[] own =
          IntStream.range(0, slots)
              .map(slot -> vocabulary.indexOf(chordAt(piece, scores.place(slot, slot + 1, KEY))))
              .toArray();
      double best = total(scores, own);
      int[] path = new int[slots];
      for (int code = 0; code < Math.pow(vocabulary.size(), slots); code++) {
        for (int slot = 0, rest = code; slot < slots; slot++, rest /= vocabulary.size()) {
          path[slot] = rest % vocabulary.size();
        }
        if (total(scores, path) > best + 1e-5) {
          List<Event> events =
              IntStream.range(0, slots)
                  .mapToObj(
                      slot ->
                          new Event(vocabulary.get(path[slot]), scores.place(slot, slot + 1, KEY)))
                  .toList();
          assertFalse(rules.allow(piece.withEvents(events)), events::toString);
        }
      }
    }
  }

  private static Chord chordAt(Piece piece, Place slot) {
    return piece.events().stream()
        .filter(event -> event.place().time().end() > slot.time().start())
        .findFirst()
        .orElseThrow()
        .chord();
  }

  private static double total(SlotScores scores, int[] path) {
    double total = 0;
    for (int slot = 0; slot < path.length; slot++) {
      total +=
          scores.alone(slot)[path[slot]]
              + (slot == 0 ? 0 : scores.link(slot, path[slot - 1], path[slot]));
    }
    return total;
  }

  @Test
  void aKnownChordIsNotOverruled() throws IOException {
    Piece known =
        new Piece(
            "",
            Map.of(),
            HomeKey.UNKNOWN,
            new Piece.Origin("known", 1),
            List.of(new Event(Chord.parse("Dm"), new Place(null, new TimeSpan(4, 6), null, ""))));
    Transcription free =
        DEFAULT.transcribe(
            song(),
            new GivenAnnotations(new Marks(), Optional.of(KEY), Optional.of(known)),
            problem -> {});
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> free.under(UserRules.of(BASE, List.of("V7"), List.of("ii"))));
    assertTrue(refusal.getMessage().contains("obeys the forbidden 'ii'"), refusal.getMessage());
  }

  @Test
  void aFormulaAboutDegreesCountsFromTheReportedKey() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("own.mln"),
            Bundled.text("rules/audio/default.mln").text()
                + """
        -50 Within(t,r) ^ Key(r,k) ^ Chord(t,c) ^ Degree(k,c,"min on 2 in major")
        -50 Within(t,r) ^ Key(r,k) ^ Chord(t,c) ^ Degree(k,c,"maj on 5 in major") ^ Form(t,"seventh")
        -1 Within(t,r) ^ Key(r,k) ^ Chord(t,c) ^ Degree(k,c,"min on 3 in mjor")
        """);
    List<Problem> warnings = new ArrayList<>();
    Piece free = DEFAULT.transcribe(song(), GivenAnnotations.nothing(), problem -> {}).piece();
    Piece piece =
        new Transcriber(Transcriber.Settings.of(model.toString()), warnings::add)
            .transcribe(song(), GivenAnnotations.nothing(), problem -> {})
            .piece();
    assertEquals(KEY, piece.key());
    for (String pattern : List.of("ii", "V7")) {
      assertTrue(has(free, pattern));
      assertFalse(has(piece, pattern), pattern);
    }
    assertEquals(
        List.of(
            "the evidence has no degree \"min on 3 in mjor\"; did you mean \"min on 3 in major\"?"),
        warnings.stream().map(Problem::cause).toList());
  }

  @Test
  void theJavaApiTakesRules() throws IOException {
    Harmolog harmolog = new Harmolog();
    Steering rules = Steering.NONE.forbid("V7").text("-500 ii");
    for (Transcript found :
        List.of(
            harmolog.transcribe(song(), rules),
            harmolog.transcribe(score(), KEY, rules),
            harmolog.transcribe(score(), KEY, rules).corrected(0, "I"))) {
      assertFalse(has(found.piece(), "V7") || has(found.piece(), "ii"));
    }
  }
}
