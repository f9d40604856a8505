package org.harmolog.audio;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.harmolog.inference.Vectors;
import org.harmolog.music.Chord;

/**
 * What another recogniser says of a recording, frame by frame.
 *
 * @param edges when each frame begins, in seconds, and when the last ends
 * @param values by frame, the probability of each chord
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record FrameProbabilities(List<Chord> chords, double[] edges, float[][] values) {
  /** How strong a chord's notes are in the chroma that stands in for the sound. */
  private static final float LEVEL = 2;

  /**
   * What the user says of a file that does not say it itself.
   *
   * @param columns the chord of each column, or none
   * @param rate the frames a second
   */
  public record Layout(List<String> columns, OptionalDouble rate) {
    public static final Layout UNSTATED = new Layout(List.of(), OptionalDouble.empty());
  }

  /** The mean between two times. Where there is no frame, no chord has any probability. */
  public float[] mean(double start, double end) {
    float[] mean = new float[chords.size()];
    int found = Arrays.binarySearch(edges, start);
    for (int frame = Math.max(0, found >= 0 ? found : -found - 2);
        frame < values.length && edges[frame] < end;
        frame++) {
      double shared = Math.min(end, edges[frame + 1]) - Math.max(start, edges[frame]);
      Vectors.add(mean, (float) (Math.max(0, shared) / (end - start)), values[frame]);
    }
    return mean;
  }

  /** The expected notes of the chords, from which beats and repeats are found. */
  Chromagram chroma() {
    float[][] templates = new float[chords.size()][Chromagram.WIDTH];
    for (int column = 0; column < templates.length; column++) {
      Chord chord = chords.get(column);
      if (chord.hasRoot()) {
        templates[column][chord.bass().pitchClass()] = LEVEL;
        for (int pitchClass : chord.pitchClasses()) {
          templates[column][Chromagram.TREBLE + pitchClass] = LEVEL;
        }
      }
    }
    double seconds = edges[values.length];
    float[][] frames = new float[(int) (seconds / Chromagram.HOP) + 1][Chromagram.WIDTH];
    for (int frame = 0; frame < frames.length; frame++) {
      Vectors.addRows(
          frames[frame], mean(frame * Chromagram.HOP, (frame + 1) * Chromagram.HOP), templates);
    }
    return new Chromagram(frames, Chromagram.HOP / 2, seconds);
  }
}
