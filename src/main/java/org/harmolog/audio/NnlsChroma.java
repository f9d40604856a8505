package org.harmolog.audio;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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

  /** So many blocks of frames are fitted in a row, on one core. */
  private static final int PART = 2;

  /** By note: the bins of its harmonics, and its spectrum there. */
  private static final int[][] PARTIALS = new int[NOTES][];

  private static final float[][] PROFILES = new float[NOTES][];

  private static final float[][] GRAM;
  private static final float[] HAMMING = new float[2 * WHITENING_REACH + 1];
  private static final float[] BASS = window(BASS_NOTES);
  private static final float[] TREBLE = window(NOTES);

  static {
    float[] comb = comb();
    int[] teeth = IntStream.range(0, comb.length).filter(at -> comb[at] > 0).toArray();
    float[][] byBin = new float[LogSpectrum.BINS][NOTES];
    for (int note = 0; note < NOTES; note++) {
      int lowest = bin(note) - 1;
      PARTIALS[note] =
          IntStream.of(teeth).map(at -> lowest + at).filter(bin -> bin < byBin.length).toArray();
      PROFILES[note] = new float[PARTIALS[note].length];
      for (int i = 0; i < PROFILES[note].length; i++) {
        PROFILES[note][i] = comb[teeth[i]];
        byBin[PARTIALS[note][i]][note] = comb[teeth[i]];
      }
    }
    GRAM = pulls(byBin);
    for (int i = 0; i < HAMMING.length; i++) {
      HAMMING[i] =
          (float)
              ((0.54 - 0.46 * Math.cos(Math.PI * i / WHITENING_REACH))
                  / (0.54 * HAMMING.length - 0.46));
    }
  }

  private NnlsChroma() {}

  /** The spectrum of any note, from the bin below its own. */
  private static float[] comb() {
    float[] comb = new float[LogSpectrum.BINS];
    for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
      double centre = 1 + 12 * LogSpectrum.PER_SEMITONE * Math.log(harmonic) / Math.log(2);
      for (int bin = (int) centre - 1; bin <= centre + 2; bin++) {
        comb[bin] +=
            (float) (Math.pow(DECAY, harmonic - 1) * LogSpectrum.pulse((bin - centre) / 1.5));
      }
    }
    return comb;
  }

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
    return chromagram(spectrum, seconds, tuned -> pulls(whitened(tuned)), NnlsChroma::fit);
  }

  static Chromagram plain(LogSpectrum spectrum, double seconds) {
    return chromagram(
        spectrum,
        seconds,
        NnlsChroma::semitones,
        (magnitudes, notes) -> {
          for (int note = 0; note < NOTES; note++) {
            double share = magnitudes[note] / spectrum.loudest();
            notes[note] =
                magnitudes[note] == 0 ? 0 : (float) Math.log1p(COMPRESSION * share * share) / 2;
          }
        });
  }

  /**
   * @param byNote turns a block's row for each bin into a row for each note
   * @param transcribe takes a column of that and the notes of the frame before, and replaces those
   */
  private static Chromagram chromagram(
      LogSpectrum spectrum,
      double seconds,
      UnaryOperator<float[][]> byNote,
      BiConsumer<float[], float[]> transcribe) {
    float[][] frames = new float[spectrum.frames()][Chromagram.WIDTH];
    Steps.forEach(
        (spectrum.blocks() + PART - 1) / PART,
        part -> {
          float[] notes = new float[NOTES];
          int frame = part * PART * Spectra.COLUMNS;
          for (int block = part * PART;
              block < Math.min(spectrum.blocks(), (part + 1) * PART);
              block++) {
            float[][] rows = byNote.apply(spectrum.tuned(block));
            for (float[] column : Vectors.transposed(rows, rows[0].length)) {
              transcribe.accept(column, notes);
              fold(notes, frames[frame++]);
            }
          }
        });
    return new Chromagram(frames, 0, seconds);
  }

  private static void fold(float[] notes, float[] frame) {
    for (int note = 0; note < NOTES; note++) {
      if (notes[note] != 0) {
        int pitchClass = RootedCode.pitchClass(LogSpectrum.LOWEST + 1 + note);
        frame[pitchClass] += BASS[note] * notes[note];
        frame[Chromagram.TREBLE + pitchClass] += TREBLE[note] * notes[note];
      }
    }
  }

  private static float[][] semitones(float[][] bins) {
    float[][] rows = new float[NOTES][bins[0].length];
    for (int note = 0; note < NOTES; note++) {
      Vectors.addRows(
          rows[note],
          new float[] {0.5f, 1, 0.5f},
          Arrays.copyOfRange(bins, bin(note) - 1, bin(note) + 2));
    }
    return rows;
  }

  /** Leaves, in place, what stands above the running mean, in running standard deviations. */
  private static float[][] whitened(float[][] bins) {
    float[][] means = smoothed(bins);
    float[][] squares = new float[bins.length][bins[0].length];
    for (int bin = 0; bin < bins.length; bin++) {
      Vectors.add(bins[bin], -1, means[bin]);
      Vectors.addProducts(squares[bin], bins[bin], bins[bin]);
    }
    float[][] variances = smoothed(squares);
    for (int bin = 0; bin < bins.length; bin++) {
      standardise(bins[bin], variances[bin]);
    }
    return bins;
  }

  private static void standardise(float[] above, float[] variances) {
    for (int i = 0; i < above.length; i++) {
      above[i] =
          0.5f
              * (above[i] + Math.abs(above[i]))
              / (float) Math.sqrt(variances[i] + Float.MIN_NORMAL);
    }
  }

  private static float[][] smoothed(float[][] bins) {
    float[][] smooth = new float[bins.length][];
    int end = bins.length - WHITENING_REACH;
    for (int bin = WHITENING_REACH; bin < end; bin++) {
      smooth[bin] = new float[bins[bin].length];
      Vectors.addRows(
          smooth[bin],
          HAMMING,
          Arrays.copyOfRange(bins, bin - WHITENING_REACH, bin + WHITENING_REACH + 1));
    }
    Arrays.fill(smooth, 0, WHITENING_REACH, smooth[WHITENING_REACH]);
    Arrays.fill(smooth, end, smooth.length, smooth[end - 1]);
    return smooth;
  }

  /** The product of each note's spectrum with each frame. */
  private static float[][] pulls(float[][] bins) {
    float[][] pulls = new float[NOTES][bins[0].length];
    for (int note = 0; note < NOTES; note++) {
      Vectors.addChosenRows(
          pulls[note], PROFILES[note], PARTIALS[note], PARTIALS[note].length, bins);
    }
    return pulls;
  }

  /** Coordinate descent, from the last frame's notes. */
  private static void fit(float[] pull, float[] notes) {
    if (Vectors.dot(pull, pull) == 0) {
      Arrays.fill(notes, 0);
    }
    for (int note = 0; note < NOTES; note++) {
      Vectors.add(pull, -notes[note], GRAM[note]);
    }
    boolean settled = false;
    for (int sweep = 0; sweep < MOST_SWEEPS && !settled; sweep++) {
      settled = sweep(pull, notes);
    }
  }

  /** Fits each note in turn, and tells whether they have all settled. */
  private static boolean sweep(float[] pull, float[] notes) {
    boolean settled = true;
    for (int note = 0; note < NOTES; note++) {
      if (notes[note] != 0 || pull[note] > 0) {
        float change = pull[note] / GRAM[note][note];
        change = change < -notes[note] ? -notes[note] : change;
        notes[note] += change;
        Vectors.add(pull, -change, GRAM[note]);
        settled &= Math.abs(change) <= SETTLED;
      }
    }
    return settled;
  }
}
