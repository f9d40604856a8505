package org.harmolog.lab.experiment.tonal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.lab.train.Overlap;
import org.harmolog.music.Piece;

/**
 * Some pieces to test on, and all that may be learned from beside them.
 *
 * @param classical the pieces of some whole DCML corpora
 * @param exercises modulations from textbooks
 * @param written the model-written pieces and the other modulations, which only the tonal analysis
 *     learns from
 */
public record TonalFold(
    List<Piece> classical,
    List<Piece> songs,
    List<Piece> charts,
    List<Piece> exercises,
    List<Piece> training,
    List<Piece> written) {
  /**
   * Billboard's artists fall in so many groups. The last chose the settings, and is never tested
   * on.
   */
  private static final int ARTIST_GROUPS = 6;

  private static final int FOLDS = ARTIST_GROUPS - 1;

  /**
   * Five folds. Each hides its share of the DCML corpora, of Billboard's artists, of the charts'
   * folds and of the exercises, and every copy of one of those.
   *
   * @param labelled pieces with the labels {@code source} and {@code group}
   * @param charts pieces with the label {@code fold}
   */
  public static List<TonalFold> of(
      List<Piece> labelled, List<Piece> written, List<Piece> charts, List<Piece> exercises) {
    List<String> corpora =
        labelled.stream()
            .filter(piece -> isFrom(piece, "dcml"))
            .map(TonalFold::group)
            .distinct()
            .toList();
    List<String> chartFolds = charts.stream().map(TonalFold::fold).distinct().sorted().toList();
    List<TonalFold> folds = new ArrayList<>();
    for (int i = 0; i < FOLDS; i++) {
      int number = i;
      Predicate<Piece> inCorpus = piece -> corpora.indexOf(group(piece)) % FOLDS == number;
      List<Piece> songs =
          labelled.stream()
              .filter(
                  piece ->
                      isFrom(piece, "billboard")
                          && Math.floorMod(group(piece).hashCode(), ARTIST_GROUPS) == number)
              .toList();
      List<Piece> hidden =
          charts.stream()
              .filter(piece -> chartFolds.indexOf(fold(piece)) % FOLDS == number)
              .toList();
      List<Piece> classical =
          labelled.stream().filter(piece -> isFrom(piece, "dcml") && inCorpus.test(piece)).toList();
      List<Piece> own =
          IntStream.range(0, exercises.size())
              .filter(at -> at % FOLDS == number)
              .mapToObj(exercises::get)
              .toList();
      Overlap tested =
          new Overlap(Stream.of(classical, songs, hidden, own).flatMap(List::stream).toList());
      List<Piece> training = tested.unseen(labelled.stream().filter(inCorpus.negate()).toList());
      List<Piece> others =
          tested.unseen(Stream.concat(written.stream(), exercises.stream()).toList());
      folds.add(new TonalFold(classical, songs, hidden, own, training, others));
    }
    return folds;
  }

  private static boolean isFrom(Piece piece, String source) {
    return piece.label("source").orElse("").equals(source);
  }

  static String group(Piece piece) {
    return piece.label("group").orElse("");
  }

  private static String fold(Piece piece) {
    return piece.label("fold").orElse("");
  }
}
