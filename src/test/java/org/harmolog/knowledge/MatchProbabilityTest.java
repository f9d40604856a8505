package org.harmolog.knowledge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.Uncertainty;
import org.harmolog.pattern.Scanner;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Term;
import org.junit.jupiter.api.Test;

class MatchProbabilityTest {
  private static final List<String> PATTERNS =
      List.of(
          "(degree(2, min), degree(5, _))",
          "(root_interval(4), root_interval(4, _))",
          "(degree(5), gap, degree(1), end)",
          "(also(category(7)), degree(5), \\+ degree(1))",
          "(many(degree(4)), relative(T, 5), relative(T, 1))",
          "duration(8)",
          "(degree(5), \\+ duration(4))",
          "(degree(5), degree(1))");

  @Test
  void theChanceOfAPatternIsItsShareOfAllSequences() {
    Random random = new Random(1);
    List<Chord> pool = Stream.of("C", "Dm", "G7", "F", "G").map(Chord::parse).toList();
    int between = 0;
    for (int round = 0; round < 12; round++) {
      List<Uncertainty.Slot> slots = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        List<Chord> chords =
            Stream.generate(() -> Fixtures.pick(random, pool)).limit(3).distinct().toList();
        List<List<Double>> rows =
            Stream.generate(
                    () ->
                        DoubleStream.of(
                                LogScores.normalised(random.doubles(chords.size()).toArray()))
                            .boxed()
                            .toList())
                .limit(i == 0 ? 1 : slots.get(i - 1).chords().size())
                .toList();
        slots.add(
            new Uncertainty.Slot(
                new Place(new Position(i + 1, 1, 4, Metre.COMMON), null, null, ""), chords, rows));
      }
      Piece piece =
          Fixtures.corpus("Key: C major\nC C C C C C")
              .piece(0)
              .withUncertainty(
                  new Uncertainty(slots, Map.of(Key.parse("C"), 0.75, Key.parse("F"), 0.25)));
      KnowledgeBase base = new KnowledgeBase();
      Realisations all = Realisations.of(piece);
      assertTrue(all.complete());
      base.use(new Corpus("all", all.pieces()));
      MatchProbability chances = new MatchProbability(base, piece);
      for (String text : PATTERNS) {
        Term pattern = TermReader.parse(text);
        Scanner plain = base.patterns().byResolution(pattern);
        double anywhere =
            IntStream.range(0, all.pieces().size())
                .filter(plain::occursIn)
                .mapToDouble(all.chances()::get)
                .sum();
        double atStart =
            IntStream.range(0, all.pieces().size())
                .filter(i -> plain.occursIn(i) && plain.nextStart(0) == 0)
                .mapToDouble(all.chances()::get)
                .sum();
        MatchProbability.Occurrence found = chances.of(pattern).orElseThrow();
        assertEquals(anywhere, found.anywhere(), 1e-9, text);
        assertEquals(atStart, found.starts().get(0), 1e-9, text);
        between += anywhere > 0.01 && anywhere < 0.99 ? 1 : 0;
      }
    }
    assertTrue(between > 30);
  }
}
