package org.harmolog.lab.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.io.TextFile;
import org.harmolog.lab.train.melody.Downbeats;
import org.harmolog.lab.train.melody.Lesson;
import org.junit.jupiter.api.Test;

class MelodyExperimentTest {
  private static Lesson lesson(String title, String key, String notes) {
    return Lesson.of(
            new CorpusLoader(true, problem -> {})
                .add(
                    TextFile.of(
                        "tune.abc",
                        "X:1\nT:"
                            + title
                            + "\nM:4/4\nL:1/4\nK:"
                            + key
                            + "\n\""
                            + key
                            + "\""
                            + notes
                            + "\n"))
                .corpus()
                .piece(0))
        .orElseThrow();
  }

  @Test
  void noFoldLearnsFromATuneThatItTestsUnderAnyTitleOrInAnyKey() {
    Lesson tested = lesson("The Ferry (slow)", "C", "CEGE|FAGE|DFEC|DGC2|");
    Lesson renamed = lesson("Over the water", "D", "DFAF|GBAF|EGFD|EAD2|");
    Lesson other = lesson("ferry!", "C", "CDEF|GABc|cBAG|FEDC|");
    assertEquals(
        List.of(other), MelodyExperiment.unrelated(List.of(renamed, other), List.of(tested)));
    assertEquals(Downbeats.fold(tested, 1000), Downbeats.fold(other, 1000));
  }
}
