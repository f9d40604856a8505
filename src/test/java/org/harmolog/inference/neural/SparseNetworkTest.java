package org.harmolog.inference.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SparseNetworkTest {
  private static float[] run(SparseNetwork.Pass pass, float... inputs) {
    pass.clear();
    for (int i = 0; i < inputs.length; i++) {
      pass.put(i, inputs[i]);
    }
    return pass.run();
  }

  @Test
  void weightsByUnitHaveTheirConstantLast() {
    float[][][] units = {{{1, 2, 3}, {-1, -1, 0.5f}, {0, 1, -1}}, {{2, 100, -1, 0.25f}}};
    SparseNetwork network = SparseNetwork.ofUnits(units);
    // The hidden units give 1 + 2 * 4 + 3, nothing, and 4 - 1.
    assertArrayEquals(new float[] {2 * 12 - 3 + 0.25f}, run(network.new Pass(), 1, 4));
    assertArrayEquals(
        new float[][] {{2 * 12 - 3 + 0.25f, 2 * 3 + 50 + 0.25f}},
        network.apply(new float[][] {{1, 0}, {4, 0}}));
    assertArrayEquals(units, network.units());
    assertEquals(Optional.empty(), network.misfit(2, 1));
    assertEquals(Optional.of("layer 1 needs 4 rows, and has 3"), network.misfit(3, 1));
    assertTrue(network.misfit(2, 2).isPresent());
  }

  @Test
  void trainingLearnsExclusiveOr() {
    SparseNetwork network = SparseNetwork.random(new SplittableRandom(1), 2, 16, 8, 1);
    SparseTrainer trainer = new SparseTrainer(network);
    for (int step = 0; step < 400; step++) {
      trainer.step(
          (share, first) -> {
            SparseNetwork.Pass pass = network.new Pass();
            for (int second = 0; second < 2; second++) {
              share.add(pass, new float[] {run(pass, first, second)[0] - (first ^ second)});
            }
          },
          0.01f,
          0);
    }
    for (int both = 0; both < 4; both++) {
      assertEquals((both >> 1) ^ (both & 1), run(network.new Pass(), both >> 1, both & 1)[0], 0.1);
    }
  }
}
