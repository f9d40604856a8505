package org.harmolog.pattern;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.pattern.compile.BitProgram;
import org.harmolog.pattern.compile.TestGroup;
import org.harmolog.pattern.table.ChangeIndex;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;

/**
 * Runs a compiled pattern on 64 places of a piece at once.
 *
 * <p>Each test has a row of bits for the places that pass it. Each state has a row for the places
 * from which it can reach the end of the pattern, worked out backwards by shifting and masking.
 */
public final class BitScanner implements Scanner {
  private final BitProgram program;
  private final EncodedChanges symbols;
  private long[] passed = new long[0];
  private long[] live = new long[0];
  private long[] reach = new long[0];
  private long[] loops = new long[0];
  private final long[] square = new long[Long.SIZE];
  private int words;
  private int length;

  /** The start of the last match that was walked in this piece, and its result. */
  private int walkedFrom;

  private Term result = Atom.NIL;

  BitScanner(BitProgram program, EncodedChanges symbols) {
    this.program = program;
    this.symbols = symbols;
  }

  @Override
  public void scan(int piece) {
    int[] changes = symbols.of(piece);
    begin(changes.length);
    for (TestGroup group : program.groups) {
      group.mark(changes, square, passed, words);
    }
    solve();
  }

  /** Turns to a row of so many words, whose tests {@code marker} writes. */
  void scan(int rowWords, Consumer<long[]> marker) {
    begin(rowWords * Long.SIZE - 1);
    marker.accept(passed);
    solve();
  }

  private void begin(int changes) {
    walkedFrom = -1;
    length = changes;
    words = length / Long.SIZE + 1;
    passed = cleared(passed, program.testCount * words);
    live = cleared(live, program.stateCount * words);
  }

  private void solve() {
    if (words == 1 && !program.needsSweeps) {
      updateSingleWord();
      return;
    }
    boolean changed;
    do {
      changed = false;
      for (int state : program.order) {
        changed |= update(state);
      }
    } while (changed && program.needsSweeps);
  }

  private static long[] cleared(long[] rows, int size) {
    if (rows.length < size) {
      return new long[size];
    }
    Arrays.fill(rows, 0, size, 0);
    return rows;
  }

  /** The same as {@link #update} on every state, for the common piece of under 64 changes. */
  private void updateSingleWord() {
    for (int state : program.order) {
      long ahead = 0;
      long loop = 0;
      for (int edge = program.firstEdge[state], end = program.firstEdge[state + 1];
          edge < end;
          edge++) {
        int test = program.test[edge];
        if (test < 0) {
          ahead |= viable(edge, 0);
        } else if (program.target[edge] == state) {
          loop |= passed[test];
        } else {
          ahead |= passed[test] & (live[program.target[edge]] >>> program.operand[edge]);
        }
      }
      live[state] = loop == 0 ? ahead : spread(ahead, loop);
    }
  }

  /** Works out a state's row, and tells whether it changed. */
  private boolean update(int state) {
    reach = cleared(reach, words);
    loops = cleared(loops, words);
    boolean looping = false;
    for (int edge = program.firstEdge[state]; edge < program.firstEdge[state + 1]; edge++) {
      if (program.isSimpleLoop(state, edge)) {
        looping = true;
        for (int word = 0, row = program.test[edge] * words; word < words; word++) {
          loops[word] |= passed[row + word];
        }
      } else if (program.test[edge] >= 0 && program.operand[edge] == 1) {
        addStep(program.test[edge] * words, program.target[edge] * words);
      } else {
        for (int word = 0; word < words; word++) {
          reach[word] |= viable(edge, word);
        }
      }
    }
    long carried = 0;
    for (int word = words - 1; looping && word >= 0; word--) {
      reach[word] = spread(reach[word] | (loops[word] & carried), loops[word]);
      carried = reach[word] << 63;
    }
    boolean changed = !Arrays.equals(reach, 0, words, live, state * words, (state + 1) * words);
    System.arraycopy(reach, 0, live, state * words, words);
    return changed;
  }

  /** Adds what {@link #viable} gives for the usual edge, which consumes one change. */
  private void addStep(int testRow, int targetRow) {
    long carried = 0;
    for (int word = words - 1; word >= 0; word--) {
      long after = live[targetRow + word];
      reach[word] |= passed[testRow + word] & (after >>> 1 | carried);
      carried = after << 63;
    }
  }

