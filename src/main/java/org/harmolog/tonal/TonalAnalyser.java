package org.harmolog.tonal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harmolog.cache.Cache;
import org.harmolog.cache.MusicCodec;
import org.harmolog.error.Steps;
import org.harmolog.explain.Claim;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.LazyPieces;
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

  /** The part of a reason that holds all its lesser terms. */
  public static final String OTHER_EVIDENCE = "the other evidence";

  /** Fewer pieces are not worth the start of a thread. */
  private static final int MANY_PIECES = 200;

  private final Supplier<TonalModel> model;

  // A piece knows its analysis by identity, so there must be one object.

  private final Function<Piece, Tonality> analysis = this::tonality;

  /** Results of an earlier run, each for as long as its piece takes to ask for it. */
  private final Map<Piece, Tonality> recalled = new ConcurrentHashMap<>();

  private TonalAnalyser(Supplier<TonalModel> model) {
    this.model = model;
  }

  public static TonalAnalyser of(TonalModel model) {
    return new TonalAnalyser(() -> model);
  }

  private PieceKeys keys(Piece piece) {
    return new PieceKeys(model.get(), piece);
  }

  private Tonality tonality(Piece piece) {
    return Objects.requireNonNullElseGet(recalled.get(piece), () -> keys(piece).tonality());
  }

  /**
   * {@link #complete Completes} pieces on all cores, with the home keys that are kept for them, if
   * any are.
   */
  public List<Piece> complete(List<Piece> pieces, Cache kept) {
    List<HomeKey> homes = new ArrayList<>(LazyPieces.keysOf(pieces));
    int[] open =
        IntStream.range(0, homes.size()).filter(i -> homes.get(i).key().isEmpty()).toArray();
    List<HomeKey> estimates =
        (open.length == 0 ? Cache.OFF : kept.with("home keys"))
            .get(
                in -> in.list(each -> each.shared(MusicCodec::readHomeKey)),
                () ->
                    each(
                        IntStream.of(open).mapToObj(pieces::get).toList(),
                        piece -> keys(piece).estimate()),
                (out, keys) ->
                    out.list(keys, (each, key) -> each.shared(key, MusicCodec::writeHomeKey)));
    for (int i = 0; i < open.length; i++) {
      homes.set(open[i], estimates.get(i));
    }
    return pieces instanceof LazyPieces lazy
        ? lazy.withKeys(homes, this::complete)
        : IntStream.range(0, homes.size())
            .mapToObj(i -> complete(pieces.get(i), homes.get(i)))
            .toList();
  }

  private Piece complete(Piece piece, HomeKey home) {
    return complete(piece.homeKey().key().isPresent() ? piece : piece.withKey(home));
  }

  /**
   * Has completed pieces take their tonalities from those that are kept, or else work them out on
   * all cores.
   */
  public void analyse(List<Piece> pieces, Cache kept) {
    List<Tonality> found =
        kept.with("tonalities")
            .get(
                in -> in.list(MusicCodec::readTonality),
                () -> each(pieces, piece -> piece.tonality().orElseThrow()),
                (out, all) -> out.list(all, MusicCodec::writeTonality));
    for (int i = 0; i < pieces.size(); i++) {
      recalled.put(pieces.get(i), found.get(i));
      pieces.get(i).tonality();
      recalled.remove(pieces.get(i));
    }
  }

  private static <T> List<T> each(List<Piece> pieces, Function<Piece, T> work) {
    return pieces.size() > MANY_PIECES
        ? Steps.map(pieces.size(), index -> work.apply(pieces.get(index)))
        : pieces.stream().map(work).toList();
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

  /** Why a completed piece has its home key and not another. It is negative if that fits better. */
  public Claim homeReasons(Piece piece, Key rival) {
    return new KeyReasons(keys(piece)).home(rival);
  }

  /**
   * Why its chord at an index, which is no silence, is in its key and not in another. The claim's
   * place is the passage that would change its key.
   */
  public Claim localReasons(Piece piece, int index, Key rival) {
    return new KeyReasons(keys(piece)).local(index, rival);
  }
}
