package org.harmolog.steering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.error.UserError;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.RuleTexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of file that {@code --rules} takes. */
class RuleFilesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final List<String> WARNINGS = new ArrayList<>();
  private static final Workspace WORKSPACE = new Workspace(WARNINGS::add);

  private static UserRules read(TextFile file, String towards) {
    WARNINGS.clear();
    return WORKSPACE
        .steering()
        .rules(
            new RuleTexts(
                List.of(),
                List.of(),
                List.of(file),
                Optional.of(towards).filter(name -> !name.isEmpty())));
  }

  private static UserRules read(String name, String text) {
    return read(TextFile.of(name, text), "");
  }

  private static Piece piece(String chart) {
    return WORKSPACE.base().tonal().complete(Fixtures.corpus("Key: C major\n" + chart).piece(0));
  }

  private static double total(UserRules rules, Piece piece) {
    return rules.terms(piece).values().stream().mapToDouble(Double::doubleValue).sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
      1.5 ii V I                       ! EACH 1.5 ii V I
      +2\tii V  # a comment            ! EACH 2.0 ii V
      \u22121,5; "V IV"                ! EACH -1.5 V IV
      2,IV I                           ! EACH 2.0 IV I
      .5 once N6 // rare               ! ONCE 0.5 N6
      3 plagal close: IV I $           ! EACH 3.0 plagal close
      the 251 close: 4 ii V I          ! EACH 4.0 the 251 close
      1 IV #iv\u00b0 V #in passing     ! EACH 1.0 IV #iv\u00b0 V
      1 C:min7 F:7                     ! EACH 1.0 C:min7 F:7
      Require: ii V I                  ! REQUIRED 0.0 ii V I
      retrogression: forbid V IV       ! FORBIDDEN 0.0 retrogression
      prefer(-1, 'V IV', back).        ! EACH -1.0 back
      prefer_once(2, degree(5, 7)).    ! ONCE 2.0 degree(5, 7)
      forbid("V vi").                  ! FORBIDDEN 0.0 V vi
      """)
  void aLineIsOneRule(String line, String expected) {
    UserRule rule = read("rules", "\uFEFF% mine\r\n\r\n" + line + "\r\n").patterns().get(0);
    assertEquals(expected, rule.force() + " " + rule.weight() + " " + rule.name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
      a.txt ! ii V I                                        ! begins with a weight
      a.txt ! 1.5                                           ! a progression must follow
      a.txt ! 1 ii W I                                      ! W
      a.txt ! 1e9 V                                         ! at most a million
      a.pl  ! prefer('V I', 2).                             ! write prefer(Weight, Pattern)
      a.pl  ! prefer(2, no_such_word).                      ! no_such_word
      a.mln ! 1 Chord(t, c) * Sound(t, c)                   ! Sound needs sound
      a.mln ! 1 Chord(s, c) ^ Chord(t, c)                   ! two that Next(s, t) makes neighbours
      a.mln ! 1 Next(r, s) ^ Next(s, t) ^ Chord(r, c) ^ Chord(t, c) ! two that Next(s, t) makes neighbours
      a.mln ! EXIST t Chord(t, "C:maj").                    ! as a pattern
      a.mln ! 1 Chord(3, "C:maj")                           ! needs a variable
      a.mln ! 1 Chord(t, "C:mja")                           ! did you mean "C:maj"
      a.mln ! 1 Key(t, "C major")                           ! --key gives a key
      a.mln ! Chord(t, "C:maj")                             ! has no weight
      """)
  void aFaultNamesItsFileAndLine(String name, String line, String cause) {
    String message = assertThrows(UserError.class, () -> read(name, "\n" + line)).getMessage();
    assertTrue(message.startsWith(name + ":2") && message.contains(cause), message);
  }

  @Test
  void aProgramHasItsOwnNonTerminalsAndMayGenerateRules() {
    UserRules rules =
        read(
            "own.pl",
            """
        lament --> degree(6), degree(5), degree(4).
        prefer(2, lament).
        prefer(0.5, degree(D, 7), secondary) :- member(D, [2, 3]).
        """);
    assertEquals(
        Map.of("your rule lament", 2.0, "your rule secondary", 1.5),
        rules.terms(piece("E7 Am G F D7 G E7")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      -2 Within(t, r) ^ Key(r, k) ^ Chord(t, c) ^ Degree(k, c, "min on 2 in major"); -4
      1 Key(t, k) ^ Chord(t, c) ^ Degree(k, c, "maj on 5 in major"); 2
      1 Home(k) ^ Chord(t, c) ^ Degree(k, c, "maj on 1 in major"); 3
      1 Next(s, t) ^ Chord(s, a) ^ Chord(t, b) ^ Move(a, b, "min up 5 to maj"); 1
      3 Next(s, t) ^ Chord(s, "D:min") => Chord(t, "G:maj"); -3
      1 Next(s, t) ^ Chord(s, c) ^ Chord(t, c); 1
      1 Beat(t, Third) ^ Family(t, "maj"); 3
      1 SameBar(s, t) ^ Chord(s, "D:min") ^ Form(t, "seventh"); 1
      """)
  void aFormulaCountsItsGroundings(String formula, double expected) {
    Piece piece = piece("C C/E | Dm7 G7 | Dm F | G7 | C");
    assertEquals(expected, total(read("a.mln", formula), piece), 1e-9);
    assertEquals(
        expected,
        total(read("a", "Chord(time, chord!)\nKey(region, key!)\n" + formula), piece),
        1e-9);
  }

  @Test
  void aHardFormulaHoldsAndAMisspelledConstantIsPointedOut() {
    UserRules rules =
        read(
            "a.mln",
            "!Chord(t, \"F:maj\").\n1 Chord(t, c) ^ Key(t, k) ^ Degree(k, c, \"min on 2 in majr\")");
    assertTrue(rules.allow(piece("C G C")));
    assertFalse(rules.allow(piece("C Fmaj7 C")));
    assertTrue(
        WARNINGS.get(0).matches("a.mln:2: .*did you mean \"min on 2 in major\".*"),
        WARNINGS.toString());
  }

  /** The classifier's own program is the judge, on pieces of one band of lengths. */
  @ParameterizedTest
  @ValueSource(strings = {"1.0.0/weighted.pl", "1.1.0/weighted.pl", "1.2.0/weighted.pl"})
  void learnedRulesAddWhatTheClassifierAddsToTheLogOdds(String name) {
    TextFile file = WORKSPACE.text(RELEASED.resolve(name));
    UserRules rules = read(file, "JAZZ");
    assertEquals(List.of(), WARNINGS);
    UserRules stored =
        read(
            TextFile.of("a.mln", WORKSPACE.learning().network(WORKSPACE.learning().model(file))),
            "jazz");
    Set<Long> totals = new HashSet<>();
    Set<Long> rests = new HashSet<>();
    for (String chart : List.of("Dm7 G7 Cmaj7 A7", "C F G C", "C G7/B Am/C E7", "C Bb F C")) {
      Workspace own = Fixtures.workspace("Key: C major\n" + chart);
      own.queries().consult(file);
      double odds =
          Double.parseDouble(
              Fixtures.answers(
                      own,
                      "probabilities(1, [_-_A, jazz-_J, _-_P]), X is log(_J) - (log(_A) + log(_P)) / 2")
                  .replaceAll("[^-\\d.e]", ""));
      double total = total(rules, own.corpus().piece(0));
      assertEquals(total, total(stored, own.corpus().piece(0)), 1e-6);
      totals.add(Math.round(1e4 * total));
      rests.add(Math.round(1e4 * (odds - total)));
    }
    assertTrue(totals.size() > 1);
    assertEquals(1, rests.size(), rests.toString());
  }

  @Test
  void rulesAboutSingleChordsCountAtEachChord() {
    UserRules rules =
        read(WORKSPACE.text(RELEASED.resolve("1.2.0/passage-weighted.pl")), "resolved");
    assertTrue(total(rules, piece("C | G7 | C | G7")) > total(rules, piece("C | G7 | C | F")));
    assertTrue(total(rules, piece("C | G7 | C | F")) > total(rules, piece("C | F | C | F")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      1.0.0/tree.pl;      jazz; learn with --model weighted
      1.0.0/weighted.pl;  ``;   say with --towards which class is wanted: academic, jazz, popular
      1.0.0/weighted.mln; rock; the classes are academic, jazz, popular
      1.2.0/weighted.mln; jazz; give the .pl file
      1.2.0/rules.txt;    jazz; --rules gives none
      """)
  void whatCannotSteerSaysWhy(String name, String towards, String cause) {
    String message =
        assertThrows(UserError.class, () -> read(WORKSPACE.text(RELEASED.resolve(name)), towards))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aStyleStandsForItsGenre() {
    TextFile file = WORKSPACE.text(RELEASED.resolve("1.0.0/weighted.mln"));
    assertEquals(
        read(file, "academic").terms(piece("C F G7 C/G G7 C")),
        WORKSPACE
            .steering()
            .rules(new RuleTexts(List.of(), List.of(), List.of(file)), Optional.of(Style.CLASSICAL))
            .terms(piece("C F G7 C/G G7 C")));
  }

  @Test
  void theChangeInEachTermEqualsCountingAgain() {
    UserRules rules =
        read("a.txt", "1 V I\n2 once ii ... I\n4 ^I\n8 I$\n16 ?>4")
            .with(
                List.of(),
                read("a.mln", "32 Next(s, t) ^ Chord(s, \"G:maj\") ^ Chord(t, c)").placed());
    List<Chord> chords = Stream.of("C", "Dm", "G", "F").map(Chord::parse).toList();
    Random random = new Random(1);
    for (int round = 0; round < 5; round++) {
      Piece piece =
          piece(
              Stream.generate(() -> Fixtures.pick(random, chords).toString())
                  .limit(7)
                  .collect(Collectors.joining(" | ")));
      RuleCounts counts = RuleCounts.of(piece, chords, rules).orElseThrow();
      for (int index : piece.changes()) {
        for (Chord chord : chords.stream().filter(own -> counts.mayReplace(index, own)).toList()) {
          List<Event> events = new ArrayList<>(piece.events());
          for (int at = index;
              at < piece.size() && piece.chord(at).equals(piece.chord(index));
              at++) {
            events.set(at, new Event(chord, piece.place(at)));
          }
          assertEquals(
              total(rules, WORKSPACE.base().tonal().complete(piece.withEvents(events)))
                  - total(rules, piece),
              counts.difference(index, chord).stream().mapToDouble(Double::doubleValue).sum(),
              1e-9);
        }
      }
    }
  }
}
