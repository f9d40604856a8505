package org.harmolog.recognize;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.audio.Chromagram;
import org.harmolog.format.InputException;
import org.harmolog.format.Marks;
import org.harmolog.inference.Scores;
import org.harmolog.knowledge.KeyFinder;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.TimeSpan;
import org.harmolog.music.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * Turns a model's steps into a piece: chords joined, spelled for their keys, and placed in bars.
 */
final class Engraver {
  /** How much the home key's odds gain from being the local key throughout, as against never. */
  private static final double LOCAL_KEY_ODDS = 20;

  private static final double LIKELY_KEY = 0.03;

  private final Hearing hearing;
  private final Decoded decoded;
  private final Marks marks = new Marks();
  private final Map<Key, Double> homes;
  private final Key home;

  /** The first step of each chord, and the end. */
  private final int[] starts;

  private Engraver(Hearing hearing, Decoded decoded, Function<Piece, double[]> keyOdds) {
    this.hearing = hearing;
    this.decoded = decoded;
    hearing.given.chords().ifPresent(known -> known.events().forEach(this::overwrite));
    List<Chord> chords = decoded.chords;
    starts =
        IntStream.rangeClosed(0, chords.size())
            .filter(i -> i == 0 || i == chords.size() || !chords.get(i).equals(chords.get(i - 1)))
            .toArray();
    decoded.beats.orElse(hearing.beats).forEach(marks::beat);
    hearing.given.marks().sections().forEach(marks::section);
    homes =
        hearing
            .given
            .key()
            .or(hearing.given.marks()::homeKey)
            .map(key -> Map.of(key, 1.0))
            .orElseGet(() -> likelyKeys(keyOdds.apply(piece(HomeKey.UNKNOWN)), decoded.keys));
    home = homes.keySet().iterator().next();
    int longest = Scores.best(timeInKeys(decoded.keys));
    for (int step = 0; step < chords.size(); step++) {
      Key heard =
          decoded.keys.length == 0 || decoded.keys[step] == longest
              ? home
              : Vocabulary.key(decoded.keys[step]);
      marks.key(
          decoded.edges[step],
          decoded.edges[step + 1],
          hearing.givenKey(decoded.edges[step] / 2 + decoded.edges[step + 1] / 2).orElse(heard));
    }
  }

  private void overwrite(Event known) {
    TimeSpan time = requireNonNull(known.place().time());
    for (int step = Hearing.stepAt(decoded.edges, time.start());
        step <= Hearing.stepAt(decoded.edges, time.end());
        step++) {
      double middle = (decoded.edges[step] + decoded.edges[step + 1]) / 2;
      if (middle >= time.start() && middle < time.end() && !known.chord().equals(Chord.UNKNOWN)) {
        decoded.chords.set(step, known.chord());
      }
    }
  }

  private static double[] timeInKeys(int[] local) {
    double[] shares = new double[KeyFinder.KEYS];
    IntStream.of(local).forEach(key -> shares[key]++);
    return Scores.normalised(shares);
  }

  /**
   * The home keys that are worth keeping, the likeliest first, from their log odds and the local
   * key at each step.
   */
  static Map<Key, Double> likelyKeys(double[] scores, int[] local) {
    double[] time = timeInKeys(local);
    Arrays.setAll(scores, key -> scores[key] + Math.log1p(LOCAL_KEY_ODDS * time[key]));
    double[] shares = Scores.softmax(scores);
    double total = DoubleStream.of(shares).filter(share -> share >= LIKELY_KEY).sum();
    Map<Key, Double> keys = new LinkedHashMap<>();
    IntStream.range(0, shares.length)
        .filter(key -> shares[key] >= LIKELY_KEY)
        .boxed()
        .sorted(Comparator.comparingDouble(key -> -shares[key]))
        .forEach(key -> keys.put(Vocabulary.key(key), shares[key] / total));
    return keys;
  }

