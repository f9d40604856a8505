package org.harmolog.audio;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.harmolog.error.Steps;
import org.harmolog.inference.Vectors;
import org.harmolog.theory.RootedCode;

/**
 * Folds a log-frequency spectrum into bass and treble chroma, either plainly or by way of Mauch's
 * approximate transcription: whitening, and then a non-negative least-squares fit of harmonic
 * notes.
 */
final class NnlsChroma {
  /** Seven octaves from the piano's lowest A, of which so many count as bass. */
  private static final int NOTES = 84;

  private static final int BASS_NOTES = 37;
  private static final int HARMONICS = 20;
  private static final double DECAY = 0.7;
  private static final int WHITENING_REACH = 9;
  private static final int MOST_SWEEPS = 30;
  private static final float SETTLED = 0.01f;
  private static final double COMPRESSION = 100;

  /** So many frames are fitted in a row, on one core. */
  private static final int PART = 512;

  /** By bin and note: the spectrum of each note. */
  private static final float[][] PROFILES = new float[LogSpectrum.BINS][NOTES];

  private static final float[][] GRAM = new float[NOTES][NOTES];
  private static final float[] HAMMING = new float[2 * WHITENING_REACH + 1];
  private static final float[] BASS = window(BASS_NOTES);
  private static final float[] TREBLE = window(NOTES);

  static {
    for (int note = 0; note < NOTES; note++) {
      for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
        double centre =
            bin(note) + 12 * LogSpectrum.PER_SEMITONE * Math.log(harmonic) / Math.log(2);
        for (int bin = (int) centre - 1; bin <= Math.min(centre + 2, LogSpectrum.BINS - 1); bin++) {
          PROFILES[bin][note] +=
              (float) (Math.pow(DECAY, harmonic - 1) * LogSpectrum.pulse((bin - centre) / 1.5));
        }
      }
    }
    for (float[] row : PROFILES) {
      for (int note = 0; note < NOTES; note++) {
        Vectors.add(GRAM[note], row[note], row);
      }
    }
    for (int i = 0; i < HAMMING.length; i++) {
      HAMMING[i] =
          (float)
              ((0.54 - 0.46 * Math.cos(Math.PI * i / WHITENING_REACH))
                  / (0.54 * HAMMING.length - 0.46));
    }
  }

  private NnlsChroma() {}

  private static int bin(int note) {
    return (note + 1) * LogSpectrum.PER_SEMITONE;
  }

  private static float[] window(int length) {
    float[] window = new float[NOTES];
    for (int note = 0; note < length; note++) {
      window[note] = (float) LogSpectrum.pulse(2 * (note + 0.5) / length - 1);
    }
    return window;
  }

  static Chromagram nnls(LogSpectrum spectrum, double seconds) {
    return chromagram(spectrum, seconds, (tuned, notes) -> fit(whitened(tuned), notes));
  }

  static Chromagram plain(LogSpectrum spectrum, double seconds) {
    return chromagram(
        spectrum,
        seconds,
        (tuned, notes) -> {
          for (int note = 0; note < NOTES; note++) {
            float magnitude = tuned[bin(note)] + (tuned[bin(note) - 1] + tuned[bin(note) + 1]) / 2;
            notes[note] =
                magnitude == 0
                    ? 0
                    : (float) Math.log1p(COMPRESSION * Math.pow(magnitude / spectrum.loudest(), 2))
                        / 2;
          }
        });
  }

  /** {@code transcribe} takes a spectrum and the notes of the frame before, and replaces those. */
  private static Chromagram chromagram(
      LogSpectrum spectrum, double seconds, BiConsumer<float[], float[]> transcribe) {
    float[][] frames = new float[spectrum.size()][Chromagram.WIDTH];
    Steps.forEach(
        frames.length / PART + 1,
        part -> {
          float[] notes = new float[NOTES];
          for (int frame = part * PART;
              frame < Math.min(frames.length, (part + 1) * PART);
              frame++) {
            transcribe.accept(spectrum.tuned(frame), notes);
            fold(notes, frames[frame]);
          }
        });
    return new Chromagram(frames, 0, seconds);
  }

  private static void fold(float[] notes, float[] frame) {
    for (int note = 0; note < NOTES; note++) {
      int pitchClass = RootedCode.pitchClass(LogSpectrum.LOWEST + 1 + note);
      frame[pitchClass] += BASS[note] * notes[note];
      frame[Chromagram.TREBLE + pitchClass] += TREBLE[note] * notes[note];
    }
  }

  /** What stands above the running mean, in running standard deviations. */
  private static float[] whitened(float[] frame) {
    float[] above = frame.clone();
    Vectors.add(above, -1, smoothed(frame));
    float[] squares = new float[above.length];
    for (int bin = 0; bin < above.length; bin++) {
      squares[bin] = above[bin] * above[bin];
    }
    float[] variance = smoothed(squares);
    for (int bin = 0; bin < above.length; bin++) {
      above[bin] =
          above[bin] > 0 && variance[bin] > 0 ? above[bin] / (float) Math.sqrt(variance[bin]) : 0;
    }
    return above;
  }

  private static float[] smoothed(float[] values) {
    float[] smooth = new float[values.length];
    float[] shifted = new float[values.length];
    for (int tap = 0; tap < HAMMING.length; tap++) {
      System.arraycopy(values, tap, shifted, WHITENING_REACH, values.length - 2 * WHITENING_REACH);
      Vectors.add(smooth, HAMMING[tap], shifted);
    }
    Arrays.fill(smooth, 0, WHITENING_REACH, smooth[WHITENING_REACH]);
    Arrays.fill(
        smooth,
        smooth.length - WHITENING_REACH,
        smooth.length,
        smooth[smooth.length - WHITENING_REACH - 1]);
    return smooth;
  }

  /** Coordinate descent, from the last frame's notes. */
  private static void fit(float[] frame, float[] notes) {
    float[] pull = new float[NOTES];
    for (int bin = 0; bin < frame.length; bin++) {
      Vectors.add(pull, frame[bin], PROFILES[bin]);
    }
    if (Vectors.dot(pull, pull) == 0) {
      Arrays.fill(notes, 0);
    }
    for (int note = 0; note < NOTES; note++) {
      Vectors.add(pull, -notes[note], GRAM[note]);
    }
    float largest = 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && largest > SETTLED; sweep++) {
      largest = 0;
      for (int note = 0; note < NOTES; note++) {
        if (notes[note] == 0 && pull[note] <= 0) {
          continue;
        }
        float change = Math.max(-notes[note], pull[note] / GRAM[note][note]);
        notes[note] += change;
        Vectors.add(pull, -change, GRAM[note]);
        largest = Math.max(largest, Math.abs(change));
      }
    }
  }
}
