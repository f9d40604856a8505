package org.harmolog.audio;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.harmolog.inference.Vectors;

/** Lays one pass of a section over another. */
public final class SectionAlignment {
  /** Passes with more pairs of beats than this, some ten minutes each, are not aligned. */
  private static final long MOST_CELLS = 2_000_000;

  private SectionAlignment() {}

  /**
   * Hands over the beats that belong together, given their chroma. Equally long passes go beat on
   * beat. Where free tempo or an added bar makes one longer, the beats that sound alike are paired
   * in their order, as in a longest common subsequence.
   */
  public static void pair(float[][] one, float[][] other, BiConsumer<Integer, Integer> pairs) {
    if (one.length == other.length) {
      IntStream.range(0, one.length).forEach(beat -> pairs.accept(beat, beat));
    } else if ((long) one.length * other.length <= MOST_CELLS) {
      float[][] rest = gains(Repeats.units(one), Repeats.units(other));
      for (int i = 0, j = 0; i < one.length && j < other.length; ) {
        if (rest[i][j] == rest[i + 1][j]) {
          i++;
        } else if (rest[i][j] == rest[i][j + 1]) {
          j++;
        } else {
          pairs.accept(i++, j++);
        }
      }
    }
  }

  /** The most that pairs can gain from each two beats onwards. */
  private static float[][] gains(float[][] one, float[][] other) {
    float[][] rest = new float[one.length + 1][other.length + 1];
    for (int i = one.length - 1; i >= 0; i--) {
      for (int j = other.length - 1; j >= 0; j--) {
        float gain = Vectors.dot(one[i], other[j]) - (float) Repeats.SAME_SECTION;
        rest[i][j] = Math.max(rest[i + 1][j + 1] + gain, Math.max(rest[i + 1][j], rest[i][j + 1]));
      }
    }
    return rest;
  }
}
