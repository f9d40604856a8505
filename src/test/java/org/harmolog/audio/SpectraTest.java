package org.harmolog.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectraTest {
  @ParameterizedTest
  @CsvSource({"512, 128, 100", "512, 128, 24576", "512, 256, 70001", "4096, 512, 120000"})
  void eachSpectrumIsThatOfJTransforms(int size, int hop, int length) {
    Random random = new Random(length);
    float[] samples = new float[length];
    IntStream.range(0, length).forEach(i -> samples[i] = (float) random.nextGaussian());
    List<float[]> found = new ArrayList<>();
    Spectra spectra = Spectra.each(size, hop, found::add);
    spectra.accept(samples, length);
    spectra.finish();
    assertEquals(1 + length / hop, found.size());
    DoubleFFT_1D peer = new DoubleFFT_1D(size);
    for (int frame = 0; frame < found.size(); frame++) {
      int start = frame * hop - size / 2;
      double[] work =
          IntStream.range(0, size)
              .mapToDouble(
                  i ->
                      start + i < 0 || start + i >= length
                          ? 0
                          : samples[start + i] * (1 - Math.cos(2 * Math.PI * i / size)) * 2 / size)
              .toArray();
      peer.realForward(work);
      for (int bin = 1; bin < size / 2; bin++) {
        assertEquals(Math.hypot(work[2 * bin], work[2 * bin + 1]), found.get(frame)[bin], 1e-5);
      }
    }
  }
}
