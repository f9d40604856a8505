package org.harmolog.tonal;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harmolog.explain.Claim;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.music.Tonality;
import org.harmolog.theory.KeyCode;

/**
 * Decides the style, the home key, the mode and the local keys of pieces. Everything else takes
 * them from here. Any number of threads may use one.
 */
public final class TonalAnalyser {
  /** With the weights that ship, which are read when a piece first needs them. */
  public static final TonalAnalyser SHIPPED = new TonalAnalyser(TonalModel::shipped);

  private final Supplier<TonalModel> model;

  // A piece knows its analysis by identity, so there must be one object.
  @SuppressWarnings("UnnecessaryLambda")
  private final Function<Piece, Tonality> analysis = piece -> keys(piece).tonality();

  private TonalAnalyser(Supplier<TonalModel> model) {
    this.model = model;
  }

  public static TonalAnalyser of(TonalModel model) {
    return new TonalAnalyser(() -> model);
  }

  private PieceKeys keys(Piece piece) {
    return new PieceKeys(model.get(), piece);
  }

  /**
   * The piece with a whole home key, which keeps whatever it states, and with its {@link
   * Piece#tonality} to come.
   */
  public Piece complete(Piece piece) {
    if (piece.hasAnalysis(analysis)) {
      return piece;
    }
    Piece keyed = piece.homeKey().key().isPresent() ? piece : piece.withKey(keys(piece).estimate());
    return keyed.withAnalysis(analysis);
  }

  /** The log odds of each home key by its {@link KeyCode}. */
  public double[] homeScores(Piece piece) {
    PieceKeys keys = keys(piece.withKey(HomeKey.UNKNOWN));
    double[] relative = keys.homeScores();
    double[] scores = new double[KeyCode.COUNT];
    IntStream.range(0, scores.length)
        .forEach(key -> scores[keys.changes.absolute(key)] = relative[key]);
    return scores;
  }

  /** The style alone, which is quicker than the whole tonality. */
  public Style style(Piece piece) {
    return keys(piece).style();
  }

  /**
   * Why a completed piece has its estimated home key and not the runner-up. A stated key needs no
   * reason.
   */
  public Optional<Claim> homeReasons(Piece piece) {
    return new KeyReasons(keys(piece)).home();
  }

  /** Why its chord at an index is in an estimated key other than the home key. */
  public Optional<Claim> localReasons(Piece piece, int index) {
    return new KeyReasons(keys(piece)).local(index);
  }
}
