package org.harmolog.music;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Pieces in a fixed order.
 *
 * @param name where they came from, for messages and for the provenance of learned rules
 */
public record Corpus(String name, List<Piece> pieces) {
  /** The corpus with no pieces. */
  public static final Corpus EMPTY = new Corpus("no corpus", List.of());

  /**
   * Copies the list, unless it is one of {@link LazyPieces}.
   *
   * @param name the name
   * @param pieces the pieces
   */
  public Corpus {
    pieces = pieces instanceof LazyPieces ? pieces : List.copyOf(pieces);
  }

  /** {@return the number of pieces} */
  public int size() {
    return pieces.size();
  }

  /**
   * {@return one of the pieces}
   *
   * @param index the index, counted from 0
   */
  public Piece piece(int index) {
    return pieces.get(index);
  }

  /** {@return the names of the labels that any piece has, in alphabetical order} */
  public SortedSet<String> labelNames() {
    SortedSet<String> names = new TreeSet<>();
    LazyPieces.labelsOf(pieces).forEach(labels -> names.addAll(labels.keySet()));
    return names;
  }
}
