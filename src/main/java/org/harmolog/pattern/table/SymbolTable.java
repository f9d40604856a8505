package org.harmolog.pattern.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  final List<ChangeSymbol> symbols;
  final int[][] pieces;

  private SymbolTable(List<ChangeSymbol> symbols, int[][] pieces) {
    this.symbols = symbols;
    this.pieces = pieces;
  }

  /** Without local keys, the home key stands in for them. */
  static SymbolTable of(Corpus corpus, boolean localKeys) {
    Map<ChangeSymbol, Integer> numbers = new LinkedHashMap<>();
    int[][] pieces = new int[corpus.size()][];
    for (int p = 0; p < pieces.length; p++) {
      Piece piece = corpus.piece(p);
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
