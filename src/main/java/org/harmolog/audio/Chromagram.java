package org.harmolog.audio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.harmolog.inference.Vectors;

/**
 * The strength of each pitch class over time: twelve values for the bass, then twelve for the
 * treble.
 */
public final class Chromagram {
  public static final int WIDTH = 24;
  public static final int TREBLE = 12;

  /** The seconds between frames. */
  public static final double HOP = LogSpectrum.HOP / LogSpectrum.RATE;

  private final double offset;
  private final double seconds;

  /** The sums of the frames before each. */
  private final double[][] sums;

  /**
   * {@code offset} is the centre of the first frame, and {@code seconds} the length of the
   * recording.
   */
  public Chromagram(float[][] frames, double offset, double seconds) {
    this.offset = offset;
    this.seconds = seconds;
    sums = new double[frames.length + 1][WIDTH];
    for (int frame = 0; frame < frames.length; frame++) {
      for (int i = 0; i < WIDTH; i++) {
        sums[frame + 1][i] = sums[frame][i] + frames[frame][i];
      }
    }
  }

  public double seconds() {
    return seconds;
  }

  /** The mean of the frames that are centred between two times, or else the nearest frame. */
  public float[] mean(double start, double end) {
    int first =
        Math.max(0, Math.min(sums.length - 2, (int) Math.ceil((start - offset) / HOP - 1e-3)));
    int last =
        Math.max(
            first + 1, Math.min(sums.length - 1, (int) Math.ceil((end - offset) / HOP - 1e-3)));
    float[] mean = new float[WIDTH];
    double[] after = sums[last];
    double[] before = sums[first];
    double share = 1.0 / (last - first);
    for (int i = 0; i < WIDTH; i++) {
      mean[i] = (float) ((after[i] - before[i]) * share);
    }
    return mean;
  }

  /** The mean from each of some times to the next. */
  public float[][] between(double[] edges) {
    return IntStream.range(1, edges.length)
        .mapToObj(i -> mean(edges[i - 1], edges[i]))
        .toArray(float[][]::new);
  }

  /** Times from 0 to the end, so many seconds apart but for the last. */
  public double[] grid(double spacing) {
    int steps = (int) Math.max(1, Math.round(seconds / spacing));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> i == steps ? seconds : i * spacing)
        .toArray();
  }

  public static float[] bass(float[] frame) {
    return Arrays.copyOf(frame, TREBLE);
  }

  public static float[] treble(float[] frame) {
    return Arrays.copyOfRange(frame, TREBLE, WIDTH);
  }

  public static boolean isSilent(float[] frame) {
    return Vectors.dot(frame, frame) < 1e-8;
  }
}
