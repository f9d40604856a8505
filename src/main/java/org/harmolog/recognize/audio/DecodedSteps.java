package org.harmolog.recognize.audio;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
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
  int[] keys = new int[0];

  /** The probability of each step's chord; empty if the model gives none. */
  double[] confidences = new double[0];

  /** The time and number of each beat, if the model numbers them itself. */
  Optional<NavigableMap<Double, Integer>> beats = Optional.empty();

  Optional<Reasons> reasons = Optional.empty();

  Optional<Supplier<StepScores>> scores = Optional.empty();

  /**
   * Whether those keys served only to find the chords, and leave the last word to the tonal
   * analysis.
   */
  boolean provisionalKeys;

  /** An earlier reading whose keys are to be reported, since these chords were chosen in them. */
  Optional<Piece> keyed = Optional.empty();

  public DecodedSteps(double[] edges, List<Chord> chords) {
    this.edges = edges;
    this.chords = List.copyOf(chords);
  }

  /** {@code path} holds the number of each step's chord in the dictionary. */
  public DecodedSteps(double[] edges, ChordDictionary dictionary, int[] path) {
    this(edges, IntStream.of(path).mapToObj(dictionary::chord).toList());
  }

  private DecodedSteps changed(Consumer<DecodedSteps> change) {
    DecodedSteps copy = new DecodedSteps(edges, chords);
    copy.keys = keys;
    copy.confidences = confidences;
    copy.beats = beats;
    copy.reasons = reasons;
    copy.scores = scores;
    copy.provisionalKeys = provisionalKeys;
    copy.keyed = keyed;
    change.accept(copy);
    return copy;
  }

  public List<Chord> chords() {
    return chords;
  }

  public DecodedSteps withKeys(int[] local) {
    return withKeys(local, false);
  }

  public DecodedSteps withKeys(int[] local, boolean provisional) {
    return changed(
        copy -> {
          copy.keys = local;
          copy.provisionalKeys = provisional;
        });
  }

  public DecodedSteps withConfidences(double[] probabilities) {
    return changed(copy -> copy.confidences = probabilities);
  }

  public DecodedSteps withBeats(NavigableMap<Double, Integer> numbered) {
    return changed(copy -> copy.beats = Optional.of(numbered));
  }

  public DecodedSteps withReasons(Reasons given) {
    return changed(copy -> copy.reasons = Optional.of(given));
  }

  public DecodedSteps withScores(Supplier<StepScores> given) {
    return changed(copy -> copy.scores = Optional.of(given));
  }

  /** The same, to be reported in the keys of an earlier reading of the recording. */
  public DecodedSteps inKeysOf(Piece earlier) {
    return changed(copy -> copy.keyed = Optional.of(earlier));
  }
}
