package org.harmolog.benchmark;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.harmolog.Fixtures;
import org.harmolog.learn.Settings;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.workspace.Workspace;

/** How the cost of a forest, and of the default rule set, grows with the corpus. */
public final class LearningBenchmark {
  private LearningBenchmark() {}

  /**
   * Takes the data folder. The larger corpus has each piece ten times, each time with other chords
   * left out.
   */
  public static void main(String[] args) {
    Corpus real = new Workspace(warning -> {}).corpora().load(Path.of(args[0], "tasks/genres.csv"));
    Random random = new Random(1);
    Corpus larger =
        new Corpus(
            "larger",
            IntStream.range(0, 10)
                .boxed()
                .flatMap(copy -> real.pieces().stream().map(piece -> thinned(piece, random)))
                .toList());
    Timing.report(
        "forest of 200 trees, %,d pieces, in a heap of %d MiB: %.1f s when cold",
        real.size(), Runtime.getRuntime().maxMemory() >> 20, train(real, "rich", Settings.FOREST));
    double small = train(real, "rich", Settings.FOREST);
    double large = train(larger, "rich", Settings.FOREST);
    Timing.report(
        "  warm: %.1f s; %,d pieces: %.1f s, %.1f times as long",
        small, larger.size(), large, large / small);
    train(real, "readable", Settings.WEIGHTED);
    double few = train(real, "readable", Settings.WEIGHTED);
    double many = train(larger, "readable", Settings.WEIGHTED);
    Timing.report(
        "the default rule set, warm: %.1f s; %,d pieces: %.1f s, %.1f times as long",
        few, larger.size(), many, many / few);
  }

  private static Piece thinned(Piece piece, Random random) {
    return new Piece(
        piece.title(),
        piece.labels(),
        piece.homeKey(),
        piece.origin(),
        piece.events().stream().filter(event -> random.nextInt(20) > 0).toList());
  }

  private static double train(Corpus corpus, String bias, Settings settings) {
    Workspace workspace = new Workspace(warning -> {});
    return Timing.seconds(
        () -> {
          workspace.corpora().use(corpus);
          Fixtures.run(workspace, "genre", bias, settings).learn(step -> {});
        });
  }
}
