package org.harmolog.music;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The chords of a piece from index {@code first} to index {@code last}, both included. */
public record Passage(Piece piece, int first, int last) {
  /** {@return the chords, with repetitions merged} */
  public List<Chord> chords() {
    return IntStream.rangeClosed(first, last)
        .filter(i -> i == first || !piece.chord(i).equals(piece.chord(i - 1)))
        .mapToObj(piece::chord)
        .toList();
  }

  /** {@return where to look or listen: {@code bars 1-3}, {@code 0:12-0:19}, or both} */
  public String where() {
    Position from = piece.place(first).position();
    Position to = piece.place(last).position();
    String bars = "";
    if (from != null && to != null) {
      bars =
          from.bar() == to.bar()
              ? "bar " + from.printedBar()
              : "bars " + from.printedBar() + "-" + to.printedBar();
    }
    TimeSpan start = piece.place(first).time();
    TimeSpan end = piece.place(last).time();
    if (start != null && end != null) {
      return TimeSpan.clock(start.start())
          + "-"
          + TimeSpan.clock(end.end())
          + (bars.isEmpty() ? "" : ", " + bars);
    }
    if (!bars.isEmpty()) {
      return bars;
    }
    int number = piece.indexInWhole(first) + 1;
    return first == last
        ? "chord " + number
        : "chords " + number + "-" + (piece.indexInWhole(last) + 1);
  }

  /**
   * {@return the chord symbols, with the middle left out if there are more than {@code most}}
   *
   * @param most the most symbols to show
   */
  public String symbols(int most) {
    List<String> symbols = new ArrayList<>(chords().stream().map(Chord::toString).toList());
    if (symbols.size() > most) {
      symbols.subList(most / 2, symbols.size() - most / 2).clear();
      symbols.add(most / 2, "...");
    }
    return String.join(" ", symbols);
  }

  /** {@return the notes that sound during it, of which a chart has none} */
  public List<Score.Tone> notes() {
    return piece
        .texture()
        .map(all -> all.sounding(first, last).mapToObj(all.notes()::get).toList())
        .orElse(List.of());
  }

  /** {@return those of its notes that are the melody's} */
  public List<Score.Tone> melody() {
    return piece
        .texture()
        .map(
            all ->
                all.sounding(first, last).filter(all::isMelody).mapToObj(all.notes()::get).toList())
        .orElse(List.of());
  }

  /**
   * {@return the marks on any of its chords, with each run of a section as one called {@code
   * section}}
   */
  public List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    for (int start = first, end = first; start <= last; start = end) {
      String section = piece.place(start).section();
      while (end <= last && piece.place(end).section().equals(section)) {
        end++;
      }
      if (!section.isEmpty()) {
        marks.add(new Mark(Mark.SECTION, section, start, end - 1));
      }
    }
    piece.marks().stream()
        .filter(mark -> mark.first() <= last && mark.last() >= first)
        .forEach(marks::add);
    return marks;
  }
}
