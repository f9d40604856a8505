package org.harmolog.audio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.inference.Vectors;

/** Where a recording says the same thing again. */
public final class Repeats {
  /**
   * Repeats further apart than so many steps are not sought, so that long recordings cost no more
   * by the minute.
   */
  private static final int FARTHEST = 2400;

  private static final int SHORTEST_SECTION = 16;
  private static final int LONGEST_SECTION = 128;
  static final double SAME_SECTION = 0.55;

  /** Another step, and how well the music around it correlates with the music around this one. */
  public record Echo(int step, float likeness) {}

  /** Passages of one length, in beats, and where each starts. */
  public record Section(int length, List<Integer> starts) {}

  private Repeats() {}

  /**
   * For each step, the likeliest other places of the same music.
   *
   * @param reach the steps on each side that are compared too
   */
  public static List<List<Echo>> echoes(float[][] steps, int reach, int most) {
    int count = steps.length;
    float[][] columns = Vectors.transposed(units(steps), Chromagram.WIDTH);
    List<List<Echo>> echoes = Stream.<List<Echo>>generate(ArrayList::new).limit(count).toList();
    float[] weakest = new float[count];
    float[] shorter = new float[count];
    float[] own = new float[count];
    for (int lag = reach / 2; lag < Math.min(count, FARTHEST); lag++) {
      float[] longer = likeness(columns, lag, reach);
      for (int at = 0; at < longer.length && lag > reach / 2 + 1; at++) {
        if ((own[at] > weakest[at] || own[at] > weakest[at + lag - 1])
            && own[at] >= shorter[at]
            && own[at] > longer[at]) {
          offer(echoes, weakest, at, at + lag - 1, own[at], most);
          offer(echoes, weakest, at + lag - 1, at, own[at], most);
        }
      }
      shorter = own;
      own = longer;
    }
    return echoes;
  }

  /** The steps in a form whose dot products are correlations. */
  static float[][] units(float[][] steps) {
    return Stream.of(steps).map(Vectors::standardised).toArray(float[][]::new);
  }

  private static float[] likeness(float[][] columns, int lag, int reach) {
    float[] products = new float[columns[0].length - lag];
    float[] later = new float[products.length];
    for (float[] column : columns) {
      System.arraycopy(column, lag, later, 0, later.length);
      Vectors.addProducts(products, column, later);
    }
    for (int at = 1; at < products.length; at++) {
      products[at] += products[at - 1];
    }
    // Each mean is the difference of two running sums, which stay level past the ends.
    int last = products.length - 1;
    int inside = Math.max(0, products.length - reach);
    System.arraycopy(products, products.length - inside, later, 0, inside);
    Arrays.fill(later, inside, later.length, products[last]);
    float[] earlier = new float[products.length];
    System.arraycopy(
        products, 0, earlier, Math.min(earlier.length, reach + 1), Math.max(0, last - reach));
    Vectors.add(later, -1, earlier);
    Vectors.scale(later, 1f / (2 * reach + 1));
    return later;
  }

  private static void offer(
      List<List<Echo>> echoes, float[] weakest, int at, int other, float likeness, int most) {
    if (likeness > weakest[at]) {
      List<Echo> own = echoes.get(at);
      int place = own.size();
      while (place > 0 && own.get(place - 1).likeness < likeness) {
        place--;
      }
      own.add(place, new Echo(other, likeness));
      if (own.size() > most) {
        own.remove(most);
        weakest[at] = own.get(most - 1).likeness;
      }
    }
  }

  /**
   * Mauch's segmentation of the chroma of each beat. It takes the set of equally long repeats that
   * would save an editor most space, and goes on with the rest.
   */
  public static List<Section> sections(float[][] beats) {
    List<Section> sections = new ArrayList<>();
    int chunk = FARTHEST / 2;
    for (int from = 0; from < beats.length; from += chunk) {
      float[][] units =
          units(Arrays.copyOfRange(beats, from, Math.min(beats.length, from + chunk)));
      // The sums of the correlations along each diagonal, up to each beat.
      float[][] sums = new float[units.length][];
      for (int lag = 0; lag < units.length; lag++) {
        sums[lag] = new float[units.length - lag + 1];
        for (int at = 0; at + lag < units.length; at++) {
          sums[lag][at + 1] = sums[lag][at] + Vectors.dot(units[at], units[at + lag]);
        }
      }
      BitSet taken = new BitSet();
      int origin = from;
      for (Section best = best(sums, taken); best.starts.size() > 1; best = best(sums, taken)) {
        int length = best.length;
        best.starts.forEach(start -> taken.set(start, start + length));
        sections.add(
            new Section(length, best.starts.stream().map(start -> origin + start).toList()));
      }
    }
    return sections;
  }

  private static Section best(float[][] sums, BitSet taken) {
    int count = sums.length;
    int[] free = new int[count + 1];
    for (int at = count - 1; at >= 0; at--) {
      free[at] = taken.get(at) ? 0 : free[at + 1] + 1;
    }
    Section best = new Section(0, List.of());
    double saved = 0;
    for (int length = SHORTEST_SECTION; length <= LONGEST_SECTION; length += 4) {
      for (int start = 0; start < count; start += 2) {
        List<Integer> starts = new ArrayList<>(List.of(start));
        double score = 0;
        for (int other = start + length;
            free[start] >= length && other + length <= count;
            other++) {
          if (free[other] >= length && isRepeat(sums, start, other - start, length)) {
            starts.add(other);
            score +=
                sums[other - start][start + length]
                    - sums[other - start][start]
                    - SAME_SECTION * length / 2;
            other += length - 1;
          }
        }
        best = score > saved ? new Section(length, starts) : best;
        saved = Math.max(saved, score);
      }
    }
    return best;
  }

  /** Every four beats must be alike, and more so than one beat later. */
  private static boolean isRepeat(float[][] sums, int start, int lag, int length) {
    for (int at = start; at < start + length; at += 4) {
      if (sums[lag][at + 4] - sums[lag][at] < 4 * SAME_SECTION) {
        return false;
      }
    }
    return start + length + lag + 1 > sums.length
        || sums[lag][start + length] - sums[lag][start]
            >= sums[lag + 1][start + length] - sums[lag + 1][start];
  }
}
