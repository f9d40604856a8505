package org.harmolog.inference.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.inference.Vectors;
import org.junit.jupiter.api.Test;

class RingConvolutionTest {
  private static final int PLACES = 3;
  private static final int LENGTH = 40;

  private static float[][] random(SplittableRandom random, int rows, int length) {
    float[][] values = new float[rows][length];
    for (float[] row : values) {
      IntStream.range(0, length).forEach(i -> row[i] = (float) random.nextGaussian());
    }
    return values;
  }

  private static float[][][] signal(SplittableRandom random, int channels) {
    return Stream.generate(() -> random(random, channels, LENGTH))
        .limit(PLACES)
        .toArray(float[][][]::new);
  }

  private static double dot(float[][][] first, float[][][] second) {
    return IntStream.range(0, PLACES)
        .mapToDouble(
            place ->
                IntStream.range(0, first[place].length)
                    .mapToDouble(row -> Vectors.dot(first[place][row], second[place][row]))
                    .sum())
        .sum();
  }

  @Test
  void theGradientIsThatOfFiniteDifferences() {
    SplittableRandom random = new SplittableRandom(1);
    RingConvolution network = RingConvolution.random(random, PLACES, 5, 6, 2);
    float[][][] inputs = signal(random, 5);
    float[][][] errors = signal(random, 2);
    RingConvolution.Trainer trainer = network.new Trainer(PLACES, LENGTH);
    trainer.add(inputs, outputs -> errors);
    double wrong = 0;
    double size = 0;
    for (int trial = 0; trial < 200; trial++) {
      int layer = trial % network.weights.length;
      int unit = random.nextInt(network.weights[layer].length);
      float[] row = network.weights[layer][unit];
      int input = random.nextInt(row.length);
      float before = row[input];
      row[input] = before + 1e-3f;
      double above = dot(network.apply(inputs), errors);
      row[input] = before - 1e-3f;
      double slope = (above - dot(network.apply(inputs), errors)) / 2e-3;
      row[input] = before;
      wrong += Math.abs(slope - trainer.gradient[layer][unit][input]);
      size += Math.abs(slope);
    }
    assertEquals(0, wrong / size, 0.02);
  }

  @Test
  void turningTheInputTurnsTheOutput() {
    SplittableRandom random = new SplittableRandom(2);
    RingConvolution network = RingConvolution.random(random, PLACES, 5, 6, 2);
    float[][][] inputs = signal(random, 5);
    assertArrayEquals(
        network.apply(inputs)[1],
        network.apply(new float[][][] {inputs[1], inputs[2], inputs[0]})[0]);
  }

  @Test
  void bothKindsOfProductsEqualTheDefinition() throws Exception {
    Fixtures.Run run =
        Fixtures.exec(
            Path.of("."),
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--add-modules",
            "jdk.incubator.vector",
            "-cp",
            System.getProperty("java.class.path"),
            getClass().getName());
    assertEquals("PlainProducts\nVectorProducts\n", run.out(), run.err());
  }

  /** Names each kind that passes. It runs in a Java of its own, which has the Vector API. */
  public static void main(String[] args) {
    for (Products products : List.of(Products.PLAIN, Products.best())) {
      SplittableRandom random = new SplittableRandom(3);
      for (int trial = 0; trial < 40; trial++) {
        int length = trial % 2 == 0 ? 64 : random.nextInt(1, 90);
        float[][] rows = random(random, random.nextInt(1, 12), length);
        float[][] factors = random(random, random.nextInt(1, 12), rows.length);
        float[][] sums = new float[factors.length][length];
        float[][] dots = new float[factors.length][rows.length];
        products.addProduct(sums, factors, rows);
        products.addDots(dots, sums, rows);
        for (int i = 0; i < sums.length; i++) {
          float[] own = factors[i];
          for (int at = 0; at < length; at++) {
            int column = at;
            assertEquals(
                IntStream.range(0, rows.length).mapToDouble(k -> own[k] * rows[k][column]).sum(),
                sums[i][at],
                1e-4);
          }
          for (int j = 0; j < rows.length; j++) {
            assertEquals(Vectors.dot(sums[i], rows[j]), dots[i][j], 1e-3);
          }
        }
      }
      System.out.println(products.getClass().getSimpleName());
    }
  }
}
