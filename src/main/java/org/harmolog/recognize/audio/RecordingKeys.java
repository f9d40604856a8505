package org.harmolog.recognize.audio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Uncertainty;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.Spelling;
import org.harmolog.tonal.TonalAnalyser;

/** Gives a transcribed recording the keys that the tonal analysis finds in its timed chords. */
public final class RecordingKeys {
  /** Spelling follows the key and also speaks for it, so the two are settled by turns. */
  private static final int MOST_TURNS = 3;

  private static final int SAMPLES = 12;

  private RecordingKeys() {}

  /** Bars are left out, so that the result is the same as for the piece's own {@code .lab} file. */
  private static Piece timed(Piece piece, List<Event> events) {
    return new Piece(
        piece.title(),
        Map.of(),
        HomeKey.UNKNOWN,
        piece.origin(),
        events.stream()
            .map(event -> new Event(event.chord(), new Place(null, event.place().time(), null, "")))
            .toList());
  }

  static Piece analysed(Piece heard) {
    Piece piece = heard;
    for (int turn = 1; ; turn++) {
      Piece found = TonalAnalyser.SHIPPED.complete(timed(piece, piece.events()));
      List<Event> events = new ArrayList<>();
      boolean respelled = false;
      for (int i = 0; i < piece.size(); i++) {
        Place place = piece.place(i);
        Chord chord =
            turn < MOST_TURNS
                ? Spelling.onChart(piece.chord(i), found.localKey(i))
                : piece.chord(i);
        respelled |= !chord.equals(piece.chord(i));
        events.add(
            new Event(
                chord,
                new Place(place.position(), place.time(), found.localKey(i), place.section())));
      }
      piece = new Piece(piece.title(), Map.of(), found.homeKey(), piece.origin(), events);
      if (!respelled) {
        return piece;
      }
    }
  }

  /**
   * The same chords, with the probability of each home key averaged over the best sequence and
   * others drawn from the posteriors.
   */
  static Uncertainty over(Uncertainty chords, Piece best) {
    double[] shares =
        LogScores.softmax(TonalAnalyser.SHIPPED.homeScores(timed(best, best.events())));
    SplittableRandom random = new SplittableRandom(1);
    for (int sample = 0; sample < SAMPLES; sample++) {
      double[] own =
          LogScores.softmax(TonalAnalyser.SHIPPED.homeScores(timed(best, drawn(chords, random))));
      Arrays.setAll(shares, key -> shares[key] + own[key]);
    }
    int home = KeyCode.of(best.key());
    shares[home] = LogScores.max(shares);
    Map<Key, Double> keys = new LinkedHashMap<>(Map.of(best.key(), 0.0));
    PieceAssembler.worthKeeping(LogScores.normalised(shares))
        .forEach((key, share) -> keys.put(KeyCode.of(key) == home ? best.key() : key, share));
    return new Uncertainty(chords.slots(), keys);
  }

  private static List<Event> drawn(Uncertainty chords, SplittableRandom random) {
    List<Event> events = new ArrayList<>();
    int candidate = 0;
    for (Uncertainty.Slot slot : chords.slots()) {
      candidate =
          LogScores.draw(
              slot.chances().get(candidate).stream().mapToDouble(Double::doubleValue).toArray(),
              random);
      events.add(new Event(slot.chords().get(candidate), slot.place()));
    }
    return events;
  }

  /** The local key that a timed piece has in the middle of each step. */
  public static List<Key> byStep(Piece piece, double[] edges) {
    List<Key> keys = new ArrayList<>();
    for (int step = 0, index = 0; step + 1 < edges.length; step++) {
      while (index + 1 < piece.size()
          && 2 * Objects.requireNonNull(piece.place(index).time()).end()
              <= edges[step] + edges[step + 1]) {
        index++;
      }
      keys.add(piece.localKey(index));
    }
    return keys;
  }

  /** A piece in the keys of an earlier reading. {@code starts} has the first step of each chord. */
  static Piece held(Piece heard, Piece earlier, double[] edges, int[] starts) {
    List<Key> keys = byStep(earlier, edges);
    List<Event> events = new ArrayList<>();
    for (int index = 0; index < heard.size(); index++) {
      Key key = keys.get(starts[index]);
      Place place = heard.place(index);
      events.add(
          new Event(
              Spelling.onChart(heard.chord(index), key),
              new Place(place.position(), place.time(), key, place.section())));
    }
    return new Piece(heard.title(), Map.of(), earlier.homeKey(), heard.origin(), events);
  }
}
