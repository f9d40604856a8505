package org.harmolog.similar;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.harmolog.music.Piece;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Changes;

/** A piece's sounds at even steps of time, without its silences. */
final class ChordGrid {
  /** Only so many bars of a piece are compared. */
  static final int MOST_BARS = 512;

  /** A piece of no more bars than this may be one round of a loop. */
  private static final int LONGEST_LOOP = 8;

  private static final double SLACK = 1e-3;

  /** The sound of each half bar. */
  final byte[] halves;

  /** The sound of each bar. */
  final byte[] bars;

  /** Whether its start follows its end. */
  final boolean isLoop;

  ChordGrid(Piece piece) {
    isLoop = false;
    Changes changes = new Changes(piece);
    halves = sounds(changes, 0.5);
    bars = sounds(changes, 1);
  }

  private ChordGrid(byte[] halves, byte[] bars) {
    this.halves = halves;
    this.bars = bars;
    isLoop = true;
  }

  /** Whether it is short enough to be what another piece keeps going round. */
  boolean mayBeLoopOf(ChordGrid other) {
    return isShort() && other.bars.length > bars.length;
  }

  boolean isShort() {
    return 0 < bars.length && bars.length <= LONGEST_LOOP;
  }

  /** The same as a loop. It is played twice, since a piece must go round to have it. */
  ChordGrid looped() {
    return new ChordGrid(twice(halves), twice(bars));
  }

  private static byte[] twice(byte[] sounds) {
    return ByteBuffer.allocate(2 * sounds.length).put(sounds).put(sounds).array();
  }

  /** How many different sounds it has. */
  int sounds() {
    return (int) IntStream.range(0, halves.length).map(i -> halves[i]).distinct().count();
  }

  /** What this grid shares with itself in any key, and with no other. */
  ByteBuffer shape() {
    ByteBuffer shape = ByteBuffer.allocate(halves.length);
    for (byte sound : halves) {
      shape.put((byte) RootedCode.transposed(sound, -RootedCode.root(halves[0])));
    }
    return shape.flip();
  }

  private static byte[] sounds(Changes changes, double width) {
    int[] cells = cells(changes, width);
    byte[] sounds = new byte[cells.length];
    for (int i = 0; i < cells.length; i++) {
      sounds[i] =
          i > 0 && cells[i] == cells[i - 1]
              ? sounds[i - 1]
              : (byte) ChordRelations.sound(changes.chord(cells[i]));
    }
    return sounds;
  }

  /**
   * When each change begins, in bars, and then when the last ends. An upbeat counts from its bar
   * line.
   */
  static double[] onsets(Changes changes) {
    double[] onsets = new double[changes.size() + 1];
    for (int i = 0; i < changes.size(); i++) {
      // A silence is left out, but what follows it keeps its place in the bar.
      double late = changes.onset(i) - onsets[i];
      onsets[i] += Double.isNaN(late) ? 0 : late - Math.floor(late + SLACK);
      onsets[i + 1] = onsets[i] + changes.bars(i);
    }
    return onsets;
  }

  /** For each step of so many bars, the change that sounds longest in it; of equals, the first. */
  static int[] cells(Changes changes, double width) {
    double[] onsets = onsets(changes);
    int[] cells =
        new int[(int) Math.ceil(Math.min(MOST_BARS, onsets[changes.size()]) / width - SLACK)];
    int first = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      double start = cell * width;
      while (first + 1 < changes.size() && onsets[first + 1] < start + SLACK) {
        first++;
      }
      double longest = -1;
      for (int change = first;
          change < changes.size() && onsets[change] < start + width;
          change++) {
        double time = Math.min(onsets[change + 1], start + width) - Math.max(onsets[change], start);
        if (time > longest + SLACK) {
          longest = time;
          cells[cell] = change;
        }
      }
    }
    return cells;
  }
}
