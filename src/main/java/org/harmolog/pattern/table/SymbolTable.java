package org.harmolog.pattern.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmolog.cache.Decoder;
import org.harmolog.cache.Encoder;
import org.harmolog.music.Corpus;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;

/**
 * The distinct changes of a corpus in the order of their first appearance, and each piece as their
 * numbers.
 */
final class SymbolTable {
  /** Fewer are not worth a second thread. */
  private static final int MANY_PIECES = 2000;

  final List<ChangeSymbol> symbols;
  final int[][] pieces;

  private SymbolTable(List<ChangeSymbol> symbols, int[][] pieces) {
    this.symbols = symbols;
    this.pieces = pieces;
  }

  /** Without local keys, the home key stands in for them. */
  static SymbolTable of(Corpus corpus, boolean localKeys) {
    List<Piece> all = corpus.pieces();
    int tasks = all.size() < MANY_PIECES ? 1 : Runtime.getRuntime().availableProcessors();
    int each = all.size() / tasks + 1;
    return IntStream.range(0, tasks)
        .parallel()
        .mapToObj(
            task ->
                of(
                    all.subList(
                        Math.min(all.size(), task * each), Math.min(all.size(), (task + 1) * each)),
                    localKeys))
        .reduce(SymbolTable::followedBy)
        .orElseThrow();
  }

  /** One table for the pieces of both. It takes over the other's arrays. */
  private SymbolTable followedBy(SymbolTable later) {
    Map<ChangeSymbol, Integer> numbers = new LinkedHashMap<>();
    symbols.forEach(symbol -> numbers.put(symbol, numbers.size()));
    int[] renumbered =
        later.symbols.stream()
            .mapToInt(symbol -> numbers.computeIfAbsent(symbol, fresh -> numbers.size()))
            .toArray();
    for (int[] changes : later.pieces) {
      Arrays.setAll(changes, i -> renumbered[changes[i]]);
    }
    int[][] both = Arrays.copyOf(pieces, pieces.length + later.pieces.length);
    System.arraycopy(later.pieces, 0, both, pieces.length, later.pieces.length);
    return new SymbolTable(List.copyOf(numbers.keySet()), both);
  }

  private static SymbolTable of(List<Piece> some, boolean localKeys) {
    Map<ChangeSymbol, Integer> numbers = new LinkedHashMap<>();
    int[][] pieces = new int[some.size()][];
    for (int p = 0; p < pieces.length; p++) {
      Piece piece = some.get(p);
      Key home = piece.key();
      int[] changes = piece.changes();
      for (int i = 0; i < changes.length; i++) {
        Key local = localKeys ? piece.localKey(changes[i]) : home;
        int end = i + 1 < changes.length ? changes[i + 1] : piece.size();
        changes[i] =
            numbers.computeIfAbsent(
                ChangeSymbol.of(piece, home, local, changes[i], end), fresh -> numbers.size());
      }
      pieces[p] = changes;
    }
    return new SymbolTable(List.copyOf(numbers.keySet()), pieces);
  }

  static void write(Encoder out, SymbolTable table) {
    out.list(table.symbols, ChangeSymbol::write);
    out.list(Arrays.asList(table.pieces), Encoder::numbers);
  }

  static SymbolTable read(Decoder in) {
    return new SymbolTable(
        in.list(ChangeSymbol::read), in.list(Decoder::numbers).toArray(int[][]::new));
  }
}
