package org.harmolog.music;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pieces that are each made when they are first asked for, on any thread. A {@link Corpus} keeps
 * such a list as it is, so a search of a million makes only those that it shows.
 */
public final class LazyPieces extends AbstractList<Piece> implements RandomAccess {
  private final List<Map<String, String>> labels;
  private final List<HomeKey> keys;
  private final IntFunction<Piece> source;
  private final AtomicReferenceArray<@Nullable Piece> made;

  /**
   * Takes what is known of the pieces beforehand. The lists must not change.
   *
   * @param labels those of each piece
   * @param keys the home key of each
   * @param source makes the piece at an index
   */
  public LazyPieces(
      List<Map<String, String>> labels, List<HomeKey> keys, IntFunction<Piece> source) {
    this.labels = labels;
    this.keys = keys;
    this.source = source;
    made = new AtomicReferenceArray<>(keys.size());
  }

  @Override
  public Piece get(int index) {
    if (made.get(index) == null) {
      made.compareAndSet(index, null, source.apply(index));
    }
    return Objects.requireNonNull(made.get(index));
  }

  @Override
  public int size() {
    return keys.size();
  }

  /**
   * {@return these pieces with other home keys}
   *
   * @param others the home key of each
   * @param change gives a piece its key, and keeps its labels
   */
  public LazyPieces withKeys(List<HomeKey> others, BiFunction<Piece, HomeKey, Piece> change) {
    IntFunction<Piece> plain = source;
    return new LazyPieces(
        labels, others, index -> change.apply(plain.apply(index), others.get(index)));
  }

  /**
   * {@return the home key of each of any pieces, without making one}
   *
   * @param pieces a list of this class or of any other
   */
  public static List<HomeKey> keysOf(List<Piece> pieces) {
    return pieces instanceof LazyPieces lazy
        ? lazy.keys
        : pieces.stream().map(Piece::homeKey).toList();
  }

  /**
   * {@return the labels of each of any pieces, without making one}
   *
   * @param pieces a list of this class or of any other
   */
  public static List<Map<String, String>> labelsOf(List<Piece> pieces) {
    return pieces instanceof LazyPieces lazy
        ? lazy.labels
        : pieces.stream().map(Piece::labels).toList();
  }
}
