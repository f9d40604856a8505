package org.harmolog.tonal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyChainTest {
  private static double[][] table(Random random, int rows) {
    return Stream.generate(() -> random.doubles(24, -3, 2).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  @Test
  void theBestPathAndThePosteriorsAreThoseOfEnumeration() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      KeyChain chain =
          new KeyChain(table(random, 3), table(random, 3), table(random, 3), table(random, 24));
      double best = Double.NEGATIVE_INFINITY;
      double total = 0;
      double[][] mass = new double[3][24];
      double[][] moves = new double[24][24];
      for (int code = 0; code < 24 * 24 * 24; code++) {
        int[] path = {code % 24, code / 24 % 24, code / 576};
        double weight = Math.exp(chain.score(path));
        best = Math.max(best, chain.score(path));
        total += weight;
        for (int i = 0; i < 3; i++) {
          mass[i][path[i]] += weight;
          if (i > 0 && path[i] != path[i - 1]) {
            moves[path[i - 1]][path[i]] += weight;
          }
        }
      }
      assertEquals(best, chain.score(chain.viterbi()), 1e-9);
      double[][] posteriors = chain.posteriors();
      double[][] expected = chain.expectations().moves();
      for (int key = 0; key < 24; key++) {
        for (int i = 0; i < 3; i++) {
          assertEquals(mass[i][key] / total, posteriors[i][key], 1e-9);
        }
        for (int to = 0; to < 24; to++) {
          assertEquals(moves[key][to] / total, expected[key][to], 1e-9);
        }
      }
    }
  }
}
