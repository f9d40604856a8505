package org.harmolog.similar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.harmolog.theory.RootedCode;

/**
 * An inverted index of pieces by short figures of their harmony, which are the same in any key.
 * Some are runs of changes; others are the chords one, two or four bars apart, which survive added
 * chords and another harmonic rhythm. Pieces are ranked by the cosine of their figures, weighted by
 * rarity.
 */
final class Shortlist {
  private static final int BITS = 20;
  private static final int[] STRIDES = {1, 2, 4};
  private static final int SPAN = 4;

  /**
   * The pieces that have a figure lie in {@link #postings} from its start up to the next figure's.
   */
  private final int[] starts = new int[(1 << BITS) + 1];

  private final int[] postings;
  private final float[] norms;

  Shortlist(List<ChordGrid> pieces) {
    List<int[]> figures = pieces.parallelStream().map(Shortlist::figures).toList();
    figures.forEach(own -> IntStream.of(own).forEach(figure -> starts[figure + 1]++));
    Arrays.parallelPrefix(starts, Integer::sum);
    postings = new int[starts[1 << BITS]];
    norms = new float[pieces.size()];
    int[] next = starts.clone();
    for (int piece = 0; piece < norms.length; piece++) {
      double sum = 0;
      for (int figure : figures.get(piece)) {
        postings[next[figure]++] = piece;
        sum += weight(figure);
      }
      norms[piece] = (float) Math.sqrt(sum);
    }
  }

  private int frequency(int figure) {
    return starts[figure + 1] - starts[figure];
  }

  /** The square of the inverse document frequency. */
  private float weight(int figure) {
    double rarity = Math.log(1 + (double) norms.length / Math.max(1, frequency(figure)));
    return (float) (rarity * rarity);
  }

  private static int[] figures(ChordGrid grid) {
    IntStream.Builder figures = IntStream.builder();
    byte[] changes = new byte[grid.halves.length];
    int count = 0;
    for (byte sound : grid.halves) {
      if (count == 0 || changes[count - 1] != sound) {
        changes[count++] = sound;
      }
    }
    for (int from = 0; from + 3 <= count; from++) {
      figures.add(figure(changes, from, 1, 3));
    }
    for (int stride : STRIDES) {
      for (int from = 0; from + (SPAN - 1) * stride < grid.bars.length; from++) {
        figures.add(figure(grid.bars, from, stride, SPAN));
      }
    }
    for (int from = 0; from + SPAN <= grid.halves.length; from += 2) {
      figures.add(figure(grid.halves, from, 1, SPAN));
    }
    int[] all = figures.build().toArray();
    Arrays.sort(all);
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] != all[i - 1])
        .map(i -> all[i])
        .toArray();
  }

  /**
   * A hash of some sounds above the first one's root. It keeps of their classes only whether the
   * third is minor.
   */
  private static int figure(byte[] sounds, int from, int stride, int length) {
    int hash = length;
    for (int i = 0; i < length; i++) {
      int sound = sounds[from + i * stride];
      hash =
          hash * 31
              + RootedCode.of(
                  ChordRelations.isMinor(sound) ? 1 : 0, RootedCode.interval(sounds[from], sound));
    }
    return (hash * 0x9E3779B9) >>> (Integer.SIZE - BITS);
  }

  /** The share of the figures of the richer grid that the other has too. */
  static double overlap(ChordGrid first, ChordGrid second) {
    int[] own = figures(first);
    int[] other = figures(second);
    return (double)
            IntStream.of(own).filter(figure -> Arrays.binarySearch(other, figure) >= 0).count()
        / Math.max(own.length, other.length);
  }

  /** The pieces that are most like a grid, judged by at most so many of its rarest figures. */
  int[] best(ChordGrid question, int mostPieces, int mostFigures) {
    float[] scores = new float[norms.length];
    List<Integer> rarest =
        IntStream.of(figures(question))
            .boxed()
            .sorted(Comparator.comparingInt(this::frequency))
            .limit(mostFigures)
            .toList();
    for (int figure : rarest) {
      float weight = weight(figure);
      for (int at = starts[figure]; at < starts[figure + 1]; at++) {
        scores[postings[at]] += weight;
      }
    }
    PriorityQueue<Integer> best =
        new PriorityQueue<>(Comparator.comparingDouble(piece -> scores[piece]));
    float least = -1;
    for (int piece = 0; piece < scores.length; piece++) {
      scores[piece] = scores[piece] == 0 ? 0 : scores[piece] / norms[piece];
      if (scores[piece] > least) {
        best.add(piece);
        if (best.size() > mostPieces) {
          best.remove();
          least = scores[best.element()];
        }
      }
    }
    return best.stream().mapToInt(piece -> piece).sorted().toArray();
  }
}
