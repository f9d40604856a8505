package org.harmolog.knowledge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Uncertainty;

/**
 * Certain pieces that stand for an uncertain one: all that it may be if those are few, else a
 * sample.
 */
public record Realisations(List<Piece> pieces, List<Double> chances, boolean complete) {
  /** A probability from so many samples has a standard error of at most 0.025. */
  private static final int SAMPLES = 400;

  private static final int MOST_LISTED = 4096;

  /** The piece must have an uncertainty. The sample is always the same. */
  public static Realisations of(Piece piece) {
    return of(piece, MOST_LISTED, SAMPLES);
  }

  /** The same, with at most so many pieces. */
  public static Realisations of(Piece piece, int most) {
    return of(piece, most, most);
  }

  private static Realisations of(Piece piece, int mostListed, int samples) {
    Uncertainty uncertainty = piece.uncertainty().orElseThrow();
    List<Uncertainty.Slot> slots = uncertainty.slots();
    Map<Key, Double> keys = uncertainty.keysOr(piece.key());
    double count =
        slots.stream()
            .mapToDouble(slot -> slot.chords().size())
            .reduce(keys.size(), (a, b) -> a * b);
    List<Piece> pieces = new ArrayList<>();
    List<Double> chances = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1);
    boolean complete = count <= mostListed;
    for (int number = 0; number < (complete ? count : samples); number++) {
      int key = complete ? number % keys.size() : draw(List.copyOf(keys.values()), random);
      double chance = List.copyOf(keys.values()).get(key);
      int[] path = new int[slots.size()];
      for (int i = 0, rest = number / keys.size();
          i < path.length;
          rest /= slots.get(i++).chords().size()) {
        List<Double> row = slots.get(i).chances().get(i == 0 ? 0 : path[i - 1]);
        path[i] = complete ? rest % row.size() : draw(row, random);
        chance *= row.get(path[i]);
      }
      pieces.add(uncertainty.realised(piece, List.copyOf(keys.keySet()).get(key), path));
      chances.add(complete ? chance : 1.0 / samples);
    }
    return new Realisations(pieces, chances, complete);
  }

  private static int draw(List<Double> chances, SplittableRandom random) {
    double[] shares = new double[chances.size()];
    Arrays.setAll(shares, chances::get);
    return LogScores.draw(shares, random);
  }
}
