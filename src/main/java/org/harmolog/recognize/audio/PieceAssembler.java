package org.harmolog.recognize.audio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.audio.Chromagram;
import org.harmolog.format.timed.Marks;
import org.harmolog.inference.LogScores;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.TimeSpan;
import org.harmolog.music.Uncertainty;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.Transcription;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.Spelling;

/**
 * Turns a model's steps into a piece: chords joined, spelled for their keys, and placed in bars.
 */
public final class PieceAssembler {
  /** How much the home key's odds gain from being the local key throughout, as against never. */
  private static final double LOCAL_KEY_ODDS = 20;

  private static final double LIKELY_KEY = 0.03;

  private final PreparedRecording prepared;
  private final DecodedSteps decoded;

  /** The chord of each step: the model's, or one that was given. */
  private final List<Chord> chords;

  private final BitSet given = new BitSet();
  private final Marks marks = new Marks();
  private final Map<Key, Double> homes;
  private final Key home;

  /** The first step of each chord, and the end. */
  private final int[] starts;

  private PieceAssembler(
      PreparedRecording prepared, DecodedSteps decoded, Function<Piece, double[]> keyOdds) {
    this.prepared = prepared;
    this.decoded = decoded;
    chords = new ArrayList<>(decoded.chords);
    prepared.given().chords().ifPresent(known -> known.events().forEach(this::overwrite));
    starts =
        IntStream.rangeClosed(0, chords.size())
            .filter(i -> i == 0 || i == chords.size() || !chords.get(i).equals(chords.get(i - 1)))
            .toArray();
    decoded.beats.orElse(prepared.beats()).forEach(marks::beat);
    prepared.given().marks().sections().forEach(marks::section);
    homes =
        prepared
            .given()
            .key()
            .or(prepared.given().marks()::homeKey)
            .map(key -> Map.of(key, 1.0))
            .orElseGet(() -> likelyKeys(keyOdds.apply(piece(HomeKey.UNKNOWN)), decoded.keys));
    home = homes.keySet().iterator().next();
    int longest = LogScores.best(timeInKeys(decoded.keys));
    for (int step = 0; step < chords.size(); step++) {
      Key heard =
          decoded.keys.length == 0 || decoded.keys[step] == longest
              ? home
              : KeyCode.key(decoded.keys[step]);
      marks.key(
          decoded.edges[step],
          decoded.edges[step + 1],
          prepared.givenKey(decoded.edges[step] / 2 + decoded.edges[step + 1] / 2).orElse(heard));
    }
  }

  private void overwrite(Event known) {
    TimeSpan time = requireNonNull(known.place().time());
    for (int step = PreparedRecording.stepAt(decoded.edges, time.start());
        step <= PreparedRecording.stepAt(decoded.edges, time.end());
        step++) {
      double middle = (decoded.edges[step] + decoded.edges[step + 1]) / 2;
      if (middle >= time.start() && middle < time.end() && !known.chord().equals(Chord.UNKNOWN)) {
        chords.set(step, known.chord());
        given.set(step);
      }
    }
  }

  private static double[] timeInKeys(int[] local) {
    double[] shares = new double[KeyCode.COUNT];
    IntStream.of(local).forEach(key -> shares[key]++);
    return LogScores.normalised(shares);
  }

  /**
   * The home keys that are worth keeping, the likeliest first, from their log odds and the local
   * key at each step.
   */
  private static Map<Key, Double> likelyKeys(double[] scores, int[] local) {
    double[] time = timeInKeys(local);
    Arrays.setAll(scores, key -> scores[key] + Math.log1p(LOCAL_KEY_ODDS * time[key]));
    double[] shares = LogScores.softmax(scores);
    return worthKeeping(shares);
  }

  /** The keys with a fair share, the likeliest first. */
  static Map<Key, Double> worthKeeping(double[] shares) {
    double total = DoubleStream.of(shares).filter(share -> share >= LIKELY_KEY).sum();
    Map<Key, Double> keys = new LinkedHashMap<>();
    IntStream.range(0, shares.length)
        .filter(key -> shares[key] >= LIKELY_KEY)
        .boxed()
        .sorted(Comparator.comparingDouble(key -> -shares[key]))
        .forEach(key -> keys.put(KeyCode.key(key), shares[key] / total));
    return keys;
  }

