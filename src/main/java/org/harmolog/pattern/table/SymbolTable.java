package org.harmolog.pattern.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmolog.cache.Decoder;
import org.harmolog.cache.Encoder;
import org.harmolog.music.Corpus;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.jspecify.annotations.Nullable;

/**
 * The distinct changes of a corpus in the order of their first appearance, and each piece as their
 * numbers.
 */
final class SymbolTable {
  /** Fewer are not worth a second thread. */
  private static final int MANY_PIECES = 2000;

  final List<ChangeSymbol> symbols;
  final int size;
  final IntFunction<int[]> pieces;

  /** Whether any piece is only a part of one. */
  final boolean hasParts;

  private SymbolTable(
      List<ChangeSymbol> symbols, int size, IntFunction<int[]> pieces, boolean hasParts) {
    this.symbols = symbols;
    this.size = size;
    this.pieces = pieces;
    this.hasParts = hasParts;
  }

  private SymbolTable(Set<ChangeSymbol> symbols, int[][] pieces, boolean hasParts) {
    this(List.copyOf(symbols), pieces.length, piece -> pieces[piece], hasParts);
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
    int[][] both = new int[size + later.size][];
    Arrays.setAll(
        both, piece -> piece < size ? pieces.apply(piece) : later.pieces.apply(piece - size));
    for (int piece = size; piece < both.length; piece++) {
      int[] changes = both[piece];
      Arrays.setAll(changes, i -> renumbered[changes[i]]);
    }
    return new SymbolTable(numbers.keySet(), both, hasParts || later.hasParts);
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
    return new SymbolTable(
        numbers.keySet(), pieces, some.stream().anyMatch(piece -> !piece.whole().equals(piece)));
  }

  static void write(Encoder out, SymbolTable table) {
    out.list(table.symbols, ChangeSymbol::write);
    out.number(table.size);
    out.indexed(table.size, table.pieces, Encoder::numbers);
    out.flag(table.hasParts);
  }

  static SymbolTable read(Decoder in) {
    List<ChangeSymbol> symbols = in.list(ChangeSymbol::read);
    AtomicReferenceArray<int @Nullable []> decoded = new AtomicReferenceArray<>(in.number());
    IntFunction<int[]> stored = in.indexed(Decoder::numbers);
    IntFunction<int[]> pieces =
        piece -> {
          int[] changes = decoded.get(piece);
          if (changes == null) {
            changes = stored.apply(piece);
            decoded.lazySet(piece, changes);
          }
          return changes;
        };
    return new SymbolTable(symbols, decoded.length(), pieces, in.flag());
  }
}
