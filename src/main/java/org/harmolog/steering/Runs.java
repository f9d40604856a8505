package org.harmolog.steering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.pattern.table.NotRegular;

/**
 * Every change that a sequence may have: a candidate that is held from one slot to another. Those
 * that no rule could tell apart share a number, and a small piece that shows them to the patterns.
 */
final class Runs {
  /**
   * How much of a change the rules ask about, and the most slots for which one may then be held.
   */
  enum Depth {
    CHORDS(Integer.MAX_VALUE),
    TIMING(64),
    NOTES(16);

    final int longest;

    Depth(int longest) {
      this.longest = longest;
    }
  }

  /** The patterns are asked about at most so many runs of two or three changes. */
  private static final long MOST_WINDOWS = 1_000_000;

  final Depth depth;
  private final Piece outline;
  private final List<List<Chord>> candidates;
  private final Map<List<Object>, Integer> numbers = new HashMap<>();
  private final List<Piece> examples = new ArrayList<>();

  /** For each slot, the first of the unbroken stretch of slots in its key. */
  private final int[] keyStarts;

  /** Only with {@code listed} can a run be asked for its number. */
  Runs(Piece outline, List<List<Chord>> candidates, Depth depth, boolean listed) {
    this.outline = outline;
    this.candidates = candidates;
    this.depth = depth;
    keyStarts = new int[candidates.size()];
    for (int slot = 1; listed && slot < keyStarts.length; slot++) {
      keyStarts[slot] =
          outline.localKey(slot).equals(outline.localKey(slot - 1)) ? keyStarts[slot - 1] : slot;
    }
    if (listed) {
      list();
    }
  }

  private void list() {
    List<Set<Chord>> offered = candidates.stream().<Set<Chord>>map(HashSet::new).toList();
    int longest = depth == Depth.CHORDS ? 1 : depth.longest;
    for (int first = 0; first < candidates.size(); first++) {
      for (Chord chord : candidates.get(first)) {
        for (int last = first;
            last < offered.size() && last - first < longest && offered.get(last).contains(chord);
            last++) {
          number(chord, first, last);
        }
      }
    }
  }

  /** The slot that stands for the start of a run: an earlier one, if no rule could tell. */
  int start(int slot) {
    return depth == Depth.CHORDS ? keyStarts[slot] : slot;
  }

  int number(Chord chord, int first, int last) {
    Event event = event(chord, first, last);
    Position at = event.place().position();
    List<Object> look =
        switch (depth) {
          case CHORDS -> List.of(chord, outline.localKey(first));
          case TIMING ->
              Arrays.asList(
                  chord,
                  outline.localKey(first),
                  event.place().section(),
                  at == null ? null : new Position(0, at.beat(), at.length(), at.metre()));
          case NOTES -> List.of(chord, first, last);
        };
    return numbers.computeIfAbsent(
        look,
        fresh -> {
          examples.add(example(event, last));
          return examples.size() - 1;
        });
  }

  private Event event(Chord chord, int first, int last) {
    Place place = outline.place(first);
    Position at = depth == Depth.CHORDS ? null : place.position();
    double length = 0;
    for (int slot = first; at != null && slot <= last; slot++) {
      length += Objects.requireNonNull(outline.place(slot).position()).length();
    }
    return new Event(
        chord,
        new Place(
            at == null ? null : new Position(at.bar(), at.beat(), length, at.metre()),
            null,
            outline.localKey(first),
            place.section()));
  }

  /** Silence follows the change, or it would have all the later notes. */
  private Piece example(Event event, int last) {
    boolean followed = depth == Depth.NOTES && last + 1 < outline.size();
    Piece piece =
        new Piece(
            "",
            Map.of(),
            HomeKey.given(outline.key()),
            outline.origin(),
            followed ? List.of(event, event(Chord.NONE, last + 1, last + 1)) : List.of(event));
    return depth == Depth.NOTES && outline.hasNotes()
        ? piece.withNotes(() -> outline.score().orElseThrow())
        : piece;
  }

  int count() {
    return examples.size();
  }

  /** Each run is the first change of the piece that has its number. */
  EncodedChanges encoded() {
    return new EncodedChanges(new Corpus("", examples), Runs::windows);
  }

  /** Any change may follow any other, so every series of their looks is listed. */
  private static Stream<int[]> windows(int[] looks, int width) {
    Map<Integer, Integer> firsts = new LinkedHashMap<>();
    IntStream.range(0, looks.length).forEach(symbol -> firsts.putIfAbsent(looks[symbol], symbol));
    int[] shown = firsts.values().stream().mapToInt(Integer::intValue).toArray();
    if (Math.pow(shown.length, width) > MOST_WINDOWS) {
      throw new NotRegular();
    }
    Stream<int[]> series = Stream.of(new int[0]);
    for (int length = 1; length <= width; length++) {
      series =
          series.flatMap(
              head ->
                  IntStream.of(shown)
                      .mapToObj(
                          symbol ->
                              IntStream.concat(IntStream.of(head), IntStream.of(symbol))
                                  .toArray()));
    }
    return series;
  }
}
