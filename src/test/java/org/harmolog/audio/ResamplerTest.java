package org.harmolog.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
  private static double[] resampled(int rate, double hertz, int count) {
    DoubleStream.Builder out = DoubleStream.builder();
    Resampler resampler =
        new Resampler(
            rate,
            11_025,
            (samples, made) -> IntStream.range(0, made).forEach(i -> out.add(samples[i])));
    Random random = new Random(rate);
    for (int at = 0; at < count; ) {
      float[] block = new float[Math.min(count - at, random.nextInt(9000))];
      for (int i = 0; i < block.length; i++) {
        block[i] = (float) Math.sin(2 * Math.PI * hertz * at++ / rate);
      }
      resampler.accept(block, block.length);
    }
    resampler.finish();
    return out.build().toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 11_025, 22_050, 44_056, 44_100, 48_000, 96_000})
  void aToneKeepsItsPhaseAndItsLength(int rate) {
    double[] out = resampled(rate, 440, 7 * rate);
    assertEquals(7 * 11_025, out.length);
    for (int i = 50; i < out.length - 50; i++) {
      assertEquals(Math.sin(2 * Math.PI * 440 * i / 11_025), out[i], 0.005);
    }
  }

  @Test
  void aToneAboveTheNewLimitIsRemoved() {
    assertEquals(
        0,
        DoubleStream.of(resampled(44_100, 8000, 44_100))
            .skip(50)
            .limit(10_000)
            .map(Math::abs)
            .max()
            .orElseThrow(),
        0.01);
  }
}