  private Piece piece(HomeKey key) {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i + 1 < starts.length; i++) {
      Place place = place(starts[i], starts[i + 1]);
      Chord chord = chords.get(starts[i]);
      Key local = place.localKey();
      events.add(new Event(local == null ? chord : Spelling.onChart(chord, local), place));
    }
    return new Piece(
        prepared.recording().title(),
        Map.of(),
        key,
        new Piece.Origin(prepared.recording().file(), 1, true),
        events);
  }

  private Place place(int from, int to) {
    return marks.place(new TimeSpan(rounded(decoded.edges[from]), rounded(decoded.edges[to])));
  }

  private static double rounded(double seconds) {
    return Math.round(seconds * 1000) / 1000.0;
  }

  /** {@code keyOdds} gives the log odds of each key from a piece's chords. */
  public static Transcription transcription(
      PreparedRecording prepared, DecodedSteps decoded, Function<Piece, double[]> keyOdds) {
    return new PieceAssembler(prepared, decoded, keyOdds).transcription();
  }

  private Transcription transcription() {
    HomeKey.Origin origin =
        prepared.hasGivenKeys() ? HomeKey.Origin.GIVEN : HomeKey.Origin.ESTIMATED;
    Piece heard = piece(new HomeKey(home.tonic(), home.mode(), origin));
    boolean analysed = decoded.provisionalKeys && !prepared.hasGivenKeys();
    Piece piece =
        decoded
            .keyed
            .map(earlier -> RecordingKeys.held(heard, earlier, decoded.edges, starts))
            .orElseGet(() -> analysed ? RecordingKeys.analysed(heard) : heard);
    Transcription found =
        new Transcription(
            piece,
            Optional.of(prepared.recording()),
            confidences(),
            () ->
                decoded
                    .reasons
                    .map(reasons -> uncertainty(reasons, piece))
                    .map(doubts -> analysed ? RecordingKeys.over(doubts, piece) : doubts),
            (index, rival) -> compare(piece, index, rival));
    return decoded
        .scores
        .map(
            steps ->
                found.withScores(
                    () -> new BeatScores(steps.get(), found, starts, cuts(), given, this::place)))
        .orElse(found);
  }

  /** The mean over each chord's steps, if the model gives any. */
  private List<Double> confidences() {
    if (decoded.confidences.length == 0) {
      return List.of();
    }
    return IntStream.range(1, starts.length)
        .mapToObj(
            i ->
                Arrays.stream(decoded.confidences, starts[i - 1], starts[i])
                    .average()
                    .orElseThrow())
        .toList();
  }

  private Comparison compare(Piece piece, int index, Optional<Chord> rival) {
    if (decoded.reasons.isEmpty()) {
      throw new InputException(
          piece.origin().file(),
          0,
          "only the Markov logic models give reasons; take the default, or one of the mln models");
    }
    Comparison found =
        decoded.reasons.get().comparer().compare(starts[index], starts[index + 1], rival);
    Chord other = rival.orElseGet(() -> Spelling.onChart(found.rival(), piece.localKey(index)));
    return new Comparison(piece.chord(index), other, found.margin(), found.remarks());
  }

  /** The first step of each beat and of each chord that is too short to hold one, and the end. */
  private NavigableSet<Integer> cuts() {
    NavigableSet<Integer> cuts = new TreeSet<>(IntStream.of(starts).boxed().toList());
    for (double beat : prepared.beatEdges()) {
      int step = PreparedRecording.stepAt(decoded.edges, beat + Chromagram.HOP);
      if (cuts.subSet(step - 1, step + 2).isEmpty()) {
        cuts.add(step);
      }
    }
    return cuts;
  }

  private Uncertainty uncertainty(DecodedSteps.Reasons reasons, Piece piece) {
    int[] edges = cuts().stream().mapToInt(i -> i).toArray();
    IntFunction<Place> places =
        slot -> {
          Place place = place(edges[slot], edges[slot + 1]);
          int chord = Arrays.binarySearch(starts, edges[slot]);
          return new Place(
              place.position(),
              place.time(),
              piece.localKey(chord < 0 ? -chord - 2 : chord),
              place.section());
        };
    List<Uncertainty.Slot> slots =
        reasons
            .posteriors()
            .at(
                IntStream.range(1, edges.length).map(i -> (edges[i - 1] + edges[i]) / 2).toArray(),
                places);
    return new Uncertainty(
        slots.stream()
            .map(
                slot ->
                    new Uncertainty.Slot(
                        slot.place(),
                        slot.chords().stream()
                            .map(chord -> Spelling.onChart(chord, piece.key()))
                            .toList(),
                        slot.chances()))
            .toList(),
        homes);
  }
}
