package org.harmolog.grammar;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.analysis.Analyser;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Chooser;
import org.harmolog.analysis.ChordExplanation;
import org.harmolog.explain.Claim;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.sequence.ShippedCounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyserTest {
  private static final KnowledgeBase BASE = new KnowledgeBase();
  private static final Grammar JAZZ = Grammar.preset("jazz");
  private static final Analyser ANALYSER =
      new Analyser(BASE, JAZZ, GrammarParser.shippedWeights("jazz"));
  private static final Chooser CHOOSER = new Chooser(ANALYSER, ShippedCounts::of);
  private static final HomeKey C_MAJOR = HomeKey.given(Key.parse("C major"));
  private static final List<Chord> CHORDS =
      Stream.of("C", "Cmaj7", "Dm7", "G7", "F", "Am", "A7", "Db7", "F#dim7", "Bbm", "E")
          .map(Chord::parse)
          .toList();

  private static Piece piece(String chart) {
    return Fixtures.corpus(chart).pieces().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      jazz; Dm7 G7 Cmaj7; C major; ii7 V7 Imaj7; s d t; predominant
      jazz; Dm7 Db7 Cmaj7; C major; ii7 bII7 Imaj7; s d t; tritone_substitution
      jazz; Fm7 Bb7 Cmaj7; C major; iv7 bVII7 Imaj7; s d t; backdoor_dominant
      jazz; C7 | F7 | C7 | C7 | F7 | F7 | C7 | C7 | G7 | F7 | C7 | G7; C major; I7 IV7 I7 IV7 I7 V7 IV7 I7 V7; t s t s t d s t d; blues_tonic
      jazz; Bb G7 | Cm7 F7 | Dm7 G7 | Cm7 F7 | Fm7 Bb7 | Eb7 Edim7 | Bb F7 | Bb | D7 | D7 | G7 | G7 | C7 | C7 | F7 | F7 | Bb; Bb major; \
      I V7/ii ii7 V7 iii7 V7/ii ii7 V7 ii7/IV V7/IV IV7 #iv°7 I V7 I V7/vi V7/ii V7/V V7 I; t p s d p p s d p p s p t d t p p p d t; double_dominant
      jazz; Cmaj7 Eb7 | Abmaj7 B7 | Emaj7 G7 | Cmaj7; C major; Imaj7 V7 Imaj7 V7 Imaj7 V7 Imaj7; t d t d t d t; coltrane_cycle
      classical; C Ab7 C/G G7 C; C major; I bVI7 I V7 I; t s d d t; augmented_sixth
      classical; Am Bb/D E7 Am; A minor; i bII V7 i; t s d t; neapolitan
      pop; C F C Bb C; C mixolydian; I IV I bVII I; t s t d t; flat_seven
      """)
  void textbookProgressionsNeedNoRepairs(
      String grammar, String chart, String key, String numerals, String functions, String rule) {
    Analysis analysis =
        (grammar.equals("jazz")
                ? ANALYSER
                : new Analyser(BASE, Grammar.preset(grammar), Weights.NONE))
            .analyse(piece(chart));
    assertEquals(key, analysis.piece().key().toString());
    assertEquals(
        numerals,
        analysis.readings().stream().map(reading -> reading.numeral()).collect(joining(" ")));
    assertEquals(
        functions,
        analysis.readings().stream()
            .map(reading -> reading.function().substring(0, 1))
            .collect(joining(" ")));
    assertEquals(0, analysis.parse().errors());
    assertTrue(analysis.terms().containsKey(rule), analysis.terms().toString());
  }

  @Test
  void theShippedWeightsAreForTheShippedGrammar() {
    Weights weights = GrammarParser.shippedWeights("jazz");
    assertEquals(
        JAZZ.productions.stream().map(Production::id).filter(id -> !id.isEmpty()).collect(toSet()),
        weights.rules().keySet());
    assertEquals(
        weights.program(), Weights.read(TextFile.of("again.pl", weights.program())).program());
  }

  @Test
  void anyChordsGetTreesInOrderWhoseTermsAddUp() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      Piece piece =
          piece(
              "Key: C major\n"
                  + Stream.generate(() -> Fixtures.pick(random, CHORDS).toString())
                      .limit(1 + random.nextInt(70))
                      .collect(joining(" | ")));
      double before = Double.POSITIVE_INFINITY;
      for (Analysis analysis : ANALYSER.analyse(piece, 4)) {
        assertTrue(analysis.score() <= before + 1e-5);
        before = analysis.score();
        assertEquals(
            analysis.score(),
            analysis.terms().values().stream().mapToDouble(Double::doubleValue).sum(),
            1e-6);
        assertEquals(
            Lattice.sounding(piece).length,
            analysis.count(Constituent.Kind.CHORD) + analysis.count(Constituent.Kind.DELETED));
      }
    }
  }

  @Test
  void choosingAgreesWithParsingEveryCombination() {
    Random random = new Random(2);
    int compared = 0;
    for (int trial = 0; trial < 12; trial++) {
      Lattice lattice =
          new Lattice(
              Stream.generate(
                      () ->
                          Stream.generate(() -> Fixtures.pick(random, CHORDS))
                              .distinct()
                              .limit(1 + random.nextInt(3))
                              .map(chord -> new Lattice.Candidate(chord, -2 * random.nextDouble()))
                              .toList())
                  .limit(4)
                  .toList());
      for (Chooser.Ranking ranking : Chooser.Ranking.values()) {
        List<Analysis> alone =
            paths(lattice.places())
                .map(
                    path ->
                        CHOOSER
                            .choose(
                                new Lattice(path.stream().map(List::of).toList()),
                                C_MAJOR,
                                ranking,
                                1)
                            .get(0))
                .sorted(
                    ranking == Chooser.Ranking.SCORE
                        ? Comparator.comparingDouble(analysis -> -analysis.score())
                        : Comparator.comparing(
                            Analysis::parse,
                            Comparator.comparingInt(ParseTree::errors)
                                .thenComparingInt(ParseTree::size)
                                .thenComparingInt(ParseTree::depth)))
                .toList();
        List<Analysis> ranked = CHOOSER.choose(lattice, C_MAJOR, ranking, 1000);
        // A lattice is judged in the keys of its surest chords, and a path alone in its own.
        if (ranking == Chooser.Ranking.SCORE
            && alone.stream()
                .flatMap(own -> own.readings().stream())
                .anyMatch(reading -> !C_MAJOR.key().orElseThrow().equals(reading.key()))) {
          continue;
        }
        compared++;
        assertEquals(alone.size(), ranked.size());
        for (int rank = 0; rank < alone.size(); rank++) {
          assertEquals(alone.get(rank).score(), ranked.get(rank).score(), 1e-5);
          if (ranking == Chooser.Ranking.PAPER) {
            assertEquals(alone.get(rank).parse().depth(), ranked.get(rank).parse().depth());
          }
        }
      }
    }
    assertTrue(compared >= 18, "only " + compared + " of 24 rankings stay in their key");
  }

  private static Stream<List<Lattice.Candidate>> paths(List<List<Lattice.Candidate>> places) {
    return places.isEmpty()
        ? Stream.of(List.of())
        : places.get(0).stream()
            .flatMap(
                first ->
                    paths(places.subList(1, places.size()))
                        .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList()));
  }

  @Test
  void aLeftRecursiveGrammarHasCatalanManyTrees() {
    Grammar grammar =
        new Grammar(
            TextFile.of(
                "pairs.pl",
                """
        start(major, row).
        rule(pair, -0.1, 'Two.').
        rule(one, -1, 'One.').
        rule(other_key, -50, '').
        row --> by(pair), row, row.
        row --> by(one), ( [category(maj)] ; on(5, [category(maj)]) ).
        """));
    List<Analysis> trees =
        new Analyser(BASE, grammar, Weights.NONE).analyse(piece("Key: C major\nC G C G C"), 200);
    assertEquals(
        14,
        trees.stream()
            .filter(tree -> tree.parse().errors() == 0 && tree.tree().children().size() == 1)
            .map(Analysis::tree)
            .distinct()
            .count());
    assertEquals(-5, trees.get(0).score(), 1e-9);
  }

  @Test
  void theTermsOfAnExplanationAddUpToTheMargin() {
    Lattice lattice = Lattice.parse(TextFile.of("chart", "C {F:0.9 Dm:0.8} G7 C"));
    List<Analysis> both = CHOOSER.choose(lattice, C_MAJOR, Chooser.Ranking.SCORE, 2);
    ChordExplanation explanation =
        ChordExplanation.of(
            CHOOSER, lattice, C_MAJOR, 1, Optional.of(both.get(1).readings().get(1).chord()));
    assertEquals(
        both.get(0).score() - both.get(1).score(),
        explanation.rival().orElseThrow().margin().parts().stream().mapToDouble(Claim::share).sum(),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      extends(baroque).; no grammar is called baroque
      start(major, a). a --> b.; no rule defines b
      start(major, a). a --> by(x), [category(maj)].; declares this name
      start(major, a). rule(x, 2, y).; cannot be above 0
      """)
  void aFaultyGrammarNamesItsLine(String text, String cause) {
    String message =
        assertThrows(InputException.class, () -> new Grammar(TextFile.of("own.pl", "\n" + text)))
            .getMessage();
    assertTrue(message.startsWith("own.pl:2") && message.contains(cause), message);
  }
}
