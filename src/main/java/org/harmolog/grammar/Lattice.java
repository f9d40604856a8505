package org.harmolog.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.format.sheet.CandidateChart;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Metre;
import org.harmolog.music.NotationException;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.music.Uncertainty;

/**
 * Candidate chords at each place, with confidences.
 *
 * @param positions where each place stands; none if its source has no bars
 */
public record Lattice(List<List<Lattice.Candidate>> places, List<Position> positions) {
  /** A chord, and the logarithm of the confidence in it. */
  public record Candidate(Chord chord, double evidence) {}

  /** Only a {@code ?} has more candidates than this. */
  private static final int MANY = 100;

  private static final int MOST_PLACES = 5000;
  private static final Pattern TOKEN = Pattern.compile("\\{[^{}]*}|[^\\s|{}]+|[{}|]");

  public Lattice {
    places = places.stream().map(List::copyOf).toList();
    positions = List.copyOf(positions);
  }

  public Lattice(List<List<Candidate>> places) {
    this(places, List.of());
  }

  /** Other candidates at the same places. */
  public Lattice with(List<List<Candidate>> others) {
    return new Lattice(others, positions);
  }

  /** A lattice of certain chords. */
  public static Lattice of(List<Chord> chords) {
    return new Lattice(chords.stream().map(chord -> List.of(new Candidate(chord, 0))).toList());
  }

  /**
   * A place for each change of a piece. Where its chords are in doubt, the candidates are those at
   * the change's middle.
   */
  public static Lattice of(Piece piece) {
    double[][] chances = piece.uncertainty().map(Uncertainty::marginals).orElse(new double[0][]);
    Map<Integer, List<Integer>> slots =
        IntStream.range(0, chances.length).boxed().collect(Collectors.groupingBy(piece::chordAt));
    List<List<Candidate>> places = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (int index :
        chances.length == piece.size()
            ? IntStream.range(0, piece.size()).toArray()
            : piece.changes()) {
      List<Integer> own = slots.getOrDefault(index, List.of());
      List<Candidate> candidates = new ArrayList<>();
      if (!own.isEmpty() && !piece.chord(index).equals(Chord.NONE)) {
        int slot = own.get(own.size() / 2);
        List<Chord> chords = piece.uncertainty().orElseThrow().slots().get(slot).chords();
        IntStream.range(0, chords.size())
            .filter(i -> chords.get(i).hasRoot() && chances[slot][i] > 0)
            .forEach(i -> candidates.add(new Candidate(chords.get(i), Math.log(chances[slot][i]))));
      }
      if (candidates.isEmpty() && piece.chord(index).hasRoot()) {
        candidates.add(new Candidate(piece.chord(index), 0));
      }
      if (!candidates.isEmpty()) {
        places.add(candidates);
        starts.add(index);
      }
    }
    return new Lattice(within(places, piece.origin().file()), positions(piece, starts));
  }

  /** Each lasts until the next begins. */
  private static List<Position> positions(Piece piece, List<Integer> starts) {
    List<Position> all = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      Position at = piece.place(starts.get(i)).position();
      if (at == null) {
        return List.of();
      }
      double length =
          IntStream.range(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : piece.size())
              .mapToObj(index -> piece.place(index).position())
              .mapToDouble(own -> own == null ? 0 : own.length())
              .sum();
      all.add(new Position(at.bar(), at.beat(), length, at.metre(), at.printedBar()));
    }
    return all;
  }

  private static List<List<Candidate>> within(List<List<Candidate>> places, String file) {
    if (places.isEmpty() || places.size() > MOST_PLACES) {
      throw new InputException(
          file,
          1,
          places.isEmpty()
              ? "there are no chords"
              : "there are more than " + MOST_PLACES + " places");
    }
    return places;
  }

  /** Whether a text has candidates, and so is no plain chart. */
  public static boolean isOne(String text) {
    return text.contains("{")
        || Pattern.compile("(?:^|[\\s|])\\?(?:$|[\\s|])").matcher(text).find();
  }

  /** Reads {@code C {F:0.9 Dm:0.8} | ? C}. The places of a bar share it evenly. */
  public static Lattice parse(TextFile file) {
    List<List<Candidate>> places = new ArrayList<>();
    List<Position> positions = new ArrayList<>();
    boolean barred = false;
    for (TextFile.Line line : file.lines().filter(own -> !own.text().startsWith("#")).toList()) {
      for (String token : TOKEN.matcher(line.text()).results().map(MatchResult::group).toList()) {
        if (token.equals("|")) {
          barred = true;
          closeBar(positions, places.size());
          continue;
        }
        try {
          places.add(places.size() > MOST_PLACES ? List.of() : place(token));
        } catch (NotationException e) {
          throw file.error(line.number(), String.valueOf(e.getMessage()));
        }
      }
      closeBar(positions, places.size());
    }
    return new Lattice(within(places, file.name()), barred ? positions : List.of());
  }

  /** Gives the places that have no position yet a bar. */
  private static void closeBar(List<Position> positions, int places) {
    int count = places - positions.size();
    int bar = positions.isEmpty() ? 1 : positions.get(positions.size() - 1).bar() + 1;
    double length = (double) Metre.COMMON.beats() / count;
    for (int i = 0; i < count; i++) {
      positions.add(new Position(bar, 1 + i * length, length, Metre.COMMON));
    }
  }

  private static List<Candidate> place(String token) {
    return CandidateChart.candidates(token).entrySet().stream()
        .map(entry -> new Candidate(entry.getKey(), Math.log(entry.getValue())))
        .toList();
  }

  /** The indexes of a piece's changes that are not silence. */
  public static int[] sounding(Piece piece) {
    return IntStream.of(piece.changes()).filter(i -> piece.chord(i).hasRoot()).toArray();
  }

  /** Whether a place is a {@code ?}, which any chord may fill. */
  public boolean isOpen(int place) {
    return places.get(place).size() > MANY;
  }

  public int size() {
    return places.size();
  }

  /**
   * This lattice with one chord at a place. It keeps its confidence, or is as sure as the least
   * sure there.
   */
  public Lattice forcing(int place, Chord chord) {
    List<Candidate> rivals = places.get(place);
    double evidence =
        rivals.stream()
            .filter(rival -> rival.chord().equals(chord))
            .mapToDouble(Candidate::evidence)
            .findFirst()
            .orElseGet(() -> rivals.stream().mapToDouble(Candidate::evidence).min().orElseThrow());
    List<List<Candidate>> forced = new ArrayList<>(places);
    forced.set(place, List.of(new Candidate(chord, evidence)));
    return with(forced);
  }

  /**
   * A piece of the surest candidate at each place, a bar each if it has no bars. Where more than a
   * few tie, it has silence.
   */
  public Piece likeliest(HomeKey key) {
    List<Event> events = new ArrayList<>();
    for (List<Candidate> place : places) {
      Candidate best = Collections.max(place, Comparator.comparingDouble(Candidate::evidence));
      boolean open =
          place.stream().filter(rival -> rival.evidence() == best.evidence()).count() > 12;
      events.add(
          new Event(
              open ? Chord.NONE : best.chord(),
              new Place(
                  positions.isEmpty()
                      ? new Position(events.size() + 1, 1, 4, Metre.COMMON)
                      : positions.get(events.size()),
                  null,
                  null,
                  "")));
    }
    return new Piece("chart", Map.of(), key, new Piece.Origin("chart", 1), events);
  }

  /** This lattice with a {@code ?} after it. */
  public Lattice withOpenEnd() {
    return new Lattice(Stream.concat(places.stream(), Stream.of(place("?"))).toList());
  }
}
