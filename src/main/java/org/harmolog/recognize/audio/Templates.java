package org.harmolog.recognize.audio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.harmolog.audio.Chromagram;
import org.harmolog.inference.Vectors;

/** Binary triad templates, matched by the cosine. */
public final class Templates {
  public static final ChordDictionary TRIADS = AudioVocabulary.BUNDLED.dictionary("triads");

  /** What no-chord scores where there is sound: less than nearly any chord. */
  private static final double NO_CHORD = 0.45;

  private static final float BASS_SHARE = 0.35f;

  private static final float[][] BINARY =
      IntStream.range(0, TRIADS.none())
          .mapToObj(i -> Chromagram.treble(TRIADS.template(i)))
          .toArray(float[][]::new);

  private Templates() {}

  /** Treble chroma with some of the bass in it. */
  public static float[] folded(float[] frame) {
    float[] chroma = Chromagram.treble(frame);
    Vectors.add(chroma, BASS_SHARE, Chromagram.bass(frame));
    return chroma;
  }

  /** By frame, the similarity to each of {@link #TRIADS}, times a factor. */
  public static double[][] similarities(float[][] frames, double times) {
    return similarities(frames, BINARY, times);
  }

  public static double[][] similarities(float[][] frames, float[][] templates, double times) {
    double[][] all = new double[frames.length][TRIADS.size()];
    for (int frame = 0; frame < frames.length; frame++) {
      float[] chroma = folded(frames[frame]);
      Arrays.setAll(
          all[frame], i -> i < templates.length ? times * Vectors.cosine(chroma, templates[i]) : 0);
      all[frame][TRIADS.none()] = times * (Chromagram.isSilent(chroma) ? 10 : NO_CHORD);
    }
    return all;
  }

  /** Transitions in which every change costs the same. */
  public static double[] uniformMoves(int states, double cost) {
    return IntStream.range(0, states * states)
        .mapToDouble(cell -> cell / states == cell % states ? 0 : -cost)
        .toArray();
  }
}
