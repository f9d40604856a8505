package org.harmolog.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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

  private final List<float[]> frames = new ArrayList<>();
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
        WINDOW,
        HOP,
        BANK.bins(),
        (magnitudes, count) -> Stream.of(BANK.apply(magnitudes, count)).forEach(this::add));
  }

  private void add(float[] frame) {
    for (int bin = 0; bin < BINS; bin++) {
      energy[bin % PER_SEMITONE] += frame[bin];
      loudest = frame[bin] > loudest ? frame[bin] : loudest;
    }
    frames.add(frame);
  }

  int size() {
    return frames.size();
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

  /** A frame, moved so that every third bin is a semitone. It is all 0 where there is silence. */
  float[] tuned(int index) {
    float[] frame = frames.get(index);
    double shift = tuning() * PER_SEMITONE;
    int whole = (int) Math.floor(shift);
    float part = (float) (shift - whole);
    float[] tuned = new float[BINS];
    float peak = 0;
    for (int bin = 2; bin < BINS - 3; bin++) {
      tuned[bin] = (1 - part) * frame[bin + whole] + part * frame[bin + whole + 1];
      peak = tuned[bin] > peak ? tuned[bin] : peak;
    }
    return peak < Math.max(QUIETEST, DYNAMIC_RANGE * loudest) ? new float[BINS] : tuned;
  }
}
