package org.harmolog.similar;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.research.Resemblance;

/**
 * Finds the pieces of a corpus that share the changes of a question, or of each other. Any thread
 * may use it.
 */
public final class SimilarTunes {
  /** So many pieces of the index's shortlist are aligned. */
  private static final int ALIGNED = 400;

  private static final double DUPLICATE_SCORE = 0.9;
  private static final int DUPLICATE_CANDIDATES = 8;
  private static final int DUPLICATE_FIGURES = 40;
  private static final double DUPLICATE_OVERLAP = 0.3;

  /** Any two pieces on fewer sounds than this would pass for duplicates. */
  private static final int FEWEST_SOUNDS = 5;

  /** The index of a piece in the corpus, and how well it fits. */
  public record Hit(int index, double score) {}

  /** The indexes of two pieces, the lower first. */
  public record Twins(int first, int second, double score) {}

  private final Corpus corpus;
  private final List<ChordGrid> grids;
  private final Shortlist index;

  public SimilarTunes(Corpus corpus) {
    this.corpus = corpus;
    grids = corpus.pieces().parallelStream().map(ChordGrid::new).toList();
    index = new Shortlist(grids);
  }

  public Corpus corpus() {
    return corpus;
  }

  /** The best first, without those that are left out and those that share nothing. */
  public List<Hit> to(Piece question, Predicate<Piece> leftOut, int most) {
    ChordGrid grid = new ChordGrid(question);
    return IntStream.of(
            index.best(
                grid,
                (int) Math.min(Integer.MAX_VALUE, Math.max(ALIGNED, 2L * most)),
                Integer.MAX_VALUE))
        .filter(piece -> !leftOut.test(corpus.piece(piece)))
        .parallel()
        .mapToObj(piece -> new Hit(piece, Fit.of(grid, grids.get(piece)).score()))
        .filter(hit -> hit.score > 0)
        .sorted(Comparator.comparingDouble(hit -> -hit.score))
        .limit(most)
        .toList();
  }

  /** The two side by side. Both must have keys. */
  public static Resemblance compare(Piece question, Piece piece) {
    return BarPairs.of(question, piece, Fit.of(new ChordGrid(question), new ChordGrid(piece)));
  }

  /** The pairs whose changes are almost the same, the closest first. */
  public List<Twins> nearDuplicates() {
    return IntStream.range(0, grids.size())
        .parallel()
        .boxed()
        .flatMap(this::candidates)
        .distinct()
        .filter(pair -> mayBeTwins(grids.get(pair.first), grids.get(pair.second)))
        .map(
            pair ->
                new Twins(
                    pair.first,
                    pair.second,
                    Fit.of(grids.get(pair.first), grids.get(pair.second)).score()))
        .filter(pair -> pair.score >= DUPLICATE_SCORE)
        .sorted(
            Comparator.comparingDouble((Twins pair) -> -pair.score)
                .thenComparingInt(Twins::first)
                .thenComparingInt(Twins::second))
        .toList();
  }

  private Stream<Twins> candidates(int piece) {
    return IntStream.of(index.best(grids.get(piece), DUPLICATE_CANDIDATES, DUPLICATE_FIGURES))
        .filter(other -> other != piece)
        .mapToObj(other -> new Twins(Math.min(piece, other), Math.max(piece, other), 0));
  }

  /**
   * Pieces of very few sounds must have the very same changes. Others are aligned if they share
   * enough figures.
   */
  private static boolean mayBeTwins(ChordGrid first, ChordGrid second) {
    boolean plain = Math.min(first.sounds(), second.sounds()) < FEWEST_SOUNDS;
    return plain
        ? first.isTransposed(second)
        : Shortlist.overlap(first, second) >= DUPLICATE_OVERLAP;
  }
}
