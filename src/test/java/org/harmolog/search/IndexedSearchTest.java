package org.harmolog.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.cache.Cache;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Corpus;
import org.harmolog.pattern.table.ChangeIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexedSearchTest {
  @TempDir Path folder;

  private static List<Object> all(
      KnowledgeBase base, String text, Progression.Frame frame, int leastIndexed) {
    Findings found =
        ProgressionSearch.run(base, ProgressionSearch.parse(base, text, frame), leastIndexed);
    return List.of(
        found.matches().toList(), found.before(), found.next(), found.shares(), found.pieces());
  }

  private static Corpus charts(Random random) {
    List<String> chords =
        List.of("C Cmaj7 Dm7 Dm G7 G G7/B F Am A7 Db7 C#dim7 Bb F# Gb N.C.".split(" "));
    StringBuilder text = new StringBuilder();
    for (int piece = 0; piece < 2 * ChangeIndex.PIECES_IN_BLOCK + 7; piece++) {
      text.append("Title: T" + piece + "\nGenre: g" + piece % 3 + "\nKey: ")
          .append(Fixtures.pick(random, List.of("C", "C", "F", "A minor")))
          .append("\n| C |");
      for (int left = random.nextInt(piece % 50 == 0 ? 200 : 20); left > 0; left--) {
        text.append(" " + Fixtures.pick(random, chords) + " |");
      }
      text.append("\n\n");
    }
    return Fixtures.corpus(text.toString());
  }

  private static String pattern(Random random) {
    List<String> steps =
        List.of(
            "I", "ii7", "V7", "V", "?", "X7", "(ii|IV)", "(ii V)+", "(vi)?", "...", "V7*", "?{1,2}",
            "I!");
    return IntStream.rangeClosed(0, random.nextInt(3))
            .mapToObj(step -> Fixtures.pick(random, steps) + " ")
            .collect(Collectors.joining())
        + Fixtures.pick(random, List.of("I", "V", "?", "I $"));
  }

  @Test
  void theIndexGivesWhatASearchOfEachPieceDoesWhenItIsNewAndFromTheCache() {
    Random random = new Random(1);
    Corpus corpus = charts(random);
    List<String> patterns =
        Stream.concat(
                Stream.of("Dm7 G7 C", "G7 ... C", "V65 I", "X7>4 ?"),
                Stream.generate(() -> pattern(random)).limit(25))
            .toList();
    int indexed = 0;
    for (int run = 0; run < 2; run++) {
      KnowledgeBase base = new KnowledgeBase();
      base.use(corpus, Cache.in(folder, 1 << 26));
      for (String text : patterns) {
        Progression.Frame frame =
            random.nextInt(4) == 0 && !text.contains("G7")
                ? Progression.Frame.ANY_KEY
                : Progression.Frame.HOME_KEY;
        assertEquals(all(base, text, frame, Integer.MAX_VALUE), all(base, text, frame, 0), text);
        indexed +=
            base.patterns()
                    .scanner(ProgressionSearch.parse(base, text, frame).pattern())
                    .overBlocks(Set.of())
                    .isPresent()
                ? 1
                : 0;
      }
    }
    assertTrue(
        indexed > patterns.size() && indexed < 2 * patterns.size(), indexed + " used the index");
  }
}
