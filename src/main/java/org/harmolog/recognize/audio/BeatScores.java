package org.harmolog.recognize.audio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.harmolog.audio.Recording;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.SlotScores;
import org.harmolog.recognize.Transcription;
import org.harmolog.theory.Spelling;

/** A recording's scores by beats, and by the shorter chords that were found. */
final class BeatScores implements SlotScores {
  private final StepScores steps;
  private final Recording recording;
  private final Piece found;

  /** The first step of each slot, and the end. */
  private final int[] edges;

  private final int[] starts;
  private final BitSet given;
  private final BiFunction<Integer, Integer, Place> places;

  /** The steps of each slot, as one. */
  private final List<StepScores.Step> slots = new ArrayList<>();

  /**
   * Sums the steps.
   *
   * @param changes the first step of each chord that was found, and the end
   * @param cuts those, and the other steps at which a chord may begin
   * @param given the steps whose chords the user has given
   * @param places gives the place of the steps from one up to another
   */
  BeatScores(
      StepScores steps,
      Transcription found,
      int[] changes,
      NavigableSet<Integer> cuts,
      BitSet given,
      BiFunction<Integer, Integer, Place> places) {
    this.steps = steps;
    this.recording = found.recording().orElseThrow();
    this.found = found.piece();
    this.given = given;
    this.places = places;
    edges =
        IntStream.rangeClosed(0, cuts.last())
            .filter(step -> cuts.contains(step) || given.get(step) != given.get(step - 1))
            .toArray();
    starts = IntStream.of(changes).map(step -> Arrays.binarySearch(edges, step)).toArray();
    for (int slot = 0; slot + 1 < edges.length; slot++) {
      slots.add(sum(edges[slot], edges[slot + 1]));
    }
  }

  private StepScores.Step sum(int from, int to) {
    StepScores.Step first = steps.at(from);
    double[] alone = first.alone().clone();
    double[] confidences = first.confidences().clone();
    for (int step = from + 1; step < to; step++) {
      StepScores.Step next = steps.at(step);
      for (int chord = 0; chord < alone.length; chord++) {
        alone[chord] += next.alone()[chord] + next.moves().score(chord, chord);
        confidences[chord] += next.confidences()[chord];
      }
    }
    return new StepScores.Step(alone, first.moves(), confidences);
  }

  @Override
  public int[] starts() {
    return starts;
  }

  /** A given chord that the model does not know scores as silence. */
  @Override
  public int found(int index) {
    int label = steps.chords().find(found.chord(index));
    return label == ChordDictionary.OTHER ? steps.chords().none() : label;
  }

  @Override
  public boolean isGiven(int slot) {
    return given.get(edges[slot]);
  }

  @Override
  public Place place(int from, int to, Key key) {
    Place place = places.apply(edges[from], edges[to]);
    return new Place(place.position(), place.time(), key, place.section());
  }

  @Override
  public List<Chord> vocabulary(Key key) {
    return IntStream.range(0, steps.chords().size())
        .mapToObj(label -> Spelling.onChart(steps.chords().chord(label), key))
        .toList();
  }

  @Override
  public int label(Chord chord, Key key) {
    return steps.chords().find(chord);
  }

  @Override
  public double[] alone(int slot) {
    return isGiven(slot) ? new double[steps.chords().size()] : slots.get(slot).alone();
  }

  @Override
  public double link(int slot, int before, int label) {
    return slots.get(slot).moves().score(before, label);
  }

  @Override
  public String remainder() {
    return "the seventh and the bass";
  }

  @Override
  public Transcription read(Piece piece, List<SemiMarkov.Segment> runs) {
    int[] path = new int[edges[edges.length - 1]];
    List<Double> confidences = new ArrayList<>();
    for (SemiMarkov.Segment run : runs) {
      Arrays.fill(path, edges[run.start()], edges[run.end()], run.label());
      double sum =
          slots.subList(run.start(), run.end()).stream()
              .mapToDouble(slot -> slot.confidences()[run.label()])
              .sum();
      confidences.add(sum / (edges[run.end()] - edges[run.start()]));
    }
    return new Transcription(
        piece,
        Optional.of(recording),
        confidences,
        Optional::empty,
        (index, asked) -> {
          Chord rival = asked.orElseThrow();
          int label = steps.chords().find(rival);
          if (label == ChordDictionary.OTHER) {
            throw new InputException(recording.file(), 0, "this model cannot hear " + rival);
          }
          SemiMarkov.Segment run = runs.get(index);
          return new Comparison(
              piece.chord(index),
              rival,
              steps.margin(path, edges[run.start()], edges[run.end()], label),
              List.of());
        });
  }
}
