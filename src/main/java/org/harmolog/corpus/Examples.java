package org.harmolog.corpus;

import org.harmolog.io.Bundled;
import org.harmolog.io.InputException;
import org.harmolog.music.Corpus;

/** The built-in corpus: the model-written pieces that {@code examples/.index} lists. */
public final class Examples {
  public static final String NAME = "the built-in corpus";

  private Examples() {}

  public static Corpus corpus() {
    CorpusLoader loader =
        new CorpusLoader(
            true,
            problem -> {
              throw new InputException(problem);
            });
    Bundled.text("examples/.index")
        .lines()
        .forEach(line -> loader.add(Bundled.text("examples/" + line.text())));
    return new Corpus(NAME, loader.corpus().pieces());
  }
}
