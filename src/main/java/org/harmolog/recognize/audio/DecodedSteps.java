package org.harmolog.recognize.audio;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Place;
import org.harmolog.music.Uncertainty;
import org.harmolog.recognize.Comparison;
import org.harmolog.theory.KeyCode;

/**
 * What a model makes of each step of a recording. All but the chords is optional. It is immutable.
 */
public final class DecodedSteps {
  /** Weighs the chord over the steps from {@code from} up to {@code to} against a rival. */
  @FunctionalInterface
  public interface Comparer {
    Comparison compare(int from, int to, Optional<Chord> rival);
  }

  /**
   * Gives the candidates at some of the steps, and the probabilities with which they follow each
   * other.
   */
  @FunctionalInterface
  public interface Posteriors {
    List<Uncertainty.Slot> at(int[] steps, IntFunction<Place> placeOfSlot);
  }

  /** What a model can say of its result afterwards. */
  public record Reasons(Comparer comparer, Posteriors posteriors) {}

  /** The seconds at which the steps begin, and the end of the last. */
  final double[] edges;

  public final List<Chord> chords;

  /** The {@link KeyCode} of the local key in each step; empty if the model has none. */
  final int[] keys;

  /** The probability of each step's chord; empty if the model gives none. */
  final double[] confidences;

  /** The time and number of each beat, if the model numbers them itself. */
  final Optional<NavigableMap<Double, Integer>> beats;

  final Optional<Reasons> reasons;

  /**
   * Whether those keys served only to find the chords, and leave the last word to the tonal
   * analysis.
   */
  final boolean provisionalKeys;

  public DecodedSteps(double[] edges, List<Chord> chords) {
    this(
        edges,
        List.copyOf(chords),
        new int[0],
        false,
        new double[0],
        Optional.empty(),
        Optional.empty());
  }

  /** {@code path} holds the number of each step's chord in the dictionary. */
  public DecodedSteps(double[] edges, ChordDictionary dictionary, int[] path) {
    this(edges, IntStream.of(path).mapToObj(dictionary::chord).toList());
  }

  private DecodedSteps(
      double[] edges,
      List<Chord> chords,
      int[] keys,
      boolean provisionalKeys,
      double[] confidences,
      Optional<NavigableMap<Double, Integer>> beats,
      Optional<Reasons> reasons) {
    this.edges = edges;
    this.chords = chords;
    this.keys = keys;
    this.provisionalKeys = provisionalKeys;
    this.confidences = confidences;
    this.beats = beats;
    this.reasons = reasons;
  }

  public List<Chord> chords() {
    return chords;
  }

  public DecodedSteps withKeys(int[] local) {
    return withKeys(local, false);
  }

  public DecodedSteps withKeys(int[] local, boolean provisional) {
    return new DecodedSteps(edges, chords, local, provisional, confidences, beats, reasons);
  }

  public DecodedSteps withConfidences(double[] probabilities) {
    return new DecodedSteps(edges, chords, keys, provisionalKeys, probabilities, beats, reasons);
  }

  public DecodedSteps withBeats(NavigableMap<Double, Integer> numbered) {
    return new DecodedSteps(
        edges, chords, keys, provisionalKeys, confidences, Optional.of(numbered), reasons);
  }

  public DecodedSteps withReasons(Reasons given) {
    return new DecodedSteps(
        edges, chords, keys, provisionalKeys, confidences, beats, Optional.of(given));
  }
}
