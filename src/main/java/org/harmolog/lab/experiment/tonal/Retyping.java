package org.harmolog.lab.experiment.tonal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Metre;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;

/** Pieces as a user might type them: without what a source knows, or cut short. */
public final class Retyping {
  private Retyping() {}

  /** The piece with no home key and no local keys. */
  public static Piece keyless(Piece piece) {
    return of(piece, piece.events().stream().map(Event::withoutKey).toList());
  }

  /** Some chords, a bar each, with no key. */
  public static Piece bare(Piece piece, List<Chord> chords) {
    return of(
        piece,
        IntStream.range(0, chords.size())
            .mapToObj(
                i ->
                    new Event(
                        chords.get(i),
                        new Place(new Position(i + 1, 1, 4, Metre.COMMON), null, null, "")))
            .toList());
  }

  /** The changes of a piece with its silences left out, and without its bass notes unless asked. */
  public static List<Chord> changes(Piece piece, boolean withBasses) {
    List<Chord> chords = new ArrayList<>();
    for (int index : Lattice.sounding(piece)) {
      Chord chord =
          withBasses ? piece.chord(index) : piece.chord(index).over(piece.chord(index).root());
      if (chords.isEmpty() || !chords.get(chords.size() - 1).equals(chord)) {
        chords.add(chord);
      }
    }
    return chords;
  }

  /** The chords of a passage with their rhythm, from bar 1 and with no key or section. */
  public static Piece excerpt(Passage passage) {
    Piece piece = passage.piece();
    int firstBar = position(piece, passage.first()).bar();
    List<Event> events = new ArrayList<>();
    for (int i = passage.first(); i <= passage.last(); i++) {
      Position at = position(piece, i);
      events.add(
          new Event(
              piece.chord(i),
              new Place(
                  new Position(at.bar() - firstBar + 1, at.beat(), at.length(), at.metre()),
                  null,
                  null,
                  "")));
    }
    return of(piece, events);
  }

  /**
   * The first so many bars of the first section of each name, if they hold two different chords.
   */
  public static List<Passage> sections(Piece piece, int bars) {
    Map<String, Passage> sections = new LinkedHashMap<>();
    for (int first = 0, end = 1; first < piece.size(); first = end++) {
      String name = piece.place(first).section();
      while (end < piece.size() && piece.place(end).section().equals(name)) {
        end++;
      }
      if (piece.place(first).position() != null) {
        sections.putIfAbsent(name, firstBars(new Passage(piece, first, end - 1), bars));
      }
    }
    return sections.values().stream()
        .filter(passage -> passage.chords().stream().filter(Chord::hasRoot).distinct().count() > 1)
        .toList();
  }

  private static Passage firstBars(Passage passage, int bars) {
    Piece piece = passage.piece();
    int limit = position(piece, passage.first()).bar() + bars;
    int last = passage.first();
    while (last < passage.last()
        && piece.place(last + 1).position() != null
        && position(piece, last + 1).bar() < limit) {
      last++;
    }
    return new Passage(piece, passage.first(), last);
  }

  private static Position position(Piece piece, int index) {
    return requireNonNull(piece.place(index).position());
  }

  private static Piece of(Piece piece, List<Event> events) {
    return new Piece(piece.title(), piece.labels(), HomeKey.UNKNOWN, piece.origin(), events);
  }
}
