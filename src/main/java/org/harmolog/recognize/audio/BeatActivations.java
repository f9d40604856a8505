package org.harmolog.recognize.audio;

import java.util.Arrays;
import org.harmolog.audio.Chromagram;
import org.harmolog.audio.Onsets;

/**
 * For each frame of a chromagram, the probability that a beat falls on it and that a chord does.
 */
public final class BeatActivations {
  private final double[] beats;
  private final double[] changes;

  public BeatActivations(double[] beats, double[] changes) {
    this.beats = beats;
    this.changes = changes;
  }

  /** The probability of a beat at a time in seconds. */
  public double beatAt(double time) {
    return beats[frameAt(time)];
  }

  /** The probability of a change of chord at a time in seconds. */
  public double changeAt(double time) {
    return changes[frameAt(time)];
  }

  private int frameAt(double time) {
    return (int) Math.max(0, Math.min(beats.length - 1, Math.round(time / Chromagram.HOP)));
  }

  /**
   * An onset curve for the beat tracker, in which a change of chord counts half as much as a beat.
   */
  Onsets onsets() {
    double[] accents = new double[beats.length];
    Arrays.setAll(accents, frame -> beats[frame] + changes[frame] / 2);
    return Onsets.of(accents, 1 / Chromagram.HOP);
  }
}
