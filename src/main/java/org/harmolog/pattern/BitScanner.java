package org.harmolog.pattern;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.harmolog.pattern.compile.BitProgram;
import org.harmolog.pattern.compile.TestGroup;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.term.Term;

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
  private final long[] square = new long[Long.SIZE];
  private int words;
  private int length;

  /** The start of the last match that was walked in this piece, and the edge at which it ended. */
  private int walkedFrom;

  private int accepted;

  BitScanner(BitProgram program, EncodedChanges symbols) {
    this.program = program;
    this.symbols = symbols;
  }

  @Override
  public void scan(int piece) {
    int[] changes = symbols.of(piece);
    walkedFrom = -1;
    length = changes.length;
    words = length / Long.SIZE + 1;
    passed = cleared(passed, program.testCount * words);
    live = cleared(live, program.stateCount * words);

    for (TestGroup group : program.groups) {
      group.mark(changes, square, passed, words);
    }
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
      long reach = 0;
      long loop = 0;
      for (int edge = program.firstEdge[state], end = program.firstEdge[state + 1];
          edge < end;
          edge++) {
        int test = program.test[edge];
        if (test < 0) {
          reach |= viable(edge, 0);
        } else if (program.target[edge] == state) {
          loop |= passed[test];
        } else {
          reach |= passed[test] & (live[program.target[edge]] >>> program.operand[edge]);
        }
      }
      live[state] = loop == 0 ? reach : spread(reach, loop);
    }
  }

  /** Works out a state's row from the last word to the first, and tells whether it changed. */
  private boolean update(int state) {
    boolean changed = false;
    int lastEdge = program.firstEdge[state + 1] - 1;
    for (int word = words - 1; word >= 0; word--) {
      long reach = 0;
      long loop = 0;
      for (int edge = program.firstEdge[state]; edge <= lastEdge; edge++) {
        if (program.isSimpleLoop(state, edge)) {
          loop |= passed[program.test[edge] * words + word];
        } else {
          reach |= viable(edge, word);
        }
      }
      if (loop != 0) {
        reach =
            spread(
                reach | (word + 1 < words ? loop & live[state * words + word + 1] << 63 : 0), loop);
      }
      changed |= live[state * words + word] != reach;
      live[state * words + word] = reach;
    }
    return changed;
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
    return (viable(edge, at >>> 6) >>> at & 1) != 0;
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

  /** Every viable edge leads to a match, so the first one is what backtracking would settle on. */
  @Override
  public int firstEnd(int start) {
    int at = start;
    int edge = 0;
    while (true) {
      while (!isViable(edge, at)) {
        edge++;
      }
      if (program.test[edge] == BitProgram.ACCEPT) {
        walkedFrom = start;
        accepted = edge;
        return at;
      }
      at += consumed(edge);
      edge = program.firstEdge[program.target[edge]];
    }
  }

  @Override
  public Term firstResult(int start) {
    if (walkedFrom != start) {
      firstEnd(start);
    }
    return program.result[accepted];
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
}
