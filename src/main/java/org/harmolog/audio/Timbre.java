package org.harmolog.audio;

import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Vectors;
import org.harmolog.io.Problem;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * The spectral, temporal, energy, cepstral and pitch measures of a recording. Each is taken in
 * short frames, and summed up by its mean, its deviation, and the same of its change from frame to
 * frame.
 */
public final class Timbre {
  public static final double RATE = 22_050;

  /** So many seconds are analysed, from the start. */
  public static final double SECONDS = 60;

  private static final int WINDOW = 1024;
  private static final int HOP = 512;
  private static final int BANDS = 40;
  private static final int CEPSTRA = 24;
  private static final int OCTAVES = 6;
  private static final double TINY = 1e-7;
  private static final Filterbank MEL = Filterbank.mel(BANDS, WINDOW / 2, RATE);
  private static final FloatFFT_1D FFT = new FloatFFT_1D(2 * WINDOW);
  private static final float[][] COSINES = new float[CEPSTRA][BANDS];

  static {
    for (int cell = 0; cell < CEPSTRA * BANDS; cell++) {
      COSINES[cell / BANDS][cell % BANDS] =
          (float) Math.cos(Math.PI * Math.floorDiv(cell, BANDS) * (cell % BANDS + 0.5) / BANDS);
    }
  }

  private final Map<String, DoubleStream.Builder> series = new LinkedHashMap<>();
  private float[] before = new float[WINDOW / 2];

  private Timbre() {}

  /** The first seconds of a sound file, at a rate. */
  public static float[] samples(
      Path file, double rate, double seconds, Consumer<Problem> warnings) {
    FloatBuffer kept = FloatBuffer.allocate((int) (rate * seconds));
    SoundFile.read(
        file,
        rate,
        (samples, count) -> kept.put(samples, 0, Math.min(count, kept.remaining())),
        warnings);
    return Arrays.copyOf(kept.array(), kept.position());
  }

  /** Each statistic by its name, for samples at {@link #RATE}. */
  public static Map<String, Double> of(float[] sound) {
    float[] samples = Arrays.copyOf(sound, Math.max(sound.length, 4 * WINDOW));
    Timbre timbre = new Timbre();
    Spectra spectra = Spectra.each(WINDOW, HOP, timbre::spectrum);
    spectra.accept(samples, samples.length);
    spectra.flush();
    for (int start = 0; start + WINDOW <= samples.length; start += HOP) {
      timbre.wave(Arrays.copyOfRange(samples, start, start + WINDOW));
    }
    Map<String, Double> statistics = new LinkedHashMap<>();
    timbre.series.forEach(
        (name, builder) -> {
          double[] values = builder.build().toArray();
          double[] changes =
              IntStream.range(1, values.length)
                  .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                  .toArray();
          statistics.put(name + "_mean", StatUtils.mean(values));
          statistics.put(name + "_deviation", Math.sqrt(StatUtils.variance(values)));
          statistics.put(name + "_change", StatUtils.mean(changes));
          statistics.put(name + "_change_deviation", Math.sqrt(StatUtils.variance(changes)));
        });
    return statistics;
  }

  private void put(String name, double value) {
    series.computeIfAbsent(name, fresh -> DoubleStream.builder()).add(value);
  }

  private void spectrum(float[] magnitudes) {
    double[] shares =
        LogScores.normalised(
            IntStream.range(0, magnitudes.length)
                .mapToDouble(bin -> magnitudes[bin] + TINY)
                .toArray());
    IntToDoubleFunction kilohertz = bin -> bin * RATE / WINDOW / 1000;
    double centroid =
        IntStream.range(0, shares.length)
            .mapToDouble(bin -> shares[bin] * kilohertz.applyAsDouble(bin))
            .sum();
    double[] moments = new double[5];
    double logs = 0;
    double below = 0;
    int rolloff = 0;
    for (int bin = 0; bin < shares.length; bin++) {
      double term = shares[bin];
      for (int power = 1; power < moments.length; power++) {
        term *= kilohertz.applyAsDouble(bin) - centroid;
        moments[power] += term;
      }
      logs += Math.log(shares[bin] * shares.length) / shares.length;
      below += shares[bin];
      rolloff += below < 0.85 ? 1 : 0;
    }
    put("centroid", centroid);
    put("spread", Math.sqrt(moments[2]));
    put("skewness", moments[3] / Math.pow(moments[2], 1.5));
    put("kurtosis", Math.log(moments[4] / (moments[2] * moments[2])));
    put("rolloff", kilohertz.applyAsDouble(rolloff));
    put("flatness", Math.exp(logs));
    put("crest", LogScores.max(shares));
    put("flux", 1 - Vectors.cosine(before, magnitudes));
    before = magnitudes.clone();
    for (int octave = 0; octave < OCTAVES; octave++) {
      DoubleSummaryStatistics band =
          Arrays.stream(shares, octave == 0 ? 1 : 8 << octave, 16 << octave).summaryStatistics();
      put("octave" + octave + "_share", Math.log(band.getSum()));
      put("octave" + octave + "_contrast", Math.log(band.getMax() / band.getAverage()));
    }
    float[] bands = MEL.apply(magnitudes);
    IntStream.range(0, BANDS)
        .forEach(band -> bands[band] = (float) Math.log(bands[band] + 100 * TINY));
    IntStream.range(0, CEPSTRA)
        .forEach(order -> put("mfcc" + order, Vectors.dot(COSINES[order], bands)));
  }

  /** The pitch is the lag, from 1,100 Hz down to 55, at which the frame is most like itself. */
  private void wave(float[] frame) {
    double energy = Vectors.dot(frame, frame) + TINY;
    put(
        "zero_crossings",
        IntStream.range(1, frame.length).filter(i -> frame[i] > 0 != frame[i - 1] > 0).count()
            / (double) frame.length);
    put("loudness", Math.log(energy));
    put(
        "peak_to_energy",
        IntStream.range(0, frame.length).mapToDouble(i -> Math.abs(frame[i])).max().orElseThrow()
            / Math.sqrt(energy));
    float[] power = Arrays.copyOf(frame, 2 * WINDOW);
    FFT.realForward(power);
    for (int i = 0; i < power.length; i += 2) {
      power[i] = power[i] * power[i] + (i == 0 ? 0 : power[i + 1] * power[i + 1]);
      power[i + 1] = 0;
    }
    FFT.realInverse(power, true);
    int lag =
        IntStream.range(20, 400)
            .reduce((best, other) -> power[other] > power[best] ? other : best)
            .orElseThrow();
    put("pitch", Math.log(RATE / lag));
    put("pitch_clarity", power[lag] / energy);
  }
}