  private Piece piece(HomeKey key) {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i + 1 < starts.length; i++) {
      Place place =
          marks.place(
              new TimeSpan(
                  rounded(decoded.edges[starts[i]]), rounded(decoded.edges[starts[i + 1]])));
      events.add(new Event(spelled(decoded.chords.get(starts[i]), place.localKey()), place));
    }
    return new Piece(
        hearing.recording.title(),
        Map.of(),
        key,
        new Piece.Origin(hearing.recording.file(), 1, true),
        events);
  }

  private static double rounded(double seconds) {
    return Math.round(seconds * 1000) / 1000.0;
  }

  /**
   * Major chords lean to the flat side of a key, as borrowed chords do, and the others to the sharp
   * side.
   */
  static Chord spelled(Chord chord, @Nullable Key key) {
    if (key == null || !chord.hasRoot()) {
      return chord;
    }
    boolean flatSide = !chord.tones().contains(new Interval(3, -1));
    int lowest =
        key.signature() + (flatSide ? -5 : chord.tones().contains(new Interval(5, -1)) ? -1 : -3);
    return chord.transposed(
        chord.root().upTo(new Note(lowest + Math.floorMod(chord.root().fifths() - lowest, 12))));
  }

  /** {@code keyOdds} gives the log odds of each key from a piece's chords. */
  static Transcription transcription(
      Hearing hearing, Decoded decoded, Function<Piece, double[]> keyOdds) {
    Engraver engraver = new Engraver(hearing, decoded, keyOdds);
    int[] starts = engraver.starts;
    Piece piece =
        engraver.piece(
            new HomeKey(
                engraver.home.tonic(),
                engraver.home.mode(),
                hearing.hasGivenKeys() ? HomeKey.Origin.GIVEN : HomeKey.Origin.ESTIMATED));
    List<Double> confidences =
        IntStream.range(0, decoded.confidences.length == 0 ? 0 : piece.size())
            .mapToObj(
                i ->
                    Arrays.stream(decoded.confidences, starts[i], starts[i + 1])
                        .average()
                        .orElseThrow())
            .toList();
    return new Transcription(
        piece,
        Optional.of(hearing.recording),
        confidences,
        () -> decoded.doubts.map(engraver::uncertainty),
        (index, rival) -> {
          Comparison found =
              decoded
                  .judge
                  .orElseThrow(
                      () ->
                          new InputException(
                              piece.origin().file(),
                              0,
                              "only the Markov logic models give reasons; take the default, or one of the mln models"))
                  .compare(starts[index], starts[index + 1], rival);
          return new Comparison(
              piece.chord(index),
              rival.orElseGet(() -> spelled(found.rival(), piece.localKey(index))),
              found.margin(),
              found.remarks());
        });
  }

  /** A slot for each beat, and for each chord that is too short to hold one. */
  private Uncertainty uncertainty(Decoded.Doubts doubts) {
    NavigableSet<Integer> cuts = new TreeSet<>(IntStream.of(starts).boxed().toList());
    for (double beat : hearing.beatEdges) {
      int step = Hearing.stepAt(decoded.edges, beat + Chromagram.HOP);
      if (cuts.subSet(step - 1, step + 2).isEmpty()) {
        cuts.add(step);
      }
    }
    int[] edges = cuts.stream().mapToInt(i -> i).toArray();
    List<Uncertainty.Slot> slots =
        doubts.at(
            IntStream.range(1, edges.length).map(i -> (edges[i - 1] + edges[i]) / 2).toArray(),
            slot ->
                marks.place(
                    new TimeSpan(
                        rounded(decoded.edges[edges[slot]]),
                        rounded(decoded.edges[edges[slot + 1]]))));
    return new Uncertainty(
        slots.stream()
            .map(
                slot ->
                    new Uncertainty.Slot(
                        slot.place(),
                        slot.chords().stream().map(chord -> spelled(chord, home)).toList(),
                        slot.chances()))
            .toList(),
        homes);
  }
}
