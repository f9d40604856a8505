package org.harmolog.pattern.table;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmolog.cache.Cache;
import org.harmolog.cache.Decoder;
import org.harmolog.cache.Encoder;
import org.harmolog.error.Steps;
import org.harmolog.inference.LongIds;
import org.harmolog.music.Note;
import org.harmolog.tonal.feature.ChordKinds;
import org.jspecify.annotations.Nullable;

/**
 * A bit-sliced index (O'Neil and Quass, 1997) of one trait of all the changes. The pieces of a
 * block lie end to end, with an empty place after each. Every place has the number of its value,
 * and each bit of those numbers is a row, so a test of 64 places costs a few operations on words.
 */
public final class ChangeIndex {
  public static final int PIECES_IN_BLOCK = 256;

  /** The number of an empty place. */
  public static final int EMPTY = 0;

  /** What is indexed. The two kinds of root are on the line of fifths. */
  public enum Trait {
    TONES,
    ROOT_ABOVE_TONIC,
    ROOT
  }

  private final EncodedChanges symbols;
  private final Trait trait;

  /** The number of each symbol's value. */
  private final int[] numbers;

  /** A symbol for each number. */
  private final int[] examples;

  private final int bits;
  private final Cache kept;
  private @Nullable IntFunction<long[][]> blocks;

  ChangeIndex(EncodedChanges symbols, Trait trait, Cache kept) {
    this.symbols = symbols;
    this.trait = trait;
    this.kept = kept;
    LongIds seen = new LongIds();
    int[] firstSeen =
        IntStream.range(0, symbols.count()).map(symbol -> seen.add(value(symbol))).toArray();
    int[] found = new int[seen.size()];
    IntStream.range(0, firstSeen.length).forEach(symbol -> found[firstSeen[symbol]] = symbol);
    // A test takes few operations if the values that pass it are neighbours.
    examples =
        IntStream.concat(
                IntStream.of(-1),
                IntStream.of(found)
                    .boxed()
                    .sorted(Comparator.comparingInt(this::group).thenComparingInt(this::value))
                    .mapToInt(Integer::intValue))
            .toArray();
    int[] ranks = new int[found.length];
    IntStream.range(1, examples.length)
        .forEach(number -> ranks[firstSeen[examples[number]]] = number);
    numbers = IntStream.of(firstSeen).map(first -> ranks[first]).toArray();
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(found.length);
  }

  private int value(int symbol) {
    if (symbols.quality(symbol) == 0) {
      return Integer.MIN_VALUE;
    }
    return switch (trait) {
      case TONES -> symbols.quality(symbol);
      case ROOT_ABOVE_TONIC -> symbols.rootFifths(symbol) - symbols.tonicFifths(symbol, false);
      case ROOT -> symbols.rootFifths(symbol);
    };
  }

  private int group(int symbol) {
    if (symbols.quality(symbol) == 0) {
      return -1;
    }
    return trait == Trait.TONES
        ? ChordKinds.of(symbols.chord(symbol)).category()
        : new Note(value(symbol)).pitchClass();
  }

  /** A symbol whose value has a number other than {@link #EMPTY}. */
  public int example(int number) {
    return examples[number];
  }

  /** The count of the numbers. */
  public int count() {
    return examples.length;
  }

  public int bits() {
    return bits;
  }

  /**
   * For each number, whether a test of single chords passes there, if it depends on this trait
   * alone.
   */
  public Optional<BitSet> passing(BitSet passed, ChordWindows windows) {
    BitSet own = new BitSet();
    own.set(EMPTY, passed.get(ChordWindows.EMPTY));
    for (int number = 1; number < examples.length; number++) {
      own.set(number, passed.get(windows.look(examples[number])));
    }
    for (int symbol = 0; symbol < numbers.length; symbol++) {
      if (passed.get(windows.look(symbol)) != own.get(numbers[symbol])) {
        return Optional.empty();
      }
    }
    return Optional.of(own);
  }

  /** The rows of each block, the lowest bit first. Any thread may read them. */
  public IntFunction<long[][]> blocks() {
    if (blocks == null) {
      int count = (symbols.pieceCount() + PIECES_IN_BLOCK - 1) / PIECES_IN_BLOCK;
      blocks =
          kept.<IntFunction<long[][]>>get(
              in -> in.indexed(block -> block.list(Decoder::longs).toArray(new long[0][])),
              () -> Steps.map(count, this::sliced)::get,
              (out, all) ->
                  out.indexed(
                      count, all, (block, rows) -> block.list(List.of(rows), Encoder::longs)));
    }
    return blocks;
  }

  private long[][] sliced(int block) {
    int from = block * PIECES_IN_BLOCK;
    int to = Math.min(symbols.pieceCount(), from + PIECES_IN_BLOCK);
    int places = IntStream.range(from, to).map(piece -> symbols.of(piece).length + 1).sum();
    long[][] rows = new long[bits][(places - 1) / Long.SIZE + 1];
    int place = 0;
    for (int piece = from; piece < to; piece++, place++) {
      for (int symbol : symbols.of(piece)) {
        for (int bit = 0; bit < bits; bit++) {
          rows[bit][place >>> 6] |= (numbers[symbol] >>> bit & 1L) << place;
        }
        place++;
      }
    }
    return rows;
  }

  /** The number at a place of a block. */
  public static int numberAt(long[][] rows, int place) {
    int number = 0;
    for (int bit = rows.length - 1; bit >= 0; bit--) {
      number = number << 1 | ((int) (rows[bit][place >>> 6] >>> place) & 1);
    }
    return number;
  }
}