  /** Extends each bit of {@code reach} downwards through the runs of {@code loop}, by doubling. */
  private static long spread(long reach, long loop) {
    long spread = reach;
    long run = loop;
    for (int shift = 1; shift < Long.SIZE; shift <<= 1) {
      spread |= run & spread >>> shift;
      run &= run >>> shift;
    }
    return spread;
  }

  /** The places in a word from which taking this edge leads to a match. */
  private long viable(int edge, int word) {
    int test = program.test[edge];
    if (test == BitProgram.ACCEPT) {
      return word + 1 < words ? -1L : -1L >>> (63 - length % Long.SIZE);
    }
    int row = program.target[edge] * words + word;
    int operand = program.operand[edge];
    if (test == BitProgram.UNLESS) {
      return live[row] & ~live[operand * words + word];
    }
    long carried = operand > 0 && word + 1 < words ? live[row + 1] << (Long.SIZE - operand) : 0;
    return passed[test * words + word] & (live[row] >>> operand | carried);
  }

  private boolean isViable(int edge, int at) {
    int test = program.test[edge];
    if (test < 0) {
      return (viable(edge, at >>> 6) >>> at & 1) != 0;
    }
    return isSet(passed, test, at) && isSet(live, program.target[edge], at + program.operand[edge]);
  }

  private boolean isSet(long[] rows, int row, int at) {
    return (rows[row * words + (at >>> 6)] >>> at & 1) != 0;
  }

  private int consumed(int edge) {
    return program.test[edge] >= 0 ? program.operand[edge] : 0;
  }

  @Override
  public int nextStart(int from) {
    for (int word = from >>> 6; word < words; word++) {
      long starts = word == from >>> 6 ? live[word] & -1L << from : live[word];
      if (starts != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(starts);
      }
    }
    return -1;
  }

  @Override
  public int firstEnd(int start) {
    return program.left[0] == BitProgram.VARIES ? walk(start) : start + program.left[0];
  }

  /** Every viable edge leads to a match, so the first one is what backtracking would settle on. */
  private int walk(int start) {
    walkedFrom = start;
    int at = start;
    int state = 0;
    while (program.left[state] == BitProgram.VARIES || program.settled[state] == null) {
      int edge = program.firstEdge[state];
      while (!isViable(edge, at)) {
        edge++;
      }
      if (program.test[edge] == BitProgram.ACCEPT) {
        result = program.result[edge];
        return at;
      }
      at += consumed(edge);
      state = program.target[edge];
    }
    result = Objects.requireNonNull(program.settled[state]);
    return at + program.left[state];
  }

  @Override
  public Term firstResult(int start) {
    if (walkedFrom != start) {
      walk(start);
    }
    return result;
  }

  @Override
  public BitSet ends(int start) {
    BitSet ends = new BitSet();
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    while (!open.isEmpty()) {
      int visit = open.pop();
      int state = visit % program.stateCount;
      int at = start + visit / program.stateCount;
      for (int edge = program.firstEdge[state]; edge < program.firstEdge[state + 1]; edge++) {
        int next = (at - start + consumed(edge)) * program.stateCount + program.target[edge];
        if (program.test[edge] == BitProgram.ACCEPT) {
          ends.set(at);
        } else if (isViable(edge, at) && !reached.get(next)) {
          reached.set(next);
          open.push(next);
        }
      }
    }
    return ends;
  }

  @Override
  public Optional<Scanner> copy() {
    return Optional.of(new BitScanner(program, symbols));
  }

  @Override
  public Optional<Supplier<BlockScanner>> overBlocks(Set<ChangeIndex.Trait> also) {
    return program
        .sliced(symbols)
        .filter(tests -> Stream.of(program.result).allMatch(Terms::isGround))
        .map(
            tests -> {
              Map<ChangeIndex.Trait, IntFunction<long[][]>> index =
                  new EnumMap<>(ChangeIndex.Trait.class);
              Stream.of(Set.of(ChangeIndex.Trait.TONES), also, tests.traits())
                  .flatMap(Set::stream)
                  .forEach(trait -> index.put(trait, symbols.index(trait).blocks()));
              return () -> new BlockScanner(new BitScanner(program, symbols), tests, index);
            });
  }
}
