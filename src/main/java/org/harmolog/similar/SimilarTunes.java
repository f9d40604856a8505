package org.harmolog.similar;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.error.Steps;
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
                grid.isShort() ? grid.looped() : grid,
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
    // Exact copies would crowd each other's shortlists, so one of them stands for all.
    List<List<Integer>> copies =
        List.copyOf(
            IntStream.range(0, grids.size())
                .filter(piece -> grids.get(piece).halves.length > 0)
                .boxed()
                .collect(
                    groupingBy(piece -> grids.get(piece).shape(), LinkedHashMap::new, toList()))
                .values());
    List<ChordGrid> distinct = copies.stream().map(own -> grids.get(own.get(0))).toList();
    Shortlist shortlist = new Shortlist(distinct);
    return IntStream.range(0, distinct.size())
        .parallel()
        .boxed()
        .flatMap(
            shape -> {
              Steps.check();
              return twinsOf(shape, distinct, shortlist);
            })
        .distinct()
        .flatMap(
            pair ->
                copies.get(pair.first).stream()
                    .flatMap(
                        first ->
                            copies.get(pair.second).stream()
                                .filter(second -> pair.first != pair.second || first < second)
                                .map(
                                    second ->
                                        new Twins(
                                            Math.min(first, second),
                                            Math.max(first, second),
                                            pair.score))))
        .sorted(
            Comparator.comparingDouble((Twins pair) -> -pair.score)
                .thenComparingInt(Twins::first)
                .thenComparingInt(Twins::second))
        .toList();
  }

  /**
   * The twins of a grid, itself included. The shortlist grows for as long as twins fill half of it.
   */
  private static Stream<Twins> twinsOf(int own, List<ChordGrid> grids, Shortlist shortlist) {
    Map<Integer, Double> scores = new HashMap<>(Map.of(own, 1.0));
    for (int most = DUPLICATE_CANDIDATES; ; most *= 4) {
      for (int other : shortlist.best(grids.get(own), most, DUPLICATE_FIGURES)) {
        ChordGrid first = grids.get(Math.min(own, other));
        ChordGrid second = grids.get(Math.max(own, other));
        scores.computeIfAbsent(
            other, unscored -> mayBeTwins(first, second) ? Fit.of(first, second).score() : 0);
      }
      List<Twins> twins =
          scores.entrySet().stream()
              .filter(other -> other.getValue() >= DUPLICATE_SCORE)
              .map(
                  other ->
                      new Twins(
                          Math.min(own, other.getKey()),
                          Math.max(own, other.getKey()),
                          other.getValue()))
              .toList();
      if (2 * twins.size() < most) {
        return twins.stream();
      }
    }
  }

  /**
   * Pieces of very few sounds must be exact copies. Others are aligned if they share enough
   * figures.
   */
  private static boolean mayBeTwins(ChordGrid first, ChordGrid second) {
    return Math.min(first.sounds(), second.sounds()) >= FEWEST_SOUNDS
        && Shortlist.overlap(first, second) >= DUPLICATE_OVERLAP;
  }
}
