package org.harmolog.audio;

import java.util.ArrayList;
import java.util.List;
import org.harmolog.inference.Vectors;

/** Spectra with three bins to the semitone, and the tuning that they show. */
final class LogSpectrum {
  static final double RATE = 11_025;
  static final int WINDOW = 4096;
  static final int HOP = 512;
  static final int PER_SEMITONE = 3;
  static final int BINS = 256;

  /** The MIDI pitch of the first bin, a semitone below the piano's lowest A. */
  static final int LOWEST = 20;

  /** A frame is silent if its peak is below this, or so far below the recording's. */
  private static final double QUIETEST = 1e-4;

  private static final double DYNAMIC_RANGE = 2e-3;
  private static final int OVERSAMPLING = 20;
  private static final Filterbank BANK = new Filterbank(BINS, LogSpectrum::kernel);

  /** Each has a row for each bin, and a column for each of some frames. */
  private final List<float[][]> blocks = new ArrayList<>();

  private int frames;
  private final double[] energy = new double[PER_SEMITONE];
  private double loudest;

  /** The mean of the interpolated spectrum under a raised cosine that reaches the next bins. */
  private static double[] kernel(int bin) {
    double[] weights = new double[WINDOW / 2];
    for (int step = 1 - OVERSAMPLING; step < OVERSAMPLING; step++) {
      double offset = (double) step / OVERSAMPLING;
      double place =
          440 * Math.pow(2, (LOWEST + (bin + offset) / PER_SEMITONE - 69) / 12) * WINDOW / RATE;
      weights[(int) place] += pulse(offset) * pulse(place - (int) place) / OVERSAMPLING;
      weights[(int) place + 1] += pulse(offset) * pulse(place - (int) place - 1) / OVERSAMPLING;
    }
    return weights;
  }

  /** A raised cosine from -1 to 1. */
  static double pulse(double x) {
    return Math.abs(x) < 1 ? 0.5 + 0.5 * Math.cos(Math.PI * x) : 0;
  }

  Spectra input() {
    return new Spectra(
        WINDOW, HOP, BANK.bins(), (magnitudes, count) -> add(BANK.apply(magnitudes, count)));
  }

  private void add(float[][] block) {
    for (int bin = 0; bin < BINS; bin++) {
      add(bin, block[bin]);
    }
    blocks.add(block);
    frames += block[0].length;
  }

  private void add(int bin, float[] row) {
    double sum = 0;
    double peak = loudest;
    for (float magnitude : row) {
      sum += magnitude;
      peak = magnitude > peak ? magnitude : peak;
    }
    energy[bin % PER_SEMITONE] += sum;
    loudest = peak;
  }

  int frames() {
    return frames;
  }

  int blocks() {
    return blocks.size();
  }

  double loudest() {
    return loudest;
  }

  /** How far the recording lies above A = 440 Hz, from -0.5 to 0.5 semitones. */
  double tuning() {
    double sine = 0;
    double cosine = 0;
    for (int place = 0; place < PER_SEMITONE; place++) {
      sine += energy[place] * Math.sin(2 * Math.PI * place / PER_SEMITONE);
      cosine += energy[place] * Math.cos(2 * Math.PI * place / PER_SEMITONE);
    }
    return Math.atan2(sine, cosine) / (2 * Math.PI);
  }

  /**
   * A block of {@link Spectra#COLUMNS} frames, or of the last few, moved so that every third bin is
   * a semitone. A column is all 0 where there is silence.
   */
  float[][] tuned(int index) {
    float[][] block = blocks.get(index);
    double shift = tuning() * PER_SEMITONE;
    int whole = (int) Math.floor(shift);
    float part = (float) (shift - whole);
    float[][] tuned = new float[BINS][block[0].length];
    float[] peaks = new float[block[0].length];
    for (int bin = 2; bin < BINS - 3; bin++) {
      Vectors.add(tuned[bin], 1 - part, block[bin + whole]);
      Vectors.add(tuned[bin], part, block[bin + whole + 1]);
      raise(peaks, tuned[bin]);
    }
    double silence = Math.max(QUIETEST, DYNAMIC_RANGE * loudest);
    for (int frame = 0; frame < peaks.length; frame++) {
      for (int bin = 0; peaks[frame] < silence && bin < BINS; bin++) {
        tuned[bin][frame] = 0;
      }
    }
    return tuned;
  }

  private static void raise(float[] peaks, float[] values) {
    for (int i = 0; i < peaks.length; i++) {
      peaks[i] = values[i] > peaks[i] ? values[i] : peaks[i];
    }
  }
}
