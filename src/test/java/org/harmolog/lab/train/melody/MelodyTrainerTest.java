package org.harmolog.lab.train.melody;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.harmolog.analysis.Analyser;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.harmonize.Balance;
import org.harmolog.harmonize.Harmoniser;
import org.harmolog.harmonize.MelodyModel;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Corpus;
import org.harmolog.music.Style;
import org.harmolog.sequence.ShippedCounts;
import org.junit.jupiter.api.Test;

class MelodyTrainerTest {
  /** Tunes in which each bar's one note is the fifth of a minor triad, as in no real style. */
  private static Corpus planted(int seed, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder();
    for (int tune = 1; tune <= count; tune++) {
      text.append("X:" + tune + "\nT:Tune " + tune + "\nM:2/4\nL:1/2\nK:C\n");
      random
          .ints(8, 0, 3)
          .forEach(pick -> text.append(List.of("\"Cm\"G|", "\"Gm\"D|", "\"Am\"E|").get(pick)));
      text.append("\n\n");
    }
    return new CorpusLoader(true, problem -> {})
        .add(TextFile.of("planted.abc", text.toString()))
        .corpus();
  }

  @Test
  void itLearnsPlantedChordsGivesTheSameFileAgainAndReadsItBack() {
    String program = MelodyTrainer.train(planted(1, 8), 1, line -> {}).program();
    assertEquals(program, MelodyTrainer.train(planted(1, 8), 1, line -> {}).program());
    Harmoniser harmoniser =
        new Harmoniser(
            new Analyser(new KnowledgeBase()),
            ShippedCounts::of,
            MelodyModel.read(TextFile.of("model.pl", program)),
            richness -> Balance.of(richness).melodyAlone());
    List<Downbeats> unseen =
        planted(2, 3).pieces().stream()
            .map(piece -> Lesson.of(piece).orElseThrow())
            .map(
                lesson ->
                    Downbeats.of(
                        lesson,
                        Downbeats.chordsOf(
                            harmoniser
                                .harmonise(
                                    Harmoniser.Request.of(Downbeats.bare(lesson)).with(Style.POP))
                                .piece())))
            .toList();
    assertTrue(Downbeats.accuracy(unseen) > 0.85, unseen.toString());
    InputException cut =
        assertThrows(
            InputException.class,
            () ->
                MelodyModel.read(
                    TextFile.of("cut.pl", program.replaceFirst("layer\\(fit, 1.*\n", ""))));
    assertTrue(cut.getMessage().contains("in the network fit"), cut.getMessage());
  }

  @Test
  void chordsWithoutAMelodyTeachNothing() {
    Corpus charts =
        new CorpusLoader(true, problem -> {}).add(TextFile.of("chart", "C | G")).corpus();
    assertThrows(InputException.class, () -> MelodyTrainer.train(charts, 1, line -> {}));
  }
}
